// A page collects the lines. In Node, a worker's console would write only while the main thread is idle.
const say = (text) =>
  globalThis.lines?.push(text) ?? process.getBuiltinModule("fs").writeSync(1, `${text}\n`);

exports.say = (text) => void say(text);
exports.later = (action, ms = 1) =>
  void setTimeout(() => action()?.catch((error) => say(`rejected: ${error.message}`)), ms);
exports.askLater = (question) => void setTimeout(() => say(`answer ${question()}`), 1);
exports.awaitLater = (question) =>
  void setTimeout(async () => say(`answer ${await question()}`), 1);
exports.repeat = (times, action) => {
  const timer = setInterval(() => {
    if (--times === 0) clearInterval(timer);
    action();
  }, 60);
};
exports.ask = (question) => question();
exports.run = (action) => void action();
exports.ignore = () => {};
exports.wait = (ms) => new Promise((done) => setTimeout(done, ms, ms));
exports.reject = (message) => Promise.reject(new Error(message));
exports.fail = (message) => {
  throw new Error(message);
};
exports.echo = (text) => text;
exports.keep = (action) => void (exports.kept = action)();
exports.end = () => process.exit();
exports.workLater = (job) => exports.later(() => job.work());
