var std = { deviation: (samples) => Math.max(...samples) - Math.min(...samples) };
var tc = { describe: (sample) => `norm ${sample.norm}` };
var js = {
  String: class {
    chars = 3;
  },
  std: { move: (steps) => `${steps} steps` },
};
