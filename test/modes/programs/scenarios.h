// A program of scenarios, of which its first argument names the one to run.
#pragma once

#include <cstring>
#include <string>

#include "host.d.h"

namespace js = tc::js;
namespace jst = tc::jst;
namespace host = js::host;

struct Scenario {
  const char* name;
  void (*run)();
};

template <std::size_t Count>
int run_scenario(const Scenario (&scenarios)[Count], const char* name) {
  for (const Scenario& scenario : scenarios) {
    if (std::strcmp(scenario.name, name) == 0) return scenario.run(), 0;
  }
  return 2;
}

// Says when it is destroyed.
struct Witness {
  static constexpr const char* expected = "a capture that is too long to be stored in place";
  std::string text = expected;

  Witness() = default;
  Witness(Witness&&) = default;
  ~Witness() {
    if (!text.empty()) host::say("destroyed");
  }
  void check() const { host::say(text == expected ? "intact" : "damaged"); }
};

inline std::string message_of(const js::any& error) {
  return error["message"].get<js::string>().str();
}
