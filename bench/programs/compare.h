// Times several ways of doing one thing, in turns, and prints the best of each as a line of JSON.
#pragma once

#include <emscripten.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <vector>

// clang-format off
// CPU time in Node. A browser has only the clock.
EM_JS(double, milliseconds, (), {
  if (typeof process != "object") return performance.now();
  var usage = process.cpuUsage();
  return (usage.user + usage.system) / 1000;
})
// clang-format on

struct Way {
  const char* name;
  // Does the work so many times, and returns a number on which all ways must agree.
  std::function<double(int)> run;
  double best = 1e300;
};

// `step` gets the number of its turn.
template <class Step>
Way repeated(const char* name, Step step) {
  return {name, [step](int times) {
            double sum = 0;
            for (int i = 0; i < times; ++i) sum += step(i);
            return sum;
          }};
}

inline void compare(
    const char* name, int times, std::vector<Way> ways, void (*prepare)() = [] {},
    int rounds = 15) {
  // Otherwise the engine would optimise the code that the ways share for the first of them alone.
  for (Way& way : ways) way.run(times / 100 + 1);
  for (int round = 0; round < rounds; ++round) {
    double expected = 0;
    for (Way& way : ways) {
      prepare();
      const double start = milliseconds();
      const double result = way.run(times);
      way.best = std::min(way.best, milliseconds() - start);
      if (&way == &ways.front()) expected = result;
      if (result != expected) {
        std::fprintf(stderr, "%s: %s gave %g, not %g\n", name, way.name, result, expected);
        std::abort();
      }
    }
  }
  std::printf(R"({"name": "%s")", name);
  for (const Way& way : ways) std::printf(R"(, "%s": %g)", way.name, way.best * 1e6 / times);
  std::puts("}");
}
