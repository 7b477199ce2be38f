function either(isFirst) {
  return isFirst ? { kind: "first", size: 1 } : { kind: "second", size: "large" };
}
function firstOrOther() {
  return either(true);
}
function secondOrOther() {
  return either(false);
}
function leftOrBoth(value) {
  return { value, left: 1 };
}
function rightOrBoth(value) {
  return { value, right: 2 };
}
