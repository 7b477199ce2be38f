function idOf({ id }) {
  return id;
}
function needed() {
  return { id: 4, note: undefined };
}
