// What every program pays for -lembind.
int main() {}
