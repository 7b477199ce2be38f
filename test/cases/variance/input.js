export const pair = () => ({});
export const connect = () => "connected";
export const connectBackwards = connect;
