export const Token = { NULL: 0, EOF: 1, NAN: 2, DOMAIN: 3, INFINITY: 4, EINVAL: 5 };
export const PAGE_SIZE = 50;
export const EMSCRIPTEN = true;
export const EM_ASM = (script) => Token[script];
