Module.typescriptenModules = {
  "@meteo/core.js": { lookUp: ({ lat, lon }) => ({ rain: lat, wind: lon }) },
  "meteo-charts/bar/v2": { draw: ({ rain, wind }) => `${rain} mm, ${wind} kn` },
  "meteo-legacy": { version: 3 },
};
