interface Count {
  type: "add" | "reset";
  amount: number;
}
