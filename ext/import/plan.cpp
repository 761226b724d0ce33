#include "import/plan.hpp"

#include <algorithm>

#include "import/columns/kind.hpp"
#include "import/columns/mark.hpp"
#include "import/columns/order.hpp"
#include "import/layout/separator.hpp"

namespace reckon::importer {
namespace {

constexpr std::size_t longest_name = 1000;

Status find_columns(const Options& options, Destination table, Plan& plan, Refusal& refuse) {
  const Layout& layout = plan.layout;
  if (layout.width > table.most_columns) {
    return refuse(
        "the table that starts on line {} has {} columns, and SQLite allows {}: check "
        "separator=, or split the file",
        layout.first_line, layout.width, table.most_columns);
  }
  if (Row row; layout.has_header && Rows(layout.table).next(row)) {
    if (std::ranges::any_of(row.cells, [](Cell cell) { return cell.text.size() > longest_name; })) {
      return refuse(
          "line {} has a name of over {} bytes, so it is no header: check that the file is CSV, or "
          "give separator=, lines= or 'header=no'",
          row.line, longest_name);
    }
    RECKON_CHECK(plan.header.resize(row.reach));
    std::copy_n(row.cells.begin(), row.reach, plan.header.begin());
  }
  RECKON_CHECK(plan.columns.resize(layout.width));
  RECKON_CHECK(name_columns(plan.header, table.own_columns, plan.columns, plan.names));
  return match_columns(plan.columns, layout.has_header, table, options, refuse);
}

// That of the column which dates the entries, or null.
const Evidence* evidence_of_entries(const Plan& plan, std::span<const Evidence> evidence) {
  const std::size_t column = plan.layout.date_column.value_or(evidence.size());
  return column < evidence.size() ? &evidence[column] : nullptr;
}

Status settle_columns(std::span<const Evidence> evidence, const Options& options, Plan& plan,
                      Refusal& refuse) {
  const Evidence* entries = evidence_of_entries(plan, evidence);
  for (std::size_t i = 0; i < plan.columns.size(); ++i) {
    Column& column = plan.columns[i];
    column.holds = holds_of(evidence[i], entries, column.wanted);
    column.dates = evidence[i].dates.count;
    column.has_days = column.takes_dates() || has_days(evidence[i], entries);
    if (column.wanted == Wanted::amounts) {
      RECKON_CHECK(check_amounts_fit(evidence[i].amounts, column, refuse));
    }
  }
  RECKON_CHECK(settle_orders(plan.columns, evidence, options.order, refuse));
  return settle_marks(plan.columns, evidence, options.mark, plan.layout.table.separator(), refuse);
}

}  // namespace

Status make_plan(Content content, const Options& options, Destination table, Plan& plan,
                 Refusal& refuse) {
  RECKON_TRY(file, decode(content, options, plan.decoded, refuse));
  RECKON_CHECK(plan.cell_buffer.resize(std::min(table.most_columns, file.text.size() + 1)));
  RECKON_TRY(rows, find_rows(file.text, options, plan.cell_buffer, plan.heap));
  RECKON_TRY(layout, find_layout(rows, options.header, plan.heap, refuse));
  plan.layout = layout;
  RECKON_CHECK(find_columns(options, table, plan, refuse));

  RECKON_CHECK(plan.evidence.resize(plan.columns.size()));
  RECKON_CHECK(plan.dates.start(options.order, file.text.size()));
  RECKON_TRY(widths, find_roles({file, plan.layout, plan.header, plan.dates}, plan.roles,
                                plan.evidence, refuse));
  RECKON_CHECK(settle_columns(plan.evidence, options, plan, refuse));
  return widths.check_short_row(plan.columns, plan.evidence, refuse);
}

}  // namespace reckon::importer
