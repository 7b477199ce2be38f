export const $ = (selector) => ({ value$: selector });
