#include "sqlite/table/table.hpp"

#include <bit>

#include "functions/message.hpp"
#include "sqlite/arguments.hpp"
#include "sqlite/table/plan.hpp"

namespace reckon::sqlite {
namespace {

struct Connected : sqlite3_vtab {
  const RegisteredTable* registered = nullptr;
};

const RegisteredTable& registration_of(sqlite3_vtab* table) {
  return *static_cast<Connected*>(table)->registered;
}

int refuse(sqlite3_vtab* table, std::initializer_list<std::string_view> message) {
  sqlite3_free(table->zErrMsg);
  table->zErrMsg = allocate_text(message);
  return table->zErrMsg != nullptr ? SQLITE_ERROR : SQLITE_NOMEM;
}

// What is missing gives no rows, and no error.
int refuse(sqlite3_vtab* table, std::span<const Input> arguments, const Error& error) {
  if (error.fault == Fault::missing || error.fault == Fault::no_memory) {
    return error.fault == Fault::missing ? SQLITE_OK : SQLITE_NOMEM;
  }
  Message message;
  write_message(message, registration_of(table).name, arguments, error);
  return refuse(table, {message.text()});
}

}  // namespace

int connect(sqlite3* db, void* user_data, int /*count*/, const char* const* /*words*/,
            sqlite3_vtab** out, char** /*error*/) {
  const auto* registered = static_cast<RegisteredTable*>(static_cast<Registered*>(user_data));
  if (const int status = sqlite3_declare_vtab(db, registered->definition.shape->schema);
      status != SQLITE_OK) {
    return status;
  }
  auto* table = allocate<Connected>();
  if (table == nullptr) {
    return SQLITE_NOMEM;
  }
  table->registered = registered;
  sqlite3_vtab_config(db, SQLITE_VTAB_INNOCUOUS);
  *out = table;
  return SQLITE_OK;
}

int plan(sqlite3_vtab* table, sqlite3_index_info* info) {
  return choose_plan(*registration_of(table).definition.shape, *info);
}

int start_scan(Cursor& cursor, int plan_number, Arguments values,
               Result<Buckets> (*open)(Cursor&, const Scan&)) {
  const RegisteredTable& table = registration_of(cursor.pVtab);
  const auto plan = std::bit_cast<Plan>(plan_number);
  if (!plan.is_runnable) {
    const bool has_more = table.definition.shape->arities >> plan.arguments == 0;
    return refuse(cursor.pVtab, {table.name,
                                 has_more ? ": too many arguments"
                                          : ": an argument is missing, or is not given by = or IN",
                                 ": call it as ", table.name, table.definition.shape->usage});
  }
  cursor.checked_again = plan.checked_again;
  const Inputs inputs(values.first(plan.arguments));
  const Result<bool> repeats = cursor.arguments.keep(inputs.all(), heap);
  const Result<Buckets> buckets = repeats ? open(cursor, {table.definition.period, inputs.all(),
                                                          *repeats, table.shared->options, heap})
                                          : repeats.error();
  cursor.buckets = *buckets;
  Status status = buckets ? Status(success) : buckets.error();
  for (std::size_t i = plan.arguments; status && i < values.size(); ++i) {
    DecimalBuffer unused;
    status = narrow(cursor.buckets, i == plan.arguments ? plan.first_bound : Bound::greatest_start,
                    input_of(values[i], unused));
  }
  return status ? SQLITE_OK : refuse(cursor.pVtab, inputs.all(), status.error());
}

int give_argument(const Cursor& cursor, sqlite3_context* context, int argument) {
  const RegisteredTable& table = registration_of(cursor.pVtab);
  // A plan that reads an argument has been given it.
  const Input* given = cursor.arguments.at(static_cast<std::size_t>(argument));
  if (!table.definition.shape->has_argument(argument)) {
    sqlite3_result_int64(context, cursor.arguments.hash());
  } else if (given->storage == Storage::text) {
    copy_to_result(context, given->text.data());
  } else if (given->storage == Storage::integer) {
    sqlite3_result_int64(context, given->integer);
  } else if (given->storage == Storage::real) {
    sqlite3_result_double(context, given->real);
  } else if ((cursor.checked_again >> argument & 1) != 0) {
    // SQLite is about to compare this column with the NULL, which nothing equals.
    return refuse(cursor.pVtab, {table.name,
                                 ": beside this many comparisons, SQLite would drop every row for "
                                 "a NULL argument: pass '' instead, as with coalesce(x, '')"});
  }
  return SQLITE_OK;
}

// The message names the period.
int refuse_column(const Cursor& cursor, const Error& error) {
  if (error.fault == Fault::missing) {
    return SQLITE_OK;
  }
  const Answer label = bucket_column(label_column, cursor.buckets);
  const Input subject{Storage::text, label.text()};
  return refuse(cursor.pVtab, {&subject, 1}, error);
}

}  // namespace reckon::sqlite
