#include "functions/reports/spread_parameters.hpp"

#include "functions/keywords.hpp"

namespace reckon {

Result<LastDayOrTerm> Parameter<LastDayOrTerm>::read(const Input& input) {
  const Result<LastDay> day = read_as<LastDay>(input);
  if (day) {
    return LastDayOrTerm{*day, {}};
  }
  RECKON_TRY(value, value_of(input));
  const Result<Interval> term = as_interval(value);
  if (term) {
    if (term->amount <= Duration{} || !term->length().is_whole_days()) {
      return invalid("is not a term: it must be whole days or months, and above zero");
    }
    return LastDayOrTerm{{}, term->step()};
  }
  // A small number is far likelier a count of months than a day.
  const Result<std::int64_t> count = as_integer(value);
  if ((count && *count < 1000) ||
      (day.fault() == Fault::unrecognised && term.fault() == Fault::unrecognised)) {
    return invalid("is neither a last day, as YYYY-MM-DD, nor a term such as '12 months'");
  }
  return day.fault() == Fault::unrecognised ? term.error() : day.error();
}

Result<Basis> Parameter<Basis>::read(const Value& value) {
  if (value.as<String>() != nullptr && read_text(value, is_empty_cell)) {
    return missing();
  }
  return find_keyword<Basis>(
      value, {{"by days", Basis::by_days}, {"by months", Basis::by_months}},
      invalid("is not a basis: use 'by days' or 'by months', and give any calendar after that"));
}

}  // namespace reckon
