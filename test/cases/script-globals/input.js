// The runner uses `eval`, which would keep these declarations local. A script tag does not.
process.getBuiltinModule("vm").runInThisContext(`
  const settings = { size: 3 };
  let score = 4;
  class Meter {
    static UNIT = "m";
    read() {
      return 5;
    }
  }
  function someMeter() {
    return new Meter();
  }
  function readScore() {
    return score;
  }
  const triple = (x) => 3 * x;
  const Tools = { half: (x) => x / 2 };
  const Mood = { Calm: 7 };
  const moodName = (mood) => (mood === Mood.Calm ? "calm" : "unknown");
  const atob = 6;
  const o = 8;
  const a0 = 9;
  const out = "the script's";
  let err = 10;
  function run() {
    return "ran";
  }
`);
