// typed_share: one row's part of a total.
#pragma once

#include "functions/definition.hpp"
#include "functions/exact/parameters.hpp"
#include "value/answer.hpp"

namespace reckon::functions {

// Missing if the whole is zero.
Answer typed_share(const Number& total, const Number& weight, const Number& running,
                   const Number& whole, Scale scale);

void list_share(auto& add) { add(Scalar<typed_share, 5>{"typed_share"}); }

}  // namespace reckon::functions
