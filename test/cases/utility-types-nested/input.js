export const publish = ({ title = "untitled" }, { north, south }) => ({
  title,
  price: north + south,
});
