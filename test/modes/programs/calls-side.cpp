// A main module without imports of its own.
void side();

int main() { side(); }
