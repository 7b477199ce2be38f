// The JavaScript side of a C++ class: the class object, its methods, and the making of an instance.
//
// A kind is {name, Base, Class, parent, accessors, destroy, discard}, and describes one class.
// Each instance has an owner as a callback has (see `callback_script.h`), whose context is the C++
// object.
#pragma once

#include "../arguments/closure.h"

namespace tc::thunk {

// clang-format off
// The owner of an instance of this kind or of one derived from it. A frozen object takes no property.
TC_JS_FUNCTION(void, owner_of, (int value, int kind), , {
  var owner = Object(value) === value && (value[tc_js_owner_of.key] || tc_js_owner_of.frozen.get(value));
  for (var own = owner && owner.kind; own; own = own.parent) if (own === kind) return owner;
})

TC_JS_FUNCTION(void, inherited_member, (int object, int key), , {
  for (var found; object && !found; object = Object.getPrototypeOf(object)) found = Object.getOwnPropertyDescriptor(object, key);
  return found || {};
})

// What was assigned to the C++ properties of an object before it had a C++ object.
TC_JS_FUNCTION(void, early_writes, (int object), , {
  var all = tc_js_early_writes.all = tc_js_early_writes.all || new WeakMap();
  if (!all.has(object)) all.set(object, new Map());
  return all.get(object);
})

// `make` is the entry that runs the C++ constructor, which calls `construct_base`.
TC_JS_FUNCTION(void, new_instance, (int kind, int target, int values, double make, double context), enter(); is_fatal(); disown(); early_writes(), {
  if (!make) throw new TypeError("typescripten: only C++ can construct " + kind.name + ", with jst::create");
  var self = tc_js_new_instance, outer = self.current, count = values.length;
  var owner = {kind: kind, context: 0, destroy: 0, holds: 0, released: false};
  var making = self.current = {owner: owner, target: target, values: values, memory: 0, size: 0};
  while (count && values[count - 1] === undefined) --count;
  try {
    if (tc_js_enter(make, context, count, 0, 0) === undefined) throw new Error("typescripten: the program ended before " + kind.name + " was constructed");
  } catch (error) {
    owner.released = true;
    if (making.memory && !tc_js_is_fatal(error)) tc_js_enter(kind.discard, making.memory, making.weak || 0, 0, 0);
    throw error;
  } finally {
    self.current = outer;
  }
  owner.destroy = kind.destroy;
  self.registry = self.registry || new FinalizationRegistry(tc_js_disown);
  self.registry.register(making.object, owner);
  if (making.writes) making.writes.forEach(function(value, key) { if (kind.accessors.get(key)) making.object[key] = value; });
  return making.object;
})

TC_JS_FUNCTION(int, create_instance, (int kind, double make, double context), new_instance(), {
  return Emval.toHandle(tc_js_new_instance(Emval.toValue(kind), Emval.toValue(kind).Class, [], make, context));
})

TC_JS_FUNCTION(void, note_instance_memory, (double memory, double size), new_instance(), {
  tc_js_new_instance.current.memory = memory;
  tc_js_new_instance.current.size = size;
})

TC_JS_FUNCTION(int, constructor_argument, (int position), new_instance(), {
  return Emval.toHandle(tc_js_new_instance.current.values[position]);
})

// `super(...values)`. Gives a handle of a weak reference to the object.
TC_JS_FUNCTION(int, construct_base, (double context, int values), new_instance(); owner_of(); value(), {
  var making = tc_js_new_instance.current, given = tc_js_value(values);
  if (!making || making.object || context < making.memory || context >= making.memory + making.size) {
    throw new TypeError("typescripten: JavaScript owns the objects of a class that derives from jst::extends. Make one with jst::create<T>(...), not as a variable or a member");
  }
  var owner = making.owner, kind = owner.kind, object = making.object = Reflect.construct(kind.Base, given, making.target);
  if (kind.accessors.size) {
    making.writes = tc_js_early_writes(object);
    kind.accessors.forEach(function(isReplayed, key) {
      var own = Object.getOwnPropertyDescriptor(object, key);
      if (!own || !own.configurable || !own.writable) return;
      making.writes.set(key, own.value);
      delete object[key];
    });
    tc_js_early_writes.all.delete(object);
  }
  owner.context = context;
  if (!Reflect.defineProperty(object, tc_js_owner_of.key, {"value": owner, "configurable": true})) tc_js_owner_of.frozen.set(object, owner);
  return making.weak = Emval.toHandle(new WeakRef(object));
})

// `parent` is the kind of a C++ base class, or zero.
TC_JS_FUNCTION(int, new_class, (int name, int base, int parent, double make, double destroy, double discard), new_instance(); owner_of(); value(); sleeper(), {
  tc_js_sleeper();
  tc_js_owner_of.key = tc_js_owner_of.key || Symbol("C++ object");
  tc_js_owner_of.frozen = tc_js_owner_of.frozen || new WeakMap();
  var kind = {name: tc_js_value(name), parent: tc_js_value(parent), destroy: destroy, discard: discard};
  kind.Base = kind.parent ? kind.parent.Base : base ? tc_js_value(base) : class {};
  kind.accessors = new Map(kind.parent ? kind.parent.accessors : []);
  var Parent = kind.parent ? kind.parent.Class : kind.Base;
  kind.Class = class extends Parent {
    constructor(...values) { return tc_js_new_instance(kind, new.target, values, make, 0); }
  };
  Object.defineProperty(kind.Class, "name", {"value": kind.name});
  return Emval.toHandle(kind);
})

TC_JS_FUNCTION(int, class_object, (int kind), , { return Emval.toHandle(Emval.toValue(kind).Class); })

// A member that is used before the C++ object exists acts as the base's does, as in C++.
// `role` is a `member_role`.
TC_JS_FUNCTION(void, use_early, (int kind, int key, int role, int object, int values), inherited_member(); early_writes(), {
  var name = kind.name + "." + String(key);
  if (!(object instanceof kind.Class)) throw new TypeError("typescripten: " + name + " is used on an object that is no " + kind.name);
  var inherited = tc_js_inherited_member(kind.Base.prototype, key), action = role == 0 ? inherited.value : role == 1 ? inherited.get : inherited.set;
  if (action) return Reflect.apply(action, object, values);
  if (role == 0) throw new TypeError("typescripten: " + name + " is called by the constructor of its base class, before the C++ object exists");
  var writes = tc_js_early_writes(object);
  return role > 1 ? void writes.set(key, values[0]) : writes.has(key) ? writes.get(key) : inherited.value;
})

// For a result that is no number. See `closure::call` for that of a method without one.
TC_JS_FUNCTION(void, method_result, (int layout, double result), , {
  if (result === undefined) return;
  var value = layout & 128 ? Emval.toValue(result) : undefined;
  if (result) __emval_decref(result);
  return value;
})

// Unlike `run_callback`, this counts no holds: the C++ object lives as long as `object` does. A
// method that falls asleep gives a promise, whose reaction keeps `object` alive.
TC_JS_FUNCTION(void, run_method, (int object, double context, double entry, int layout, int a, int b, int c), run_entry(); method_result(), {
  a = layout & 1 ? +a : layout & 2 ? Emval.toHandle(a) : 0;
  b = layout & 4 ? +b : layout & 8 ? Emval.toHandle(b) : 0;
  c = layout & 16 ? +c : layout & 32 ? Emval.toHandle(c) : 0;
  var result = tc_js_run_entry(entry, context, a, b, c, !(layout & 64) == !(layout & 128));
  if ((layout & 192) == 64) return result;
  return typeof result == "object" ? result.then(tc_js_method_result.bind(object, layout)) : tc_js_method_result(layout, result);
})

// The bits of `layout` are those of `closure::layout`.
TC_JS_FUNCTION(void, new_method, (int kind, int key, int role, double entry, int layout), owner_of(); use_early(); run_method(); new_function(), {
  const symbol = tc_js_owner_of.key, plainKind = layout & 256 ? null : kind;
  const callInFull = function(...values) {
    var owner = tc_js_owner_of(this, kind);
    if (!owner) return tc_js_use_early(kind, key, role, this, values);
    if (owner.released) throw new TypeError("typescripten: " + kind.name + "." + String(key) + " is used on an object whose constructor failed");
    tc_js_new_function.invocation = [this, values];
    try {
      return tc_js_run_method(this, owner.context, entry, layout, values[0], values[1], values[2]);
    } finally {
      tc_js_new_function.invocation = null;
    }
  };
  const method = function(a, b, c) {
    "use strict";
    var owner = this && this[symbol];
    if (!owner || owner.kind !== plainKind || owner.released) return callInFull.apply(this, arguments);
    return tc_js_run_method(this, owner.context, entry, layout, a, b, c);
  };
  return Object.defineProperties(method, {"length": {"value": layout >> 9}, "name": {"value": String(key)}});
})

// A static getter that overrides a static method is a method too.
TC_JS_FUNCTION(void, define_member, (int handle, int name, int role, bool isStatic, double entry, int layout), new_method(); value(), {
  var kind = Emval.toValue(handle), key = tc_js_value(name), holder = isStatic ? kind.Class : kind.Class.prototype;
  if (key.startsWith("Symbol_") && typeof Symbol[key.slice(7)] == "symbol") key = Symbol[key.slice(7)];
  if (isStatic && role == 1 && typeof tc_js_inherited_member(kind.Base, key).value == "function") role = 0;
  var action = isStatic ? tc_js_new_function({context: 0, destroy: 0, holds: 0, released: false, once: false}, entry, layout) : tc_js_new_method(kind, key, role, entry, layout);
  var descriptor = role == 0 ? {"value": action, "writable": true} : role == 1 ? {"get": action} : {"set": action};
  descriptor["configurable"] = true;
  Object.defineProperty(holder, key, descriptor);
  if (role && !isStatic) kind.accessors.set(key, role == 2);
})

TC_JS_FUNCTION(void, instance_at, (int weak), , {
  var object = Emval.toValue(weak).deref();
  if (!object) throw new TypeError("typescripten: self() or super() is used after JavaScript has collected the object");
  return object;
})

TC_JS_FUNCTION(int, self_of, (int weak), instance_at(), { return Emval.toHandle(tc_js_instance_at(weak)); })

// A stand-in for the object, on which members are looked up in the base class.
TC_JS_FUNCTION(int, super_of, (int weak), instance_at(); owner_of(); inherited_member(), {
  tc_js_super_of.handler = tc_js_super_of.handler || {
    "get": function(target, key) {
      var object = target.object, inherited = tc_js_inherited_member(target.kind.Base.prototype, key);
      if (inherited.get) return inherited.get.call(object);
      if ("value" in inherited) return typeof inherited.value == "function" ? inherited.value.bind(object) : inherited.value;
      if (key in target.kind.Class.prototype) throw new TypeError("typescripten: the base class of " + target.kind.name + " does not implement " + String(key));
      return typeof object[key] == "function" ? object[key].bind(object) : object[key];
    },
    "set": function(target, key, value) {
      if (Reflect.set(target.kind.Base.prototype, key, value, target.object)) return true;
      throw new TypeError("typescripten: the base class of " + target.kind.name + " cannot set " + String(key));
    }
  };
  var object = tc_js_instance_at(weak), owner = object[tc_js_owner_of.key] || tc_js_owner_of.frozen.get(object);
  return Emval.toHandle(new Proxy({object: object, kind: owner.kind}, tc_js_super_of.handler));
})

TC_JS_FUNCTION(double, native_context, (int handle, int kind), owner_of(), {
  var owner = tc_js_owner_of(Emval.toValue(handle), Emval.toValue(kind));
  return owner && !owner.released ? owner.context : 0;
})
// clang-format on

}  // namespace tc::thunk

namespace tc::jst::wire {

// A field's setter differs from a function's: the C++ constructor has given the field its value, so
// earlier assignments are not repeated.
enum class member_role { method, getter, setter, field_setter };

}  // namespace tc::jst::wire
