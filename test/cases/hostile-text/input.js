const keys = ["old", "a'b", 'c"d', "e\\f", "g\nh", "i\0j", "k<::>l", "m*/n//o", "p??/q", "r${s}`"];
keys.push("t</script>", "u\u2028v", "w\ud800x", "y{{{z}}}", "a // b", "__proto__");
const method = "call');throw 1;('";

export const Mark = { 'a"b': 'c"d\\', "e\0f": "\0<::>\n" };
export const codes = (text) => JSON.stringify(text);
export const keysOf = (object) =>
  JSON.stringify(Object.keys(object).filter((key) => key !== method));
export const expectedKeys = () => JSON.stringify(keys);
export const bare = () => Object.assign(Object.create(null), { [method]: (value) => value + 1 });
const odd = () => 5;
export { odd as "x'\\\n<::>y" };
