// The adapter of import_csv, which is the one function that writes. The whole file is checked
// before the first write.
#include "functions/import/import_csv.hpp"
#include "import/file_records.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/import/table_writer.hpp"
#include "sqlite/import/transaction.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {
namespace {

Status import_file(sqlite3_context* context, const functions::ImportCall& call,
                   Connection& connection) {
  Target target(connection, call.table);
  RECKON_CHECK(target.find(functions::ImportCall::name));
  if (target.exists() && call.options.mode == importer::Mode::create) {
    return connection.refuse(
        "the table {} exists: add 'mode=merge' for a download that may overlap it, or "
        "'mode=append' to add every row",
        importer::Quoted{call.table});
  }
  const auto most_columns =
      static_cast<std::size_t>(sqlite3_limit(connection.db, SQLITE_LIMIT_COLUMN, -1));
  importer::Plan plan(heap);
  RECKON_CHECK(importer::make_plan(call.content, call.options, {target.columns(), most_columns},
                                   plan, connection.refuse));
  importer::Summary summary{.left_out = plan.roles.left_out};
  importer::FileRecords records(plan, summary.doubtful);
  TableWriter writer(connection, target, records);
  if (target.exists() && call.options.mode == importer::Mode::merge) {
    RECKON_CHECK(writer.merge("; to add every row, use 'mode=append'"));
  }
  RECKON_CHECK(writer.write(summary));

  // This may fail too, so it comes before the commit.
  GrowingText result(heap);
  importer::write_summary(result, summary, records.columns());
  RECKON_CHECK((result << '\0').status());
  copy_to_result(context, result.text().data());
  return success;
}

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
  Connection connection{sqlite3_context_db_handle(context),
                        importer::Refusal(functions::ImportCall::name)};
  functions::ImportCall call(heap);
  Status status = read_call({values, static_cast<std::size_t>(count)}, call, connection.refuse);
  Transaction transaction(connection);
  status = status ? transaction.open() : status;
  status = status ? transaction.close(import_file(context, call, connection)) : status;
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
