#include "releases/corrections.hpp"

namespace reckon::test {

const std::vector<Correction> corrections{
    {"a portion that a real would change",
     [](const Difference& call) {
       return call.function == "period_spread" &&
              call.now.find("so a real would change it") != std::string::npos;
     }},
};

}  // namespace reckon::test
