#include "scenarios.h"

namespace {

const Scenario scenarios[] = {
    {"wrong-member", [] { jst::union_t<double, js::string>("text").get<double>(); }},
    {"absent-member", [] { jst::optional<bool>().get<bool>(); }},
};

}  // namespace

int main(int, char** argv) { return run_scenario(scenarios, argv[1]); }
