{
  class Animal {
    name = "animal";
  }
  class Dog extends Animal {
    bark() {
      return "woof";
    }
  }
  globalThis.Dynamic = { Animal, Dog };
}
