// quarter_buckets and date_buckets: table-valued functions, whose arguments are hidden columns.
#include <array>
#include <bit>
#include <new>
#include <string_view>

#include "date/buckets.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {
namespace {

enum Column : int { start_column, stop_column, label_column };

struct Definition {
  const char* name;
  const char* schema;
  const char* usage;
  int first_argument_column;
  std::size_t required_arguments;
  std::string_view omitted_argument;  // what its column shows, since a key may not be NULL
  Result<Buckets> (*open)(Arguments arguments);
};

template <class... Parameters, std::size_t... Index>
Result<Buckets> open_with(Result<Buckets> (*open)(Parameters...), Arguments arguments,
                          std::index_sequence<Index...> /*indices*/) {
  if (const Error failure = failure_among<Parameters...>(arguments); failure.fault != Fault::none) {
    return failure;
  }
  Room room;
  return open((Index < arguments.size()
                   ? *read_as(input_of(arguments[Index], room), As<Parameters>())
                   : Parameters{})...);
}

Result<Buckets> open_quarters(Arguments arguments) {
  return open_with(
      +[](DateTime first, DateTime last, Calendar calendar) {
        return Buckets::of_quarters(first, last, calendar);
      },
      arguments, std::make_index_sequence<3>());
}

Result<Buckets> open_grid(Arguments arguments) {
  return open_with(
      +[](DateTime first, DateTime last, Step step, Origin origin) {
        return Buckets::of_grid(first, last, {step, origin.at});
      },
      arguments, std::make_index_sequence<4>());
}

// A row is known by its start and its arguments. A rowid could not tell apart the rows of two scans
// that an OR joins, and SQLite would drop the second's as duplicates.
constexpr std::array<Definition, 2> definitions{{
    {"quarter_buckets",
     R"(CREATE TABLE x(start TEXT, stop TEXT, label TEXT, "first" HIDDEN, "last" HIDDEN, cal HIDDEN,
          PRIMARY KEY(start, "first", "last", cal)) WITHOUT ROWID)",
     "(first, last [, cal])", 3, 2, "1", open_quarters},
    {"date_buckets",
     R"(CREATE TABLE x(start TEXT, stop TEXT, "first" HIDDEN, "last" HIDDEN, step HIDDEN,
          origin HIDDEN, PRIMARY KEY(start, "first", "last", step, origin)) WITHOUT ROWID)",
     "(first, last, step [, origin])", 2, 3, "0001-01-01", open_grid},
}};

struct Table : sqlite3_vtab {
  const Definition* definition = nullptr;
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
  const Definition& definition = definition_of(table);
  std::array<int, most_arguments> constraint_of{};
  unsigned mentioned = 0;
  unsigned usable = 0;
  for (int i = info->nConstraint - 1; i >= 0; --i) {
    const auto& constraint = info->aConstraint[i];
    const int argument = constraint.iColumn - definition.first_argument_column;
    if (argument < 0 || constraint.op != SQLITE_INDEX_CONSTRAINT_EQ) {
      continue;
    }
    mentioned |= 1U << argument;
    if (constraint.usable != 0) {
      usable |= 1U << argument;
      constraint_of[static_cast<std::size_t>(argument)] = i;
    }
  }
  if (usable != mentioned) {
    return SQLITE_CONSTRAINT;  // The table that supplies an argument must be read first.
  }
  // The planner also tries each side of an OR without the arguments, so one that is missing is
  // only made costly here, and is an error if that plan is ever run.
  const auto given = static_cast<std::size_t>(std::countr_one(usable));
  for (std::size_t argument = 0; argument < given; ++argument) {
    info->aConstraintUsage[constraint_of[argument]] = {static_cast<int>(argument) + 1, 1};
  }
  const bool complete = given >= definition.required_arguments;
  info->estimatedCost = complete ? 20 : 1e99;
  info->estimatedRows = 20;
  info->orderByConsumed =
      static_cast<int>(info->nOrderBy > 0 && info->aOrderBy[0].iColumn == start_column &&
                       info->aOrderBy[0].desc == 0);
  return SQLITE_OK;
}

int open(sqlite3_vtab* /*table*/, sqlite3_vtab_cursor** out) {
  *out = allocate<Cursor>();
  return *out != nullptr ? SQLITE_OK : SQLITE_NOMEM;
}

int close(sqlite3_vtab_cursor* cursor) {
  cursor_of(cursor).forget_arguments();
  sqlite3_free(cursor);
  return SQLITE_OK;
}

int filter(sqlite3_vtab_cursor* base, int /*plan*/, const char* /*plan_text*/, int count,
           sqlite3_value** values) {
  const Definition& definition = definition_of(base->pVtab);
  const Arguments arguments(values, static_cast<std::size_t>(count));
  Cursor& cursor = cursor_of(base);
  cursor.forget_arguments();
  cursor.buckets = {};
  if (arguments.size() < definition.required_arguments) {
    return refuse(base->pVtab, sqlite3_mprintf("%s: an argument is missing: call it as %s%s",
                                               definition.name, definition.name, definition.usage));
  }
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    cursor.arguments[i] = sqlite3_value_dup(arguments[i]);
    if (cursor.arguments[i] == nullptr) {
      return SQLITE_NOMEM;
    }
  }
  Result<Buckets> buckets = definition.open(arguments);
  if (buckets) {
    cursor.buckets = *buckets;
    return SQLITE_OK;
  }
  if (buckets.fault() == Fault::missing) {
    return SQLITE_OK;  // with no rows
  }
  if (buckets.fault() == Fault::no_memory) {
    return SQLITE_NOMEM;
  }
  Message message;
  describe(message, definition.name, arguments, buckets.error());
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
  if (const int argument = index - definition_of(base->pVtab).first_argument_column;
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
    registry.add(definition.name, [&definition](sqlite3* db) {
      return sqlite3_create_module(db, definition.name, &callbacks,
                                   const_cast<Definition*>(&definition));
    });
  }
}

}  // namespace reckon::sqlite
