// Makes a SQL function of a plain C++ function from parameter types to a Result or an Answer.
// Reading the arguments, NULL, the error message and setting the result are all done here, once.
#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>

#include "sqlite/arguments.hpp"
#include "sqlite/cache.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"
#include "typed/operand.hpp"

namespace reckon::sqlite {

template <Option T>
[[gnu::noinline]] Result<T> read_and_offer(sqlite3_context* context, int index,
                                           sqlite3_value* argument) {
  Room room;
  Result<T> option = read_as(input_of(argument, room), As<T>());
  if (option) {
    offer_to_cache(context, index, *option);
  }
  return option;
}

[[gnu::noinline]] inline Result<Value> recognise_and_offer(sqlite3_context* context, int index,
                                                           const Input& input) {
  Result<Value> operand = recognise_by_grammar(input);
  if (operand && !operand->borrows()) {
    offer_to_cache(context, index, *operand);
  }
  return operand;
}

template <class T>
Result<T> read_argument(sqlite3_context* context, int index, sqlite3_value* argument, Room& room) {
  if constexpr (Option<T>) {
    const T* cached = find_cached<T>(context, index);
    return cached != nullptr ? *cached : detached(read_and_offer<T>(context, index, argument));
  } else if constexpr (std::is_same_v<T, Value>) {
    return recognise(input_of(argument, room), [context, index](const Input& input) {
      const auto* cached = find_cached<Value>(context, index);
      return cached != nullptr ? *cached : recognise_and_offer(context, index, by_fields(input));
    });
  } else {
    return read_as(input_of(argument, room), As<T>());
  }
}

// One argument is bad, but another may be NULL.
template <class... Parameters>
[[gnu::noinline, gnu::cold]] void refuse(sqlite3_context* context, Arguments arguments,
                                         Fault fault) {
  fail(context, arguments,
       fault == Fault::no_memory ? no_memory() : failure_among<Parameters...>(arguments));
}

// Reads the next argument, or with all of them read makes the call.
template <auto Operation, Handover How, std::size_t Arity, class Returned, class... Parameters,
          class... Read>
void proceed([[maybe_unused]] Returned (*signature)(Parameters...), sqlite3_context* context,
             sqlite3_value** values, const Read&... read) {
  constexpr std::size_t index = sizeof...(Read);
  if constexpr (index == sizeof...(Parameters)) {
    finish<How>(context, {values, Arity}, Operation(read...));
  } else {
    using Next = std::tuple_element_t<index, std::tuple<std::decay_t<Parameters>...>>;
    if constexpr (index >= Arity) {
      proceed<Operation, How, Arity>(signature, context, values, read..., Next{});
    } else {
      Room room;
      Result<Next> next = read_argument<Next>(context, index, values[index], room);
      if (next) [[likely]] {
        proceed<Operation, How, Arity>(signature, context, values, read..., *next);
      } else if (next.fault() != Fault::missing) {
        refuse<std::decay_t<Parameters>...>(context, {values, Arity}, next.fault());
      }
    }
  }
}

// With the operation and the arity known, the call folds into one straight run of code.
template <auto Operation, Handover How, std::size_t Arity>
[[gnu::flatten]] void scalar(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
  proceed<Operation, How, Arity>(Operation, context, values);
}

template <auto Operation, std::size_t... Arity>
void add_scalar(Registry& registry, const char* name) {
  (registry.add_function(name, Arity, scalar<Operation, Handover::by_length, Arity>), ...);
}

// For a function whose result mostly feeds another, as in quarter(to_local(x, zone)).
template <auto Operation, std::size_t... Arity>
void add_inner_scalar(Registry& registry, const char* name, int flags = function_flags) {
  (registry.add_function(name, Arity, scalar<Operation, Handover::for_another_call, Arity>, flags),
   ...);
}

}  // namespace reckon::sqlite
