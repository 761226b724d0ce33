// Makes a SQL function of a plain C++ function from parameter types to a Result. Reading the
// arguments, NULL, the error message and writing the result are all done here, once.
#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

#include "base/result.hpp"
#include "sqlite/api.hpp"
#include "sqlite/cache.hpp"
#include "sqlite/fast_arguments.hpp"
#include "sqlite/message.hpp"
#include "sqlite/parameters.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {

template <class T>
Result<T> read_argument(sqlite3_context* context, Arguments arguments, std::size_t index) {
  if (index >= arguments.size()) {
    return T{};
  }
  if constexpr (Cached<T>) {
    if (const T* cached = find_cached<T>(context, static_cast<int>(index))) {
      return *cached;
    }
    RECKON_TRY(option, read_parameter<T>(arguments[index]));
    offer_to_cache(context, static_cast<int>(index), option);
    return option;
  } else {
    return read_parameter<T>(arguments[index]);
  }
}

template <class Answer, class... Parameters>
[[gnu::noinline]] void call_generally(Result<Answer> (*operation)(Parameters...),
                                      sqlite3_context* context, Arguments arguments) {
  const auto finish = [&](const auto&... inputs) {
    const Error failure = failure_among(inputs...);
    const Result<Answer> answer = failure.fault == Fault::none ? operation(*inputs...) : failure;
    if (answer) {
      set_result(context, *answer);
    } else {
      fail(context, arguments, answer.error());
    }
  };
  [&]<std::size_t... Index>(std::index_sequence<Index...>) {
    finish(read_argument<std::decay_t<Parameters>>(context, arguments, Index)...);
  }
  (std::index_sequence_for<Parameters...>());
}

// Returns false, with no result set, unless every argument is clean and there is an answer.
template <auto Operation, std::size_t... Index, class Answer, class... Parameters>
bool call_fast(Result<Answer> (* /*signature*/)(Parameters...), sqlite3_context* context,
               sqlite3_value** values, std::index_sequence<Index...> /*given*/) {
  if constexpr ((HasFastReader<std::decay_t<Parameters>> && ...)) {
    std::tuple<std::decay_t<Parameters>...> inputs;
    if ((read_fast({context, values[Index], Index}, std::get<Index>(inputs)) && ...)) {
      if (const Result<Answer> answer =
              std::apply([](const auto&... input) { return Operation(input...); }, inputs)) {
        set_result(context, *answer);
        return true;
      }
    }
  }
  return false;
}

// With the operation and the arity known, the fast path folds into one straight run of code.
template <auto Operation, std::size_t Arity>
[[gnu::flatten]] void scalar(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  if (!call_fast<Operation>(Operation, context, values, std::make_index_sequence<Arity>()))
      [[unlikely]] {
    call_generally(Operation, context, {values, Arity});
  }
}

template <auto Operation, std::size_t... Arity>
void add_scalar(Registry& registry, const char* name) {
  (registry.add_function(name, Arity, scalar<Operation, Arity>), ...);
}

// The same for two arguments, with a fast path of the function's own.
template <auto Operation, auto Fast>
[[gnu::flatten]] void tuned_scalar(sqlite3_context* context, int /*count*/,
                                   sqlite3_value** values) {
  if (!Fast(context, values)) [[unlikely]] {
    call_generally(Operation, context, {values, 2});
  }
}

}  // namespace reckon::sqlite
