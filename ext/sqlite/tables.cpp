// The bucket and totals tables: table-valued functions, whose arguments are hidden columns.
#include <algorithm>
#include <array>

#include "functions/buckets.hpp"
#include "functions/message.hpp"
#include "functions/totals.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"
#include "sqlite/table_plan.hpp"

namespace reckon::sqlite {
namespace {

struct Layout {
  const char* schema;
  const char* usage;
  Signature signature;
};

// In the order of Table::Shape. The bounds are TEXT, so that a number compared with one is compared
// as text. An argument that is a date is a BLOB, so that IN does not make '20230713' a number.
// A bucket is known by its start and its arguments. A rowid could not tell apart the rows of two
// scans that an OR joins, and SQLite would drop the second's as duplicates.
constexpr std::array<Layout, 3> layouts{{
    {R"(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, "first" BLOB HIDDEN, "last" BLOB HIDDEN,
          cal HIDDEN, PRIMARY KEY(start, "first", "last", cal)) WITHOUT ROWID)",
     "(first, last [, cal])",
     {3, 2}},
    {R"(CREATE TABLE x(start TEXT, stop TEXT, "first" BLOB HIDDEN, "last" BLOB HIDDEN, step HIDDEN,
          origin BLOB HIDDEN, PRIMARY KEY(start, "first", "last", step, origin)) WITHOUT ROWID)",
     "(first, last, step [, origin])",
     {2, 3}},
    {R"sql(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, count INTEGER, total REAL,
             "(days)" BLOB HIDDEN, "(cal)" BLOB HIDDEN, "(first)" BLOB HIDDEN, "(last)" BLOB HIDDEN,
             PRIMARY KEY(start)) WITHOUT ROWID)sql",
     "(days [, cal [, first, last]])",
     {5, 1, true}},
}};

const Layout& layout_of(const Table& table) {
  return layouts[static_cast<std::size_t>(table.shape)];
}

struct Connected : sqlite3_vtab {
  const Table* definition = nullptr;
  Planner planner;
};

bool is_same_text(sqlite3_value* a, sqlite3_value* b) {
  DecimalBuffer unused;
  const Input one = input_of(a, unused);
  const Input other = input_of(b, unused);
  return one.storage == Storage::text && other.storage == Storage::text && one.text == other.text;
}

struct Cursor : sqlite3_vtab_cursor {
  Buckets buckets;
  DayList days;
  std::array<sqlite3_value*, most_arguments> arguments{};  // copies, for the hidden columns

  // A join opens its inner table again for each outer row. While the first argument stays the same,
  // so do its copy and the days that were read from it.
  bool keep(Arguments given) {
    const bool is_same =
        !given.empty() && arguments[0] != nullptr && is_same_text(arguments[0], given[0]);
    if (!is_same) {
      days.clear(heap);
    }
    bool is_whole = true;
    for (std::size_t i = is_same ? 1 : 0; i < arguments.size(); ++i) {
      sqlite3_value_free(arguments[i]);
      arguments[i] = i < given.size() ? sqlite3_value_dup(given[i]) : nullptr;
      is_whole = is_whole && (i >= given.size() || arguments[i] != nullptr);
    }
    return is_whole;
  }
};

const Table& definition_of(sqlite3_vtab* table) {
  return *static_cast<Connected*>(table)->definition;
}

Cursor& cursor_of(sqlite3_vtab_cursor* cursor) { return *static_cast<Cursor*>(cursor); }

int refuse(sqlite3_vtab* table, std::initializer_list<std::string_view> message) {
  sqlite3_free(table->zErrMsg);
  table->zErrMsg = allocate_text(message);
  return table->zErrMsg != nullptr ? SQLITE_ERROR : SQLITE_NOMEM;
}

int refuse(sqlite3_vtab* table, std::span<const Input> arguments, const Error& error) {
  if (error.fault == Fault::no_memory) {
    return SQLITE_NOMEM;
  }
  Message message;
  write_message(message, definition_of(table).name, arguments, error);
  return refuse(table, {message.text()});
}

int connect(sqlite3* db, void* user_data, int /*count*/, const char* const* /*words*/,
            sqlite3_vtab** out, char** /*error*/) {
  const auto* definition = static_cast<const Table*>(user_data);
  if (const int status = sqlite3_declare_vtab(db, layout_of(*definition).schema);
      status != SQLITE_OK) {
    return status;
  }
  auto* table = allocate<Connected>();
  if (table == nullptr) {
    return SQLITE_NOMEM;
  }
  table->definition = definition;
  sqlite3_vtab_config(db, SQLITE_VTAB_INNOCUOUS);
  *out = table;
  return SQLITE_OK;
}

int disconnect(sqlite3_vtab* table) {
  sqlite3_free(table);
  return SQLITE_OK;
}

int plan(sqlite3_vtab* table, sqlite3_index_info* info) {
  return static_cast<Connected*>(table)->planner.choose(layout_of(definition_of(table)).signature,
                                                        *info);
}

int open(sqlite3_vtab* table, sqlite3_vtab_cursor** out) {
  static_cast<Connected*>(table)->planner.forget();
  *out = allocate<Cursor>();
  return *out != nullptr ? SQLITE_OK : SQLITE_NOMEM;
}

int close(sqlite3_vtab_cursor* cursor) {
  cursor_of(cursor).keep({});
  sqlite3_free(cursor);
  return SQLITE_OK;
}

// Only ASCII text sorts alike in every encoding, so any other bound is left to SQLite.
int apply_bounds(Buckets& buckets, const Plan& plan, Arguments bounds) {
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    DecimalBuffer unused;
    const Input bound = input_of(bounds[i], unused);
    if (bound.storage == Storage::lost) {
      return SQLITE_NOMEM;
    }
    if (bound.storage != Storage::text) {
      buckets = plan.is_equality || bound.storage == Storage::null ? Buckets() : buckets;
    } else if (std::all_of(bound.text.begin(), bound.text.end(), is_ascii)) {
      const bool is_lower = plan.has_lower && i == 0;
      if (plan.is_equality || is_lower) {
        buckets.drop_before(bound.text);
      }
      if (!is_lower) {
        buckets.drop_after(bound.text);
      }
    }
  }
  return SQLITE_OK;
}

int filter(sqlite3_vtab_cursor* base, int plan_number, const char* /*plan_text*/, int count,
           sqlite3_value** values) {
  const Table& definition = definition_of(base->pVtab);
  const char* const name = definition.name;
  const Plan plan = Plan::of_number(plan_number);
  const Arguments given(values, static_cast<std::size_t>(count));
  const Arguments arguments = given.first(plan.arguments);
  Cursor& cursor = cursor_of(base);
  cursor.buckets = {};
  if (!plan.is_runnable) {
    return refuse(base->pVtab,
                  {name, ": an argument is missing, or is not given by = or IN: call it as ", name,
                   layout_of(definition).usage});
  }
  if (!cursor.keep(arguments)) {
    return SQLITE_NOMEM;
  }
  const Inputs inputs(arguments);
  const Result<Buckets> buckets =
      definition.open({definition.period, inputs.all(), cursor.days, heap});
  if (buckets) {
    cursor.buckets = *buckets;
    return apply_bounds(cursor.buckets, plan, given.subspan(plan.arguments));
  }
  // A NULL argument gives no rows.
  return buckets.fault() == Fault::missing ? SQLITE_OK
                                           : refuse(base->pVtab, inputs.all(), buckets.error());
}

int next(sqlite3_vtab_cursor* cursor) {
  cursor_of(cursor).buckets.advance();
  return SQLITE_OK;
}

int at_end(sqlite3_vtab_cursor* cursor) {
  return static_cast<int>(cursor_of(cursor).buckets.at_end());
}

// An error names the period.
template <class T>
int give_figure(const Cursor& cursor, sqlite3_context* context, const Result<T>& figure) {
  if (figure) {
    finish<Handover::by_length>(context, {}, figure);
    return SQLITE_OK;
  }
  PrintBuffer buffer;
  const Input label{Storage::text, printed(buffer, cursor.buckets.label())};
  return refuse(cursor.pVtab, {&label, 1}, figure.error());
}

int column(sqlite3_vtab_cursor* base, sqlite3_context* context, int index) {
  const Cursor& cursor = cursor_of(base);
  if (const int argument = index - layout_of(definition_of(base->pVtab)).signature.first_column;
      argument >= 0) {
    if (sqlite3_value* value = cursor.arguments[static_cast<std::size_t>(argument)]) {
      sqlite3_result_value(context, value);
    } else {
      copy_to_result(context, definition_of(base->pVtab).default_option, -1);  // A key is not NULL.
    }
  } else if (index == start_column) {
    set_result(context, cursor.buckets.start());
  } else if (index == label_column) {
    set_result(context, cursor.buckets.label());
  } else if (index == count_column) {
    return give_figure(cursor, context, cursor.days.count_in(cursor.buckets));
  } else if (index == total_column) {
    return give_figure(cursor, context, cursor.days.total_in(cursor.buckets));
  } else if (const std::optional<DateTime>& stop = cursor.buckets.stop()) {
    set_result(context, *stop);
  }
  return SQLITE_OK;
}

// With no xCreate, the tables exist only under their own names.
constexpr sqlite3_module callbacks = [] {
  sqlite3_module methods{};
  methods.xConnect = connect;
  methods.xDisconnect = disconnect;
  methods.xBestIndex = plan;
  methods.xOpen = open;
  methods.xClose = close;
  methods.xFilter = filter;
  methods.xNext = next;
  methods.xEof = at_end;
  methods.xColumn = column;
  return methods;
}();

}  // namespace

void add_tables(Registry& registry) {
  const auto add = [&registry](const Table& table) {
    registry.add(table.name, [&table](sqlite3* db) {
      auto* definition = allocate<Table>(table);
      return definition == nullptr
                 ? SQLITE_NOMEM
                 : sqlite3_create_module_v2(db, table.name, &callbacks, definition, heap.release);
    });
  };
  functions::list_buckets(add);
  functions::list_totals(add);
}

}  // namespace reckon::sqlite
