// The adapter of import_csv, which is the one function that writes. The whole file is checked
// before the first write.
#include <algorithm>

#include "csv/entries.hpp"
#include "csv/merge.hpp"
#include "date/write.hpp"
#include "functions/import/import_csv.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/import/savepoint.hpp"
#include "sqlite/import/sql.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {
namespace {

// Much of the time of an INSERT goes on starting and ending it.
constexpr int values_in_an_insert = 500;

class Import {
 public:
  Import(sqlite3_context* context, const functions::ImportCall& call, Connection& connection)
      : context_(context), call_(call), connection_(connection), sql_(call.table) {}

  Status run() {
    RECKON_CHECK(read_declared());
    const bool exists = !declared_.empty();
    if (exists && call_.options.mode == csv::Mode::create) {
      return connection_.refuse(
          "the table {} exists: add 'mode=merge' for a download that may overlap it, or "
          "'mode=append' to add every row",
          csv::Quoted{call_.table});
    }
    RECKON_CHECK(csv::make_plan(call_.content, call_.options,
                                {declared_, limit(SQLITE_LIMIT_COLUMN)}, plan_,
                                connection_.refuse));
    is_merge_ = exists && call_.options.mode == csv::Mode::merge;
    RECKON_CHECK(is_merge_ ? merge_.read_file() : success);

    Savepoint savepoint(connection_);
    RECKON_CHECK(savepoint.open());
    return savepoint.close(write());
  }

 private:
  [[nodiscard]] std::size_t limit(int kind) const {
    return static_cast<std::size_t>(sqlite3_limit(connection_.db, kind, -1));
  }

  Status read_declared() {
    Statement info(connection_);
    RECKON_TRY(sql, sql_.table_info());
    RECKON_CHECK(info.prepare(sql));
    Result<bool> has_row = false;
    while ((has_row = info.next_row()) && *has_row) {
      for (const int column : {1, 2}) {
        csv::Stored value;
        RECKON_CHECK(info.read(column, value));
        declarations_ << value.text << '\0';
      }
    }
    RECKON_CHECK(has_row ? declarations_.status() : has_row.error());
    for (std::string_view rest = declarations_.text(); !rest.empty();) {
      const std::string_view name(rest.data());
      const std::string_view type(rest.data() + name.size() + 1);
      RECKON_CHECK(declared_.push({name, type}));
      rest.remove_prefix(name.size() + type.size() + 2);
    }
    return success;
  }

  // To a table that exists this adds nothing, but it takes the lock before anything is read.
  Status write_first() {
    Statement first(connection_);
    RECKON_TRY(sql,
               declared_.empty() ? sql_.create(plan_.columns) : sql_.insert_nothing(plan_.columns));
    RECKON_CHECK(first.prepare(sql));
    const int status = first.run();
    return status == SQLITE_OK ? Status(success) : connection_.failure(status);
  }

  Status write() {
    RECKON_CHECK(write_first());
    RECKON_CHECK(is_merge_ ? compare_with_table() : success);
    // A table that exists may refuse a row, and one at a time the message can name its line.
    const std::size_t width = plan_.columns.size();
    const std::size_t values =
        std::min<std::size_t>(values_in_an_insert, limit(SQLITE_LIMIT_VARIABLE_NUMBER));
    const std::size_t batch = declared_.empty() ? std::max<std::size_t>(values / width, 1) : 1;
    csv::Entries entries(plan_, &summary_);
    RECKON_CHECK(insert(entries, plan_.entries / batch, batch));
    RECKON_CHECK(insert(entries, plan_.entries % batch, 1));
    entries.finish();

    // This may fail too, so it comes before the commit.
    GrowingText result(heap);
    csv::write_summary(result, summary_, plan_.columns);
    RECKON_CHECK((result << '\0').status());
    copy_to_result(context_, result.text().data());
    return success;
  }

  Status compare_with_table() {
    Statement select(connection_);
    const csv::Span* span = merge_.narrowest();
    RECKON_TRY(sql, sql_.select(plan_.columns, span ? &plan_.columns[span->column] : nullptr));
    RECKON_CHECK(select.prepare(sql));
    for (int place = 1; span != nullptr && place <= 2; ++place) {
      // The tilde comes after any time on the last day.
      TextBuffer<16> day;
      day << (place == 1 ? span->first : span->last) << (place == 1 ? "" : "~");
      RECKON_CHECK(select.bind(place, {Storage::text, true, 0, 0, day.text()}));
    }
    List<csv::Stored> row(heap);
    RECKON_CHECK(row.resize(plan_.columns.size()));
    Result<bool> has_row = false;
    while ((has_row = select.next_row()) && *has_row) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        RECKON_CHECK(select.read(static_cast<int>(i), row[i]));
      }
      RECKON_CHECK(merge_.meet(row));
    }
    return has_row ? merge_.check_agreement() : has_row.error();
  }

  Status insert(csv::Entries& entries, std::size_t batches, std::size_t rows) {
    if (batches == 0) {
      return success;
    }
    const std::size_t width = plan_.columns.size();
    List<csv::Stored> values(heap);
    RECKON_CHECK(values.resize(rows * width));
    Statement statement(connection_);
    RECKON_TRY(sql, sql_.insert(plan_.columns, rows));
    RECKON_CHECK(statement.prepare(sql));
    for (std::size_t batch = 0; batch < batches; ++batch) {
      for (std::size_t first = 0; first < values.size(); first += width) {
        RECKON_CHECK(entries.next(std::span(values).subspan(first, width)));
        for (std::size_t i = first; i < first + width; ++i) {
          RECKON_CHECK(statement.bind(static_cast<int>(i + 1), values[i]));
        }
      }
      if (is_merge_ && merge_.is_repeated(batch)) {
        ++summary_.repeated;
      } else if (const int status = statement.run(); status != SQLITE_OK) {
        return connection_.failure(status, rows == 1 ? entries.line() : 0);
      } else {
        summary_.added += static_cast<std::size_t>(sqlite3_changes(connection_.db));
      }
    }
    return success;
  }

  sqlite3_context* context_;
  const functions::ImportCall& call_;
  Connection& connection_;
  ImportSql sql_;
  GrowingText declarations_{heap};
  List<csv::Declared> declared_{heap};
  csv::Plan plan_{heap};
  csv::Merge merge_{plan_, connection_.refuse};
  bool is_merge_ = false;
  csv::Summary summary_;
};

Status read_call(Arguments arguments, functions::ImportCall& call, csv::Refusal& refuse) {
  for (sqlite3_value* argument : arguments) {
    const int type = sqlite3_value_type(argument);
    const void* bytes =
        type == SQLITE_BLOB ? sqlite3_value_blob(argument) : sqlite3_value_text(argument);
    const auto size = static_cast<std::size_t>(sqlite3_value_bytes(argument));
    constexpr std::array storages{Storage::integer, Storage::real, Storage::text, Storage::blob,
                                  Storage::null};
    const bool is_lost =
        bytes == nullptr && (type == SQLITE_BLOB ? size != 0 : type != SQLITE_NULL);
    RECKON_CHECK(call.add(is_lost ? Storage::lost : storages[static_cast<std::size_t>(type - 1)],
                          {static_cast<const char*>(bytes), bytes != nullptr ? size : 0}, refuse));
  }
  return call.check(refuse);
}

void import_csv(sqlite3_context* context, int count, sqlite3_value** values) {
  Connection connection{sqlite3_context_db_handle(context)};
  functions::ImportCall call(heap);
  Status status = read_call({values, static_cast<std::size_t>(count)}, call, connection.refuse);
  status = status ? Import(context, call, connection).run() : status;
  if (status.fault() == Fault::no_memory) {
    sqlite3_result_error_nomem(context);
  } else if (!status) {
    const std::string_view message = connection.refuse.message();
    sqlite3_result_error(context, message.data(), static_cast<int>(message.size()));
    sqlite3_result_error_code(context, connection.code);
  }
}

}  // namespace

void add_import(Registry& registry) {
  // No view, trigger or schema that came with a database may call what writes.
  registry.add(functions::ImportCall::name, [](sqlite3* db) {
    return sqlite3_create_function_v2(db, functions::ImportCall::name, -1,
                                      SQLITE_UTF8 | SQLITE_DIRECTONLY, nullptr, import_csv, nullptr,
                                      nullptr, nullptr);
  });
}

}  // namespace reckon::sqlite
