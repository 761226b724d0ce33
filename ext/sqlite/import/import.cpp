// The adapter of import_csv and import_bank, which are the only functions that write. The whole
// file is checked before the first write.
#include "functions/import/import_call.hpp"
#include "import/file_records.hpp"
#include "sqlite/heap.hpp"
#include "sqlite/import/currencies.hpp"
#include "sqlite/import/table_writer.hpp"
#include "sqlite/import/transaction.hpp"
#include "sqlite/registry.hpp"
#include "sqlite/results.hpp"

namespace reckon::sqlite {
namespace {

class Import {
 public:
  Import(sqlite3_context* context, const functions::ImportCall& call, Connection& connection)
      : context_(context), call_(call), connection_(connection), target_(connection, call.table) {}

  Status run() {
    RECKON_CHECK(target_.find(call_.name));
    return call_.options.takes_bank_options ? import_bank() : import_csv();
  }

 private:
  Status import_csv() {
    if (target_.exists() && call_.options.mode == importer::Mode::create) {
      return connection_.refuse(
          "the table {} exists: add 'mode=merge' for a download that may overlap it, or "
          "'mode=append' to add every row",
          importer::Quoted{call_.table});
    }
    RECKON_CHECK(make_plan({}));
    importer::FileRecords records(plan_, summary_.doubtful);
    return write(records, call_.options.mode == importer::Mode::merge,
                 "; to add every row, use 'mode=append'");
  }

  Status import_bank() {
    RECKON_CHECK(make_plan(importer::BankRecords::own_columns));
    importer::BankRecords records(plan_, summary_, connection_.refuse);
    RECKON_CHECK(records.open(call_.options));
    RECKON_CHECK(check_currencies(connection_, target_, records));
    return write(records, true, "");
  }

  Status make_plan(std::span<const std::string_view> own_columns) {
    const auto most =
        static_cast<std::size_t>(sqlite3_limit(connection_.db, SQLITE_LIMIT_COLUMN, -1));
    RECKON_CHECK(importer::make_plan(call_.content, call_.options,
                                     {target_.columns(), most, own_columns}, plan_,
                                     connection_.refuse));
    summary_.left_out = plan_.roles.left_out;
    return success;
  }

  Status write(importer::Records& records, bool merges, const char* more_advice) {
    TableWriter writer(connection_, target_, records);
    RECKON_CHECK(merges && target_.exists() ? writer.merge(more_advice) : success);
    RECKON_CHECK(writer.write(summary_));

    // This may fail too, so it comes before the commit.
    GrowingText result(heap);
    importer::write_summary(result, summary_, records.columns());
    RECKON_CHECK((result << '\0').status());
    copy_to_result(context_, result.text().data());
    return success;
  }

  sqlite3_context* context_;
  const functions::ImportCall& call_;
  Connection& connection_;
  Target target_;
  importer::Plan plan_{heap};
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

void import_file(sqlite3_context* context, Arguments arguments, bool is_bank) {
  functions::ImportCall call(heap, is_bank);
  Connection connection{sqlite3_context_db_handle(context), importer::Refusal(call.name)};
  Status status = read_call(arguments, call, connection.refuse);
  Transaction transaction(connection);
  status = status ? transaction.open() : status;
  status = status ? transaction.close(Import(context, call, connection).run()) : status;
  if (status.fault() == Fault::no_memory) {
    sqlite3_result_error_nomem(context);
  } else if (!status) {
    const std::string_view message = connection.refuse.message();
    sqlite3_result_error(context, message.data(), static_cast<int>(message.size()));
    sqlite3_result_error_code(context, connection.code);
  }
}

template <bool IsBank>
void add_function(Registry& registry) {
  static constexpr const char* name =
      IsBank ? functions::import_bank_name : functions::import_csv_name;
  registry.add(name, [](sqlite3* db) {
    const auto call = [](sqlite3_context* context, int count, sqlite3_value** values) {
      import_file(context, {values, static_cast<std::size_t>(count)}, IsBank);
    };
    // No view, trigger or schema that came with a database may call what writes.
    return sqlite3_create_function_v2(db, name, -1, SQLITE_UTF8 | SQLITE_DIRECTONLY, nullptr, call,
                                      nullptr, nullptr, nullptr);
  });
}

}  // namespace

void add_import(Registry& registry) {
  add_function<false>(registry);
  add_function<true>(registry);
}

}  // namespace reckon::sqlite
