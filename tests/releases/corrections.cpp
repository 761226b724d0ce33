#include "releases/corrections.hpp"

namespace reckon::test {

const std::vector<Correction> corrections{};

}  // namespace reckon::test
