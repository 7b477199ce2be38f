interface Book {
  title: string;
}
