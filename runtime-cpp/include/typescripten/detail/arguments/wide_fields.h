// Object literals of types with many fields.
//
// A slot for each of 800 CSS properties would take 13 kB of stack, and without optimisation no two
// literals in a function share theirs. So such a field is one byte, which says whether it is given,
// and the values of the given ones wait in a table until their literal is complete.
#pragma once

#include <cstdlib>

#include "../wire/encode.h"

namespace tc::thunk {
// clang-format off
TC_JS_FUNCTION(int, new_object, (), , { return Emval.toHandle({}); })

TC_JS_FUNCTION(void, add_field, (int object, int keys, int position, int field), value(), {
  var key = Emval.toValue(keys)[position], value = tc_js_value(field);
  if (key != "__proto__") Emval.toValue(object)[key] = value;
  else Object.defineProperty(Emval.toValue(object), key, {"value": value, "enumerable": true, "writable": true, "configurable": true});
})
// clang-format on
}  // namespace tc::thunk

namespace tc::jst::detail {

class given_fields {
 public:
  static void add(const void* field, const wire::slot& value) {
    if (size_ == capacity_) grow();
    entries_[size_++] = {value, reinterpret_cast<std::uintptr_t>(field)};
  }

  // The object for the `count` fields at `literal`, whose entries leave the table. Other entries
  // may lie among those, since a coroutine can suspend in the middle of a literal.
  static wire::slot take(const void* literal, std::size_t count, wire::id keys) {
    const auto position = [literal](const entry& each) {
      return each.field - reinterpret_cast<std::uintptr_t>(literal);
    };
    // Only the newest entries count: an exception may have left older ones at the same addresses.
    std::size_t first = size_;
    for (std::size_t i = 0; i < count; ++i) {
      if (!static_cast<const bool*>(literal)[i]) continue;
      while (position(entries_[--first]) >= count) {
      }
    }
    const wire::id object = thunk::new_object()();
    std::size_t kept = first;
    for (std::size_t i = first; i < size_; ++i) {
      const entry& each = entries_[i];
      if (position(each) < count) {
        thunk::add_field()(object, keys, static_cast<int>(position(each)), each.value.passed());
      } else {
        entries_[kept++] = each;
      }
    }
    size_ = kept;
    if (size_ == 0 && entries_ != usual_) shrink();
    return wire::owned_slot(object);
  }

 private:
  struct entry {
    wire::slot value;
    std::uintptr_t field;
  };

  static constexpr std::size_t usual_capacity = 64;

  static void grow() {
    if (!entries_) return shrink();
    auto* larger = static_cast<entry*>(std::malloc(2 * capacity_ * sizeof(entry)));
    if (!larger) std::abort();
    __builtin_memcpy(larger, entries_, size_ * sizeof(entry));
    if (entries_ != usual_) std::free(entries_);
    entries_ = larger;
    capacity_ *= 2;
  }

  static void shrink() {
    std::free(entries_);
    entries_ = usual_;
    capacity_ = usual_capacity;
  }

  static inline TC_JS_PER_THREAD entry usual_[usual_capacity];
  static inline TC_JS_PER_THREAD entry* entries_ = nullptr;
  static inline TC_JS_PER_THREAD std::size_t size_ = 0;
  static inline TC_JS_PER_THREAD std::size_t capacity_ = 0;
};

}  // namespace tc::jst::detail
