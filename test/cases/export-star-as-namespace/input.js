export * from "./land.js";
export * as land from "./land.js";
