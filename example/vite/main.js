import start from "./build/notes.mjs";
import modules from "./build/typescripten/notes/imports.mjs";
import "./style.css";

start({ typescriptenModules: modules });
