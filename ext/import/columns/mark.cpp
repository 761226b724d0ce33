#include "import/columns/mark.hpp"

namespace reckon::importer {
namespace {

constexpr std::size_t point = index_of(DecimalMark::point);
constexpr std::size_t comma = index_of(DecimalMark::comma);

// Unstated if both fit, or neither does.
DecimalMark sole_mark(bool needs_point, bool needs_comma) {
  if (needs_point == needs_comma) {
    return DecimalMark::unstated;
  }
  return needs_point ? DecimalMark::point : DecimalMark::comma;
}

Status settle_mark(Column& column, const AmountEvidence& amounts, DecimalMark in_file,
                   bool is_parted_by_commas, Refusal& refuse) {
  const auto& [needs_point, needs_comma] = amounts.needs_mark;
  const Example& lone = amounts.either_lone();
  if (needs_point && needs_comma && lone) {
    return refuse(
        "{} is ambiguous, since its column has a decimal point in {} and a decimal comma in {}: "
        "mend them, or add {} to keep them as they are written",
        lone, needs_point, needs_comma, TextOption{column.name});
  }
  if (needs_point || needs_comma) {
    column.mark = needs_point ? DecimalMark::point : DecimalMark::comma;
  } else if (in_file != DecimalMark::unstated) {
    column.mark = in_file;
  } else if (lone && (amounts.lone[point] || !is_parted_by_commas)) {
    const Readings readings = readings_of(*read_cell_amount(lone.text), lone.text);
    return refuse(
        "{} is ambiguous, and no amount in the file settles it: add 'decimal=.' if it is {}, or "
        "'decimal=,' if it is {}; if it is no amount, add {}",
        lone, *readings[point], *readings[comma], TextOption{column.name});
  }
  return success;
}

bool is_amounts_as_text(const Column& column, const Evidence& evidence) {
  return column.holds == Holds::text && column.wanted == Wanted::anything &&
         evidence.is_most(evidence.amounts.count + evidence.amounts.with_side);
}

}  // namespace

Status settle_marks(std::span<Column> columns, std::span<const Evidence> evidence,
                    DecimalMark stated, std::string_view separator, Refusal& refuse) {
  std::array<bool, every_mark.size()> is_needed{};
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (const std::size_t mark : {point, comma}) {
      is_needed[mark] =
          is_needed[mark] || (columns[i].takes_amounts() && evidence[i].amounts.proves_mark[mark]);
    }
  }
  const DecimalMark in_file =
      stated != DecimalMark::unstated ? stated : sole_mark(is_needed[point], is_needed[comma]);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const AmountEvidence& amounts = evidence[i].amounts;
    const bool has_commas = in_file == DecimalMark::comma || amounts.needs_mark[comma];
    if (columns[i].takes_amounts()) {
      RECKON_CHECK(settle_mark(columns[i], amounts, in_file, separator == ",", refuse));
    } else if (has_commas && amounts.lone[point] && !amounts.needs_mark[point] &&
               is_amounts_as_text(columns[i], evidence[i])) {
      return refuse(
          "the column {} must stay text, where a function would take the point of {} for a decimal "
          "one, although the file has decimal commas: add {}, and read the column with "
          "to_number(x, ',')",
          Quoted{columns[i].name}, amounts.lone[point], TextOption{columns[i].name});
    }
  }
  return success;
}

}  // namespace reckon::importer
