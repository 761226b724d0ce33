#include "sqlite/import/currencies.hpp"

#include "value/cell.hpp"

namespace reckon::sqlite {
namespace {

Status check_column(Connection& connection, const Target& target,
                    const importer::BankRecords& records, std::size_t column) {
  const std::span<const importer::Cell> ours = records.currencies_in(column);
  const Name name{records.columns()[column].name};
  Statement select(connection);
  RECKON_CHECK(select.prepare(Sql() << "SELECT " << name << " FROM " << target.name() << " WHERE "
                                    << name << " IS NOT NULL"));
  TextBuffer<80> theirs;
  const Status scan = select.for_each_row([&]() -> Status {
    RECKON_TRY(text, select.text(0));
    if (is_empty_cell(text)) {
      return success;
    }
    if (theirs.text().empty()) {
      theirs << importer::Quoted{text};
    }
    // The scan stops at a currency that the file has too, which is nearly always the first.
    const auto is_it = [text](const importer::Cell& cell) {
      return same_ignoring_case(cell.text, text);
    };
    return std::ranges::any_of(ours, is_it) ? missing() : Status(success);
  });
  if (!scan || theirs.text().empty()) {
    return scan.fault() == Fault::missing ? success : scan;
  }
  return connection.refuse(
      "the table's entries are in {}, and the file's in {}, which cannot be added up: use another "
      "table, or add {} if it is not the amounts' own currency",
      theirs.text(), importer::Quoted{ours[ours[0].text.empty() ? 1 : 0].text},
      importer::OptionText{importer::BankOption::Kind::ignore, records.heading_of(column)});
}

}  // namespace

Status check_currencies(Connection& connection, const Target& target,
                        const importer::BankRecords& records) {
  for (std::size_t i = 0; i < records.columns().size(); ++i) {
    if (!records.currencies_in(i).empty() &&
        importer::place_of(target.columns(), records.columns()[i].name)) {
      RECKON_CHECK(check_column(connection, target, records, i));
    }
  }
  return success;
}

}  // namespace reckon::sqlite
