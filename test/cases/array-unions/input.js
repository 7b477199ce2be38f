const text = JSON.stringify;
export { text as column, text as points, text as matrix, text as loose, text as plot };

export const vector = Float32Array.of(3, 4);
export const cells = ["a", "b"];
export const letters = "a😀";
export const maybe = [1];
