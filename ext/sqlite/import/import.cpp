// The adapter of import_csv, which is the one function that writes. The whole file is checked
// before the first write.
#include <algorithm>

#include "date/write.hpp"
#include "functions/import/import_csv.hpp"
#include "import/file_records.hpp"
#include "import/merge/merge.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/import/inserter.hpp"
#include "sqlite/import/transaction.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {
namespace {

// Much of the time of an INSERT goes on starting and ending it.
constexpr int values_in_an_insert = 500;

class Import {
 public:
  Import(sqlite3_context* context, const functions::ImportCall& call, Connection& connection)
      : context_(context), call_(call), connection_(connection), target_(connection, call.table) {}

  Status run() {
    Transaction transaction(connection_);
    RECKON_CHECK(transaction.open());
    return transaction.close(plan_and_write());
  }

 private:
  [[nodiscard]] std::size_t limit(int kind) const {
    return static_cast<std::size_t>(sqlite3_limit(connection_.db, kind, -1));
  }

  Status plan_and_write() {
    RECKON_CHECK(target_.find(functions::ImportCall::name));
    if (target_.exists() && call_.options.mode == importer::Mode::create) {
      return connection_.refuse(
          "the table {} exists: add 'mode=merge' for a download that may overlap it, or "
          "'mode=append' to add every row",
          importer::Quoted{call_.table});
    }
    RECKON_CHECK(importer::make_plan(call_.content, call_.options,
                                     {target_.columns(), limit(SQLITE_LIMIT_COLUMN)}, plan_,
                                     connection_.refuse));
    is_merge_ = target_.exists() && call_.options.mode == importer::Mode::merge;
    RECKON_CHECK(is_merge_ ? compare_with_table() : success);
    RECKON_CHECK(target_.exists() ? success : create());
    return write();
  }

  Status create() {
    Sql sql;
    sql << "CREATE TABLE " << target_.name();
    for (const importer::Column& column : plan_.columns) {
      sql << (&column == plan_.columns.begin() ? "(" : ", ") << Definition{column};
    }
    Statement statement(connection_);
    RECKON_CHECK(statement.prepare(sql << ")"));
    const int status = statement.run();
    return status == SQLITE_OK ? Status(success) : connection_.failure(status);
  }

  Status write() {
    // A table that exists may refuse a row, and one at a time the message can name its line.
    const std::size_t width = plan_.columns.size();
    const std::size_t values =
        std::min<std::size_t>(values_in_an_insert, limit(SQLITE_LIMIT_VARIABLE_NUMBER));
    const std::size_t batch = target_.exists() ? 1 : std::max<std::size_t>(values / width, 1);
    importer::Entries entries(plan_, &summary_);
    RECKON_CHECK(insert(entries, plan_.entries / batch, batch));
    RECKON_CHECK(insert(entries, plan_.entries % batch, 1));
    entries.finish();

    // This may fail too, so it comes before the commit.
    GrowingText result(heap);
    importer::write_summary(result, summary_, plan_.columns);
    RECKON_CHECK((result << '\0').status());
    copy_to_result(context_, result.text().data());
    return success;
  }

  Status compare_with_table() {
    RECKON_CHECK(merge_.read_file());
    Sql sql;
    sql << "SELECT " << Names{plan_.columns} << " FROM " << target_.name();
    const importer::Span* span = merge_.narrowest();
    if (span != nullptr) {
      const Name days{plan_.columns[span->column].name};
      sql << " WHERE " << days << " BETWEEN ?1 AND ?2 OR " << days << " IS NULL";
    }
    Statement select(connection_);
    RECKON_CHECK(select.prepare(sql));
    for (int place = 1; span != nullptr && place <= 2; ++place) {
      // The tilde comes after any time on the last day.
      TextBuffer<16> day;
      day << (place == 1 ? span->first : span->last) << (place == 1 ? "" : "~");
      RECKON_CHECK(select.bind(place, {Storage::text, true, 0, 0, day.text()}));
    }
    List<importer::Stored> row(heap);
    RECKON_CHECK(row.resize(plan_.columns.size()));
    RECKON_CHECK(select.for_each_row([&]() -> Status {
      for (std::size_t i = 0; i < row.size(); ++i) {
        RECKON_CHECK(select.read(static_cast<int>(i), row[i]));
      }
      return merge_.meet(row);
    }));
    return merge_.check_agreement();
  }

  Status insert(importer::Entries& entries, std::size_t batches, std::size_t rows) {
    if (batches == 0) {
      return success;
    }
    const std::size_t width = plan_.columns.size();
    List<importer::Stored> values(heap);
    RECKON_CHECK(values.resize(rows * width));
    Inserter inserter(connection_, target_, plan_.columns);
    RECKON_CHECK(inserter.prepare(rows));
    for (std::size_t batch = 0; batch < batches; ++batch) {
      for (std::size_t i = 0; i < rows; ++i) {
        const std::span<importer::Stored> row = std::span(values).subspan(i * width, width);
        RECKON_CHECK(entries.next(row));
        RECKON_CHECK(inserter.bind(i, row));
      }
      if (is_merge_ && merge_.is_repeated(batch)) {
        ++summary_.repeated;
        continue;
      }
      RECKON_TRY(added, inserter.insert(rows == 1 ? entries.line() : 0));
      summary_.added += added;
    }
    return success;
  }

  sqlite3_context* context_;
  const functions::ImportCall& call_;
  Connection& connection_;
  Target target_;
  importer::Plan plan_{heap};
  importer::Merge merge_{plan_, connection_.refuse};
  bool is_merge_ = false;
  importer::Summary summary_;
};

Status read_call(Arguments arguments, functions::ImportCall& call, importer::Refusal& refuse) {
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
