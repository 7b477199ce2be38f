#include "basics.h"

int main() { basics(); }
