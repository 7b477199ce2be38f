/** What the programs in `programs/` must do, by scenario. */

export interface Outcome {
  /** The lines that it says. */
  readonly says: readonly string[];
  /** A part of the message with which it must abort. */
  readonly aborts?: string;
  /** Default: 0. `null` leaves it open. */
  readonly status?: number | null;
}

export type Expectations = Readonly<Record<string, Outcome>>;

const says = (...lines: string[]): Outcome => ({ says: lines });
const aborts = (message: string): Outcome => ({ says: [], aborts: message });
const all = (names: string, outcome: Outcome): Expectations =>
  Object.fromEntries(names.split(" ").map((name) => [name, outcome]));

const basicLines = [
  "a text of more than twenty-four bytes: é",
  ...["asked 3", "caught early", "tick", "awaited", "rejected: late"],
];

export const basics: Expectations = { basics: says(...basicLines) };

export const mainLoops: Expectations = all(
  "loop-in-attempt loop-in-callback loop-in-timer loop-nested-in-timer loop-over-capture loop-before-await loop-after-await",
  says("level 7 frame 1", "level 7 frame 2"),
);

/** With -sEXIT_RUNTIME. */
export const exits: Expectations = all(
  "exit-in-attempt exit-in-callback exit-in-timer exit-after-await exit-before-await",
  { says: ["at exit"], status: 3 },
);

export const sleeps: Expectations = {
  ...basics,
  ...all("attempt attempt-in-timer", says("value 5", "caught awake", "caught refused")),
  timer: says("intact", "destroyed"),
  // Emscripten 6 sets the status for any exception after a sleep.
  "throwing-timer": { says: ["destroyed", "rejected: awake"], status: null },
  method: says("awake"),
  coroutine: says("first", "started", "second"),
  "failing-coroutine": says("rejected: awake"),
  "coroutine-callback": says("first", "second", "intact", "destroyed", "answer 4"),
  "callback-while-asleep": says("tick", "awake"),
  "throwing-callback": says("caught at once"),
  nested: aborts("cannot sleep in a callback of a JavaScript function that C++ is waiting for"),
  result: aborts("cannot sleep where JavaScript needs its result at once. Make the function a"),
  "second-sleeper": aborts("cannot sleep while another call is asleep"),
};

export const threads: Expectations = {
  basics: says(...basicLines, "joined"),
  await: says("awaited", "joined"),
  ...all("called-at-once function", says("tick", "joined")),
  repeated: says("tick", "tick", "tick", "joined"),
  "never-called": says("joined"),
  "member-function": says("tick", "tick", "joined"),
};

export const mistakes: Expectations = all(
  "wrong-member absent-member",
  aborts("get<T>() on a union that holds another of its types"),
);
