// The bucket tables: table-valued functions, whose arguments are hidden columns.
#include <algorithm>
#include <array>
#include <new>

#include "date/buckets.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/bucket_plan.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"
#include "typed/periods.hpp"

namespace reckon::sqlite {
namespace {

// Reads one argument after another, and remembers the failure to report.
class ArgumentReader {
 public:
  explicit ArgumentReader(Arguments arguments) : arguments_(arguments) {}

  template <class T>
  T next() {
    const std::size_t index = next_++;
    if (index >= arguments_.size()) {
      return {};
    }
    Room room;
    const Result<T> value = read_as(input_of(arguments_[index], room), As<T>());
    failure_ = prevailing(failure_, value.error().about(static_cast<int>(index)));
    return *value;
  }

  [[nodiscard]] Status status() const { return failure_; }

 private:
  Arguments arguments_;
  std::size_t next_ = 0;
  Error failure_;
};

template <Period Which>
Result<Buckets> open_periods(ArgumentReader in) {
  const auto first = in.next<DateOrLabel>();
  const auto last = in.next<DateOrLabel>();
  const auto stated = in.next<StatedCalendar>();
  RECKON_CHECK(in.status());
  RECKON_TRY(from, moment_of(first, Which, stated).about(0));
  RECKON_TRY(to, moment_of(last, Which, stated).about(1));
  return Buckets::of_periods(from, to, Which, calendar_for(Which, stated));
}

Result<Buckets> open_grid(ArgumentReader in) {
  const auto first = in.next<DateTime>();
  const auto last = in.next<DateTime>();
  const Grid grid{in.next<Step>(), in.next<Origin>().at};
  RECKON_CHECK(in.status());
  return Buckets::of_grid(first, last, grid);
}

struct Definition {
  Name name;
  const char* schema;
  const char* usage;
  Signature signature;
  const char* omitted_argument;  // what its column shows, since a key may not be NULL
  Result<Buckets> (*open)(ArgumentReader in);
};

// The bounds are TEXT, so that a number compared with one is compared as text.
// A row is known by its start and its arguments. A rowid could not tell apart the rows of two scans
// that an OR joins, and SQLite would drop the second's as duplicates.
template <Period Which>
constexpr Definition period_table{
    joined(row_of(Which).name, "_buckets"),
    R"(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, "first" HIDDEN, "last" HIDDEN, cal HIDDEN,
         PRIMARY KEY(start, "first", "last", cal)) WITHOUT ROWID)",
    "(first, last [, cal])",
    {3, 2},
    Which == Period::week ? "iso" : "1",
    open_periods<Which>};

constexpr std::array<Definition, 5> definitions{{
    period_table<Period::year>,
    period_table<Period::quarter>,
    period_table<Period::month>,
    period_table<Period::week>,
    {joined("date", "_buckets"),
     R"(CREATE TABLE x(start TEXT, stop TEXT, "first" HIDDEN, "last" HIDDEN, step HIDDEN,
          origin HIDDEN, PRIMARY KEY(start, "first", "last", step, origin)) WITHOUT ROWID)",
     "(first, last, step [, origin])",
     {2, 3},
     "0001-01-01",
     open_grid},
}};

struct Table : sqlite3_vtab {
  const Definition* definition = nullptr;
  Planner planner;
};

struct Cursor : sqlite3_vtab_cursor {
  Buckets buckets;
  std::array<sqlite3_value*, most_arguments> arguments{};  // copies, for the hidden columns

  void forget_arguments() {
    for (sqlite3_value*& argument : arguments) {
      sqlite3_value_free(argument);
      argument = nullptr;
    }
  }
};

const Definition& definition_of(sqlite3_vtab* table) {
  return *static_cast<Table*>(table)->definition;
}

Cursor& cursor_of(sqlite3_vtab_cursor* cursor) { return *static_cast<Cursor*>(cursor); }

template <class T>
T* allocate() {
  void* memory = sqlite3_malloc(sizeof(T));
  return memory != nullptr ? new (memory) T{} : nullptr;
}

// Takes a message from sqlite3_mprintf.
int refuse(sqlite3_vtab* table, char* message) {
  sqlite3_free(table->zErrMsg);
  table->zErrMsg = message;
  return message != nullptr ? SQLITE_ERROR : SQLITE_NOMEM;
}

int connect(sqlite3* db, void* user_data, int /*count*/, const char* const* /*words*/,
            sqlite3_vtab** out, char** /*error*/) {
  const auto* definition = static_cast<const Definition*>(user_data);
  if (const int status = sqlite3_declare_vtab(db, definition->schema); status != SQLITE_OK) {
    return status;
  }
  auto* table = allocate<Table>();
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
  return static_cast<Table*>(table)->planner.choose(definition_of(table).signature, *info);
}

int open(sqlite3_vtab* table, sqlite3_vtab_cursor** out) {
  static_cast<Table*>(table)->planner.forget();
  *out = allocate<Cursor>();
  return *out != nullptr ? SQLITE_OK : SQLITE_NOMEM;
}

int close(sqlite3_vtab_cursor* cursor) {
  cursor_of(cursor).forget_arguments();
  sqlite3_free(cursor);
  return SQLITE_OK;
}

// Only ASCII text sorts alike in every encoding, so any other bound is left to SQLite.
int apply_bounds(Buckets& buckets, const Plan& plan, Arguments bounds) {
  for (std::size_t i = 0; i < bounds.size(); ++i) {
    Room unused;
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
  const Definition& definition = definition_of(base->pVtab);
  const char* const name = definition.name.data();
  const Plan plan = Plan::of_number(plan_number);
  const Arguments given(values, static_cast<std::size_t>(count));
  const Arguments arguments = given.first(plan.arguments);
  Cursor& cursor = cursor_of(base);
  cursor.forget_arguments();
  cursor.buckets = {};
  if (!plan.is_runnable) {
    return refuse(
        base->pVtab,
        sqlite3_mprintf("%s: an argument is missing, or is not given by = or IN: call it as %s%s",
                        name, name, definition.usage));
  }
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    cursor.arguments[i] = sqlite3_value_dup(arguments[i]);
    if (cursor.arguments[i] == nullptr) {
      return SQLITE_NOMEM;
    }
  }
  Result<Buckets> buckets = definition.open(ArgumentReader(arguments));
  if (buckets) {
    cursor.buckets = *buckets;
    return apply_bounds(cursor.buckets, plan, given.subspan(plan.arguments));
  }
  if (buckets.fault() == Fault::missing) {
    return SQLITE_OK;  // with no rows
  }
  if (buckets.fault() == Fault::no_memory) {
    return SQLITE_NOMEM;
  }
  Message message;
  describe(message, name, arguments, buckets.error());
  return refuse(base->pVtab, sqlite3_mprintf("%.*s", static_cast<int>(message.text().size()),
                                             message.text().data()));
}

int next(sqlite3_vtab_cursor* cursor) {
  cursor_of(cursor).buckets.advance();
  return SQLITE_OK;
}

int at_end(sqlite3_vtab_cursor* cursor) {
  return static_cast<int>(cursor_of(cursor).buckets.at_end());
}

int column(sqlite3_vtab_cursor* base, sqlite3_context* context, int index) {
  const Cursor& cursor = cursor_of(base);
  if (const int argument = index - definition_of(base->pVtab).signature.first_column;
      argument >= 0) {
    if (sqlite3_value* value = cursor.arguments[static_cast<std::size_t>(argument)]) {
      sqlite3_result_value(context, value);
    } else {
      set_result(context, definition_of(base->pVtab).omitted_argument);
    }
  } else if (index == start_column) {
    set_result(context, cursor.buckets.start());
  } else if (index == label_column) {
    set_result(context, cursor.buckets.label());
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

void add_bucket_tables(Registry& registry) {
  for (const Definition& definition : definitions) {
    registry.add(definition.name.data(), [&definition](sqlite3* db) {
      return sqlite3_create_module(db, definition.name.data(), &callbacks,
                                   const_cast<Definition*>(&definition));
    });
  }
}

}  // namespace reckon::sqlite
