module.exports = Object.assign(
  (text, settings) => ({ width: text.length * (settings?.side === "back" ? 2 : 1) }),
  { dpi: 300, blank: () => ({ width: 0 }) },
);
