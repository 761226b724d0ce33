#include "import/columns/names.hpp"

#include <algorithm>

#include "read/scanner.hpp"

namespace reckon::importer {
namespace {

void write_name(GrowingText& out, const Cell& cell) {
  for (Scanner in(cell.text); !in.at_end();) {
    const Scanner start = in;
    while (!in.at_end() && space_size(in.rest()) == 0) {
      in.take_bytes(1);
    }
    out << Cell{in.since(start), cell.has_doubled_quotes};
    out << (in.take_spaces() ? " " : "");
  }
}

// Where a name lies while the store still moves, and the last suffix that a repeat of it was given.
struct Placed {
  std::size_t first = 0;
  std::size_t last = 0;
  std::size_t suffix = 1;

  [[nodiscard]] std::string_view in(const GrowingText& store) const {
    return after(head(store.text(), last), first);
  }
};

template <class Named>
Named* find_named(std::span<Named> all, std::string_view name) {
  const auto found = std::ranges::find_if(
      all, [name](const Named& each) { return same_ignoring_case(each.name, name); });
  return found == all.end() ? nullptr : &*found;
}

// By SQLite's rules of affinity.
bool keeps_anything(const Declared& column) {
  return column.type.empty() || (column.is_strict && same_ignoring_case(column.type, "ANY")) ||
         (has_part(column.type, "BLOB") && !has_part(column.type, "INT"));
}

bool keeps_text(const Declared& column) {
  const std::string_view type = column.type;
  return keeps_anything(column) ||
         (!has_part(type, "INT") &&
          (has_part(type, "CHAR") || has_part(type, "CLOB") || has_part(type, "TEXT")));
}

Wanted wanted_by(const Declared& column, const Options& options) {
  if (has_part(column.type, "DATE") || has_part(column.type, "TIME")) {
    return Wanted::dates;
  }
  if (keeps_anything(column)) {
    return Wanted::anything;
  }
  if (!keeps_text(column)) {
    return Wanted::amounts;
  }
  return column.is_strict && options.order != FieldOrder::unstated ? Wanted::text_or_dates
                                                                   : Wanted::text;
}

Status match_table(std::span<Column> columns, bool has_header, std::span<const Declared> table,
                   const Options& options, Refusal& refuse) {
  if (!has_header && columns.size() > table.size()) {
    return refuse(
        "the file has {} columns and no header, but the table has {}: use another table, or add "
        "the rest with ALTER TABLE",
        columns.size(), table.size());
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const Declared* declared = has_header ? find_named(table, columns[i].name) : &table[i];
    if (declared == nullptr) {
      return refuse("the table has no column {}: add it with ALTER TABLE, or use another table",
                    Quoted{columns[i].name});
    }
    columns[i].name = has_header ? columns[i].name : declared->name;
    columns[i].wanted = wanted_by(*declared, options);
    columns[i].keeps_integers = has_part(declared->type, "INT");
  }
  return success;
}

}  // namespace

Status name_columns(std::span<const Cell> header, std::span<Column> columns, GrowingText& store) {
  List<Placed> names(store.heap());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::size_t first = store.size();
    if (i < header.size() && !header[i].text.empty()) {
      write_name(store, header[i]);
    } else {
      store << "column" << i + 1;
    }
    const std::size_t stem_end = store.size();
    const auto find_twin = [&] {
      return std::ranges::find_if(names, [&](const Placed& earlier) {
        return same_ignoring_case(earlier.in(store), after(store.text(), first));
      });
    };
    for (Placed* const twin = find_twin(); store.status() && find_twin() != names.end();) {
      store.cut_to(stem_end);
      store << '_' << ++twin->suffix;
    }
    RECKON_CHECK(names.push({first, store.size()}));
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    columns[i].name = names[i].in(store);
  }
  return store.status();
}

Status match_columns(std::span<Column> columns, bool has_header, std::span<const Declared> table,
                     const Options& options, Refusal& refuse) {
  if (!table.empty()) {
    RECKON_CHECK(match_table(columns, has_header, table, options, refuse));
  }
  for (const std::string_view name : options.text_columns) {
    Column* const column = find_named(columns, name);
    if (column == nullptr) {
      return refuse("{} names no column of the file: its columns run from {} to {}",
                    TextOption{name}, Quoted{columns.front().name}, Quoted{columns.back().name});
    }
    if (const Declared* declared = find_named(table, name); declared && !keeps_text(*declared)) {
      return refuse(
          "{} cannot keep that column as it is written, since the table declares it as {}: declare "
          "it as TEXT",
          TextOption{name}, Quoted{declared->type});
    }
    column->wanted = Wanted::text;
  }
  return success;
}

}  // namespace reckon::importer
