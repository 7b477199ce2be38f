declare namespace Shop {
  function label(name: string, price: number): string;
}
