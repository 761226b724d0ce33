#include <vector>

#include "fuzz/fuzz.hpp"
#include "fuzz/table.hpp"
#include "import/bank/bank_records.hpp"
#include "import/merge/merge.hpp"

namespace reckon::test {

// The first line holds options that bars part, and the rest is the file.
void check(std::string_view text) {
  using namespace importer;
  const std::string_view first_line = head(text, text.find('\n'));
  Refusal refuse("import_bank");
  Options options(heap, true);
  bool is_accepted = true;
  for (std::string_view rest = first_line; is_accepted && !rest.empty();) {
    const std::string_view option = head(rest, rest.find('|'));
    is_accepted = static_cast<bool>(add_option(options, option, refuse));
    rest = after(rest, option.size() + 1);
  }
  Plan plan(heap);
  Summary summary;
  is_accepted = is_accepted && make_plan({after(text, first_line.size() + 1)}, options,
                                         {{}, 20, BankRecords::own_columns}, plan, refuse);
  BankRecords records(plan, summary, refuse);
  if (!is_accepted || !records.open(options)) {
    require(refuse.message().size() > 30 && is_valid_text(refuse.message()),
            "a refusal has a message");
    return;
  }
  require(records.size() + summary.left_out.count + summary.bank->skipped >=
                  plan.roles.entries + plan.roles.left_out.count ||
              plan.roles.entries == 0,
          "each row is a record, skipped, or listed as left out");
  Merge merge(records, heap, refuse);
  require(static_cast<bool>(merge.read_records()), "the records can be merged");
  std::vector<Stored> row(records.columns().size());
  for (std::size_t i = 0, last_line = 0; i < records.size(); ++i) {
    const Result<std::size_t> line = records.next(row);
    require(line && *line > last_line, "each record is there");
    last_line = *line;
    require(row[0].text.size() == 10 &&
                (row[1].storage == Storage::real || row[2].storage == Storage::real),
            "a record has a day, and an amount or a balance");
    require(static_cast<bool>(merge.meet(std::span(row).first(3))), "a row can be met");
  }
  require(merge.check_agreement("") && merge.repeated_count() == records.size(),
          "a second import adds nothing");
}

}  // namespace reckon::test
