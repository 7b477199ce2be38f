var describe = (config) => JSON.stringify(config);
var squares = { shapes: { floor: { sides: 4, width: 2 } } };
var names = (sheet) => Object.keys(sheet.shapes).join();
var anyTray = {};
var fill = () => {};
var watched = { shapes: squares.shapes.floor };
var watch = () => {};
var pen = (shape) => `${shape.sides} lines`;
var outline = (draw) => draw({ sides: 3 });
