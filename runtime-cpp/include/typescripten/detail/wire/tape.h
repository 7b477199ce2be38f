// JavaScript data on its way into C++ types.
//
// A *reader* is a JavaScript function `(value, tape)` for one C++ type. It checks the value and
// appends it to the tape, or notes what is wrong and returns false. C++ gets the tape only when all
// of it is right, so a whole value takes one crossing and is never half read.
#pragma once

#include "entry.h"

namespace tc::thunk {

// clang-format off
TC_JS_FUNCTION(void, refuse_value, (int tape, int wanted, int value), , {
  var kind = typeof value, given = kind == "string" || kind == "function" || kind == "symbol" ? "a " + kind
    : kind != "object" || !value ? String(value) : Array.isArray(value) ? "an array of " + value.length : "an object";
  tape.problem = "expected " + wanted + (value === undefined ? ", but it is missing" : ", but got " + given);
  return false;
})

// Makes room for `count` more words of eight bytes.
TC_JS_FUNCTION(void, reserve_tape, (int tape, double count), , {
  if (tape.size + count <= tape.words.length) return;
  var bytes = new Uint8Array(8 * Math.max(tape.size + count, 2 * tape.words.length));
  bytes.set(tape.bytes);
  tape.bytes = bytes;
  tape.words = new Float64Array(bytes.buffer);
  tape.halves = new Int32Array(bytes.buffer);
})

TC_JS_FUNCTION(void, put_word, (int tape, double word), reserve_tape(), {
  if (tape.size == tape.words.length) tc_js_reserve_tape(tape, 1);
  tape.words[tape.size++] = word;
  return true;
})

// A cast takes any number, and leaves it to `number_as`.
TC_JS_FUNCTION(int, integer_reader, (double least, double most), put_word(); refuse_value(), {
  return Emval.toHandle(function(value, tape) {
    return typeof value == "number" && (value >= least && value <= most && Math.floor(value) == value || tape.isCast)
      ? tc_js_put_word(tape, value) : tc_js_refuse_value(tape, "an integer from " + least + " to " + most, value);
  });
})

TC_JS_FUNCTION(int, real_reader, (bool isFloat), put_word(); refuse_value(), {
  return Emval.toHandle(function(value, tape) {
    if (typeof value != "number") return tc_js_refuse_value(tape, "a number", value);
    return !isFloat || isFinite(Math.fround(value)) || !isFinite(value) || tape.isCast
      ? tc_js_put_word(tape, value) : tc_js_refuse_value(tape, "a number that a float can hold", value);
  });
})

// Writes the halves of a bigint, or NaN and a number. A number past 2^53 may have been rounded.
TC_JS_FUNCTION(int, wide_integer_reader, (bool isSigned), put_word(); refuse_value(), {
  return Emval.toHandle(function(value, tape) {
    if (typeof value == "number" && (Number.isSafeInteger(value) && (isSigned || value >= 0) || tape.isCast)) {
      return tc_js_put_word(tape, NaN) && tc_js_put_word(tape, value);
    }
    if (typeof value == "bigint" && value === (isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) {
      return tc_js_put_word(tape, Number(value >> BigInt(32))) && tc_js_put_word(tape, Number(BigInt.asUintN(32, value)));
    }
    return tc_js_refuse_value(tape, "a safe integer or a bigint that fits " + (isSigned ? "a signed" : "an unsigned") + " 64-bit integer", value);
  });
})

TC_JS_FUNCTION(int, bool_reader, (), put_word(); refuse_value(), {
  return Emval.toHandle(function(value, tape) {
    return typeof value == "boolean" ? tc_js_put_word(tape, value ? 1 : 0) : tc_js_refuse_value(tape, "a boolean", value);
  });
})

// Gives the reader `count` milliseconds in another unit, without the error of rounding.
TC_JS_FUNCTION(int, duration_reader, (int count, double perMillisecond), refuse_value(), {
  var read = Emval.toValue(count);
  return Emval.toHandle(function(value, tape) {
    if (typeof value != "number") return tc_js_refuse_value(tape, "a number of milliseconds", value);
    var units = value * perMillisecond, whole = Math.round(units);
    return read(Math.abs(units - whole) <= Math.abs(units) * 1e-15 ? whole : units, tape);
  });
})

// JSON writes a Date as ISO text.
TC_JS_FUNCTION(int, time_reader, (double farthest), put_word(); refuse_value(), {
  return Emval.toHandle(function(value, tape) {
    var time = value instanceof Date ? value.getTime() : typeof value == "string" && /^[0-9]{4}-[0-9]{2}-[0-9]{2}(T|$)/.test(value) ? Date.parse(value) : NaN;
    return Math.abs(time) < farthest ? tc_js_put_word(tape, time) : tc_js_refuse_value(tape, "a Date or its ISO text, within the time point's range", value);
  });
})

// Writes the size of the UTF-8, and then its bytes. Only an AudioWorklet has no TextEncoder.
TC_JS_FUNCTION(int, text_reader, (double most), reserve_tape(); refuse_value(), {
  var encoder = globalThis.TextEncoder && new TextEncoder();
  return Emval.toHandle(function(value, tape) {
    if (typeof value != "string") return tc_js_refuse_value(tape, "a string", value);
    tc_js_reserve_tape(tape, 2 + Math.floor(3 * value.length / 8));
    var bytes = tape.bytes, start = 8 * tape.size + 8, size = 0, code;
    if (value.length < 64) while (size < value.length && (code = value.charCodeAt(size)) < 128) bytes[start + size++] = code;
    if (size < value.length && encoder) {
      size = encoder.encodeInto(value, bytes.subarray(start))["written"];
    } else if (size < value.length) {
      value = unescape(encodeURIComponent(value));
      for (size = 0; size < value.length; ++size) bytes[start + size] = value.charCodeAt(size);
    }
    if (size > most) return tc_js_refuse_value(tape, "a string of at most " + most + " bytes", size);
    tape.words[tape.size] = size;
    tape.size += 1 + Math.ceil(size / 8);
    return true;
  });
})

// `test` is a `wire::entry` that takes over a handle, or 0 for `any` and for strings.
TC_JS_FUNCTION(int, handle_reader, (double test, bool isText), enter(); put_word(); refuse_value(), {
  return Emval.toHandle(function(value, tape) {
    if (isText && typeof value != "string") return tc_js_refuse_value(tape, "a string", value);
    if (test && !tc_js_enter(test, 0, Emval.toHandle(value), 0, 0)) return tc_js_refuse_value(tape, "a value of its declared type", value);
    tape.held.push(tape.size, value);
    return tc_js_put_word(tape, 0);
  });
})

TC_JS_FUNCTION(int, optional_reader, (int present), put_word(), {
  var read = Emval.toValue(present);
  return Emval.toHandle(function(value, tape) {
    return value === undefined || value === null ? tc_js_put_word(tape, 0) : tc_js_put_word(tape, 1) && read(value, tape);
  });
})

TC_JS_FUNCTION(void, refuse_at, (int tape, int key), , {
  var isText = typeof key == "string";
  tape.path = (isText && /^[A-Za-z_][A-Za-z0-9_]*$/.test(key) ? "." + key : "[" + (isText ? JSON.stringify(key) : String(key)) + "]") + tape.path;
  return false;
})

// Writes the count and the elements. A typed array of the class `name` is written as its bytes,
// after a negative count. `length` is -1 where any will do.
TC_JS_FUNCTION(int, list_reader, (int element, double length, int name), put_word(); refuse_value(); refuse_at(), {
  var read = Emval.toValue(element), Block = name && globalThis[Emval.toValue(name)];
  return Emval.toHandle(function(value, tape) {
    var list = value instanceof Set ? Array.from(value) : Block == Uint8Array && value instanceof ArrayBuffer ? new Uint8Array(value) : value;
    var count = typeof list == "object" && list && list[Symbol.iterator] ? list.length : undefined;
    if (!Number.isInteger(count) || count < 0 || length >= 0 && count != length) return tc_js_refuse_value(tape, length < 0 ? "an array" : "an array of " + length, value);
    if (Block && count && list instanceof Block) {
      var words = Math.ceil(list.byteLength / 8);
      tc_js_put_word(tape, -count);
      tc_js_reserve_tape(tape, words);
      new Block(tape.bytes.buffer, 8 * tape.size, count).set(list);
      tape.size += words;
      return true;
    }
    tc_js_put_word(tape, count);
    for (var i = 0; i < count; ++i) if (!read(list[i], tape)) return tc_js_refuse_at(tape, i);
    return true;
  });
})

TC_JS_FUNCTION(int, pair_reader, (int first, int second), refuse_value(); refuse_at(), {
  var readFirst = Emval.toValue(first), readSecond = Emval.toValue(second);
  return Emval.toHandle(function(value, tape) {
    if (!Array.isArray(value) || value.length != 2) return tc_js_refuse_value(tape, "an array of 2", value);
    return !readFirst(value[0], tape) ? tc_js_refuse_at(tape, 0) : readSecond(value[1], tape) || tc_js_refuse_at(tape, 1);
  });
})

// Takes a plain object, a Map, or the array of pairs as which a C++ map crosses to `any`.
TC_JS_FUNCTION(int, map_reader, (int key, int mapped, bool hasNumberKeys), put_word(); refuse_value(); refuse_at(), {
  var readKey = Emval.toValue(key), readMapped = Emval.toValue(mapped);
  return Emval.toHandle(function(value, tape) {
    var isObject = Object.prototype.toString.call(value) == "[object Object]";
    var pairs = isObject ? Object.entries(value) : value instanceof Map || Array.isArray(value) ? Array.from(value) : null;
    if (!pairs || !pairs.every(function(pair) { return Array.isArray(pair) && pair.length == 2; })) return tc_js_refuse_value(tape, "an object or a Map", value);
    return tc_js_put_word(tape, pairs.length) && pairs.every(function(pair) {
      var name = isObject && hasNumberKeys && String(Number(pair[0])) == pair[0] ? Number(pair[0]) : pair[0];
      if (!readKey(name, tape)) tape.problem += " as the key";
      else if (readMapped(pair[1], tape)) return true;
      return tc_js_refuse_at(tape, name);
    });
  });
})

// `code` makes a function that reads the fields and gives the position of a wrong one, or -1. Their
// readers are added later, since one may need this one. Only structs can recur, so only they count.
TC_JS_FUNCTION(int, struct_reader, (int code, int names, int deepest), refuse_value(); refuse_at(), {
  var keys = Emval.toValue(names), fields = [], read = Emval.toValue(code)(fields, keys);
  var reader = function(value, tape) {
    if (typeof value != "object" || !value || Array.isArray(value)) return tc_js_refuse_value(tape, "an object", value);
    if (++tape.depth > deepest) {
      tape.problem = "the data is cyclic, or nested more than " + deepest + " objects deep";
      return false;
    }
    var wrong = read(value, tape);
    --tape.depth;
    return wrong < 0 || tc_js_refuse_at(tape, keys[wrong]);
  };
  reader.fields = fields;
  __emval_decref(code);
  return Emval.toHandle(reader);
})

TC_JS_FUNCTION(void, add_field_reader, (int reader, int field), , { Emval.toValue(reader).fields.push(Emval.toValue(field)); })

// Copies the tape that was last recorded, and keeps it for the next value unless it has grown large.
TC_JS_FUNCTION(void, copy_tape, (double address), , {
  var tape = tc_js_copy_tape.last, held = tape.held, halves = tape.halves, count = 2 * tape.size, i;
  for (i = 0; i < held.length; i += 2) tape.words[held[i]] = Emval.toHandle(held[i + 1]);
  if (held.length) tape.held = [];
  if (count > 128) HEAP32.set(halves.subarray(0, count), address / 4);
  else for (i = 0, address /= 4; i < count; ++i) HEAP32[address + i] = halves[i];
  if (halves.length > 16384) tc_js_copy_tape.last = null;
})

// Returns the tape's size in words, and copies it if it fits. Returns minus the handle of an error.
// A getter may read another value meanwhile, so the tape is taken while it is in use.
TC_JS_FUNCTION(double, record_tape, (int reader, int passed, bool isCast, double address, int room), value(); copy_tape(); is_fatal(), {
  var value = tc_js_value(passed), tape = tc_js_copy_tape.last;
  tc_js_copy_tape.last = null;
  tape = tape || {bytes: new Uint8Array(0), words: new Float64Array(0), halves: new Int32Array(0), size: 0, held: [], depth: 0, isCast: false, path: "", problem: ""};
  tape.size = 0;
  tape.isCast = !!isCast;
  try {
    if (!Emval.toValue(reader)(value, tape)) throw new TypeError("typescripten: " + (tape.path && tape.path.slice(tape.path[0] == "." ? 1 : 0) + ": ") + tape.problem);
  } catch (error) {
    if (tc_js_is_fatal(error)) throw error;
    return -Emval.toHandle(error);
  }
  tc_js_copy_tape.last = tape;
  if (tape.size <= room) tc_js_copy_tape(address);
  return tape.size;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::wire {

// What a reader wrote for one value, to be taken in the same order.
class tape {
 public:
  tape() {}
  tape(const tape&) = delete;
  ~tape() {
    if (large_) delete[] large_;
  }

  // Returns the handle of an error, or 0.
  id record(id reader, int passed, bool is_cast) {
    const double size = thunk::record_tape()(reader, passed, is_cast, address(small_), small_size);
    if (size < 0) return static_cast<id>(-size);
    if (size > small_size) {
      next_ = large_ = new double[static_cast<std::size_t>(size)];
      thunk::copy_tape()(address(large_));
    }
    return 0;
  }

  TC_JS_INLINE double word() { return *next_++; }

  TC_JS_INLINE const char* bytes(std::size_t size) {
    const double* const first = next_;
    next_ += (size + 7) / 8;
    return reinterpret_cast<const char*>(first);
  }

 private:
  static constexpr int small_size = 64;
  double small_[small_size];
  double* large_ = nullptr;
  const double* next_ = small_;
};

}  // namespace tc::jst::wire
