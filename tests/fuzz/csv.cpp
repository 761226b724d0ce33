#include <algorithm>
#include <vector>

#include "fuzz/fuzz.hpp"
#include "fuzz/table.hpp"
#include "import/file_records.hpp"
#include "import/merge/merge.hpp"

namespace reckon::test {
namespace {

using namespace importer;

// Calls `visit` with each record's values.
void read_records(Records& records, const auto& visit) {
  std::vector<Stored> row(records.columns().size());
  std::size_t last_line = 0;
  records.restart();
  for (std::size_t i = 0; i < records.size(); ++i) {
    const Result<std::size_t> line = records.next(row);
    require(line && *line > last_line, "each entry is there");
    last_line = *line;
    visit(row);
  }
}

void check_entries(const Plan& plan) {
  Summary summary{.left_out = plan.roles.left_out};
  FileRecords records(plan, summary.doubtful);
  read_records(records, [&plan](const std::vector<Stored>& row) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const bool is_text = row[i].storage == Storage::text;
      require(!is_text || (!row[i].text.empty() && is_valid_text(row[i].text)), "text is UTF-8");
      require(is_text || row[i].storage == Storage::null || plan.columns[i].takes_amounts(),
              "only a column of amounts has numbers");
    }
  });
  std::size_t rows = 0;
  Row row;
  for (Rows all = plan.layout.title; all.next(row);) {
    ++rows;
  }
  require(rows == records.size() + summary.left_out.count + (plan.layout.has_header ? 1 : 0),
          "each row is the header, an entry, or listed as left out");
  GrowingText json(heap);
  write_summary(json, summary, plan.columns);
  require(is_valid_text(json.text()) && json.text().find('\n') == std::string_view::npos,
          "the result is one line of UTF-8");
}

void check_merge_with_itself(const Plan& plan) {
  Refusal refuse("import_csv");
  ListedLines doubtful;
  FileRecords records(plan, doubtful);
  Merge merge(records, heap, refuse);
  require(static_cast<bool>(merge.read_records()), "a planned file can be merged");
  read_records(records, [&merge](const std::vector<Stored>& row) {
    require(static_cast<bool>(merge.meet(row)), "a row can be met");
  });
  require(static_cast<bool>(merge.check_agreement("")), "a file agrees with itself");
  for (std::size_t i = 0; i < records.size(); ++i) {
    require(merge.is_repeated(i), "a second merge adds nothing");
  }
}

}  // namespace

// The first line is an option, and the rest is the file.
void check(std::string_view text) {
  const std::string_view option = head(text, text.find('\n'));
  const std::array<Declared, 3> table{{{"date", "DATE"}, {"payee", ""}, {"amount", "INTEGER"}}};
  Refusal refuse("import_csv");
  Options options(heap, false);
  Plan plan(heap);
  if (!add_option(options, option, refuse) ||
      !make_plan({after(text, option.size() + 1)}, options,
                 {std::span(table).first(text.size() % 4 == 0 ? table.size() : 0), 20}, plan,
                 refuse)) {
    require(refuse.message().size() > 30 && is_valid_text(refuse.message()),
            "a refusal has a message");
    return;
  }
  for (const Column& column : plan.columns) {
    require(!column.name.empty() && std::ranges::count_if(plan.columns,
                                                          [&column](const Column& other) {
                                                            return same_ignoring_case(column.name,
                                                                                      other.name);
                                                          }) == 1,
            "each column has a name of its own");
  }
  check_entries(plan);
  check_merge_with_itself(plan);
}

}  // namespace reckon::test
