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
  const std::optional<std::size_t> place = place_of(all, name);
  return place ? &all[*place] : nullptr;
}

// Ends the name that starts there in the store, with a suffix if it has a twin.
Status add_name(std::size_t first, List<Placed>& names, GrowingText& store) {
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
  return names.push({first, store.size()});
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

Status match_table(std::span<Column> columns, bool has_header, Destination table,
                   const Options& options, Refusal& refuse) {
  for (const std::string_view own : table.own_columns) {
    const Declared* declared = find_named(table.columns, own);
    if (declared == nullptr) {
      return refuse("the table has no column {}, so it is not one of entries: use another table",
                    Quoted{own});
    }
    if (own != table.own_columns[0] && keeps_text(*declared) && !keeps_anything(*declared)) {
      return refuse("the table's column {} would keep amounts as text: declare it as REAL",
                    Quoted{own});
    }
  }
  const bool is_by_name = has_header || !table.own_columns.empty();
  if (!is_by_name && columns.size() > table.columns.size()) {
    return refuse(
        "the file has {} columns and no header, but the table has {}: use another table, or add "
        "the rest with ALTER TABLE",
        columns.size(), table.columns.size());
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    Column& column = columns[i];
    const Declared* declared =
        is_by_name ? find_named(table.columns, column.stored_name) : &table.columns[i];
    if (declared != nullptr) {
      column.name = is_by_name ? column.name : column.stored_name = declared->name;
      column.wanted = wanted_by(*declared, options);
      column.keeps_integers = has_part(declared->type, "INT");
    } else if (table.own_columns.empty()) {
      return refuse("the table has no column {}: add it with ALTER TABLE, or use another table",
                    Quoted{column.name});
    }
  }
  return success;
}

}  // namespace

Status name_columns(std::span<const Cell> header, std::span<const std::string_view> own_columns,
                    std::span<Column> columns, GrowingText& store) {
  List<Placed> names(store.heap());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::size_t first = store.size();
    if (i < header.size() && !header[i].text.empty()) {
      write_name(store, header[i]);
    } else {
      store << "column" << i + 1;
    }
    RECKON_CHECK(add_name(first, names, store));
  }
  // A column that has one of the table's own names is named again, after all the others.
  List<std::size_t> stored_places(store.heap());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const bool is_taken = std::ranges::any_of(own_columns, [&](std::string_view name) {
      return same_ignoring_case(names[i].in(store), name);
    });
    RECKON_CHECK(stored_places.push(is_taken ? names.size() : i));
    if (const std::size_t first = store.size(); is_taken) {
      write_name(store, header[i]);
      RECKON_CHECK(add_name(first, names, store));
    }
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    columns[i].name = names[i].in(store);
    columns[i].stored_name = names[stored_places[i]].in(store);
  }
  return store.status();
}

Writer& operator<<(Writer& out, const ColumnNames& names) {
  constexpr std::size_t most_shown = 30;
  for (std::size_t i = 0; i < std::min(names.columns.size(), most_shown); ++i) {
    out << (i == 0 ? "" : ", ") << Quoted{names.columns[i].name};
  }
  return out << (names.columns.size() > most_shown ? " and more" : "");
}

Status match_columns(std::span<Column> columns, bool has_header, Destination table,
                     const Options& options, Refusal& refuse) {
  if (!table.columns.empty()) {
    RECKON_CHECK(match_table(columns, has_header, table, options, refuse));
  }
  for (const std::string_view name : options.text_columns) {
    Column* const column = find_named(columns, name);
    if (column == nullptr) {
      return refuse("{} names no column of the file: its columns run from {} to {}",
                    TextOption{name}, Quoted{columns.front().name}, Quoted{columns.back().name});
    }
    if (const Declared* declared = find_named(table.columns, column->stored_name);
        declared && !keeps_text(*declared)) {
      return refuse(
          "{} cannot keep that column as it is written, since the table declares it as {}: declare "
          "it as TEXT",
          TextOption{name}, Quoted{declared->type});
    }
    column->wanted = Wanted::text;
    column->is_stated_text = true;
  }
  return success;
}

}  // namespace reckon::importer
