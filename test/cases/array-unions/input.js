const text = JSON.stringify;
export { text as column, text as points, text as matrix, text as loose, text as plot };
