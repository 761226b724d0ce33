#include "sqlite/import/table_writer.hpp"

#include <algorithm>

#include "date/write.hpp"
#include "import/columns/names.hpp"
#include "sqlite/import/inserter.hpp"

namespace reckon::sqlite {
namespace {

// Much of the time of an INSERT goes on starting and ending it.
constexpr int values_in_an_insert = 500;

// With fewer, preparing the long statement costs more than it saves.
constexpr std::size_t fewest_batches = 4;

}  // namespace

Status TableWriter::merge(const char* more_advice) {
  RECKON_CHECK(merge_.read_records());
  const std::span<const importer::Column> keys = records_.key_columns();
  Sql sql;
  sql << "SELECT " << Names{keys} << " FROM " << target_.name();
  const importer::Span* span = merge_.narrowest();
  if (span != nullptr) {
    const Name day{keys[span->column].name};
    sql << " WHERE " << day << " BETWEEN ?1 AND ?2 OR " << day << " IS NULL";
  }
  Statement select(connection_);
  RECKON_CHECK(select.prepare(sql));
  std::array<TextBuffer<16>, 2> days;
  if (span != nullptr) {
    days[0] << span->first;
    days[1] << span->last << '~';  // which comes after any time on that day
    const std::array<importer::Stored, 2> ends{
        {{.storage = Storage::text, .text = days[0].text()},
         {.storage = Storage::text, .text = days[1].text()}}};
    RECKON_CHECK(select.bind(0, ends));
  }
  List<importer::Stored> row(heap);
  RECKON_CHECK(row.resize(keys.size()));
  RECKON_CHECK(select.for_each_row([&]() -> Status {
    for (std::size_t i = 0; i < row.size(); ++i) {
      RECKON_CHECK(select.read(static_cast<int>(i), row[i]));
    }
    return merge_.meet(row);
  }));
  return merge_.check_agreement(more_advice);
}

Status TableWriter::write(importer::Summary& summary) {
  RECKON_CHECK(change_schema());
  const auto values = static_cast<std::size_t>(std::min(
      values_in_an_insert, sqlite3_limit(connection_.db, SQLITE_LIMIT_VARIABLE_NUMBER, -1)));
  const std::size_t rows = records_.size() - merge_.repeated_count();
  const std::size_t most = values / records_.columns().size();
  const std::size_t batch =
      target_.takes_batches() ? std::max<std::size_t>(std::min(most, rows / fewest_batches), 1) : 1;
  RECKON_CHECK(insert(rows / batch, batch));
  RECKON_CHECK(insert(rows % batch, 1));
  summary.added = added_;
  summary.repeated = merge_.repeated_count();
  return read_up_to(records_.size());  // A repeated record may be doubtful too.
}

// Makes the table, or adds the columns that it lacks.
Status TableWriter::change_schema() {
  const std::span<const importer::Column> columns = records_.columns();
  if (!target_.exists()) {
    Sql sql;
    sql << "CREATE TABLE " << target_.name();
    for (const importer::Column& column : columns) {
      sql << (&column == columns.data() ? "(" : ", ") << Definition{column};
    }
    return run(sql << ")");
  }
  for (const importer::Column& column : columns) {
    if (!importer::place_of(target_.columns(), column.name)) {
      RECKON_CHECK(run(Sql() << "ALTER TABLE " << target_.name() << " ADD COLUMN "
                             << Definition{column, target_.columns()[0].is_strict}));
    }
  }
  return success;
}

Status TableWriter::run(const Sql& sql) {
  Statement statement(connection_);
  RECKON_CHECK(statement.prepare(sql));
  const int status = statement.run();
  return status == SQLITE_OK ? Status(success) : connection_.failure(status);
}

Status TableWriter::insert(std::size_t batches, std::size_t rows) {
  if (batches == 0) {
    return success;
  }
  const std::size_t width = records_.columns().size();
  List<importer::Stored> values(heap);
  RECKON_CHECK(values.resize(rows * width));
  Inserter inserter(connection_, target_, records_.columns());
  RECKON_CHECK(inserter.prepare(rows));
  for (std::size_t batch = 0; batch < batches; ++batch) {
    const std::size_t first = read_;
    std::size_t line = 0;
    for (std::size_t i = 0; i < rows; ++i) {
      const std::span<importer::Stored> row = std::span(values).subspan(i * width, width);
      RECKON_TRY(its_line, next_new(row));
      RECKON_CHECK(inserter.bind(i, row));
      line = its_line;
    }
    const Result<std::size_t> added = inserter.insert(rows == 1 ? line : 0);
    if (!added) {
      return rows == 1 ? added.error() : name_failing_line(first, rows, added.error());
    }
    added_ += *added;
  }
  return success;
}

// Gives its line.
Result<std::size_t> TableWriter::next_new(std::span<importer::Stored> row) {
  for (;;) {
    RECKON_TRY(line, records_.next(row));
    if (!merge_.is_repeated(read_++)) {
      return line;
    }
  }
}

Status TableWriter::read_up_to(std::size_t count) {
  List<importer::Stored> row(heap);
  RECKON_CHECK(row.resize(records_.columns().size()));
  for (; read_ < count; ++read_) {
    if (const Result<std::size_t> line = records_.next(row); !line) {
      return line.error();
    }
  }
  return success;
}

// A batch that the table refused has added nothing, so its rows can be tried one at a time.
Error TableWriter::name_failing_line(std::size_t first, std::size_t rows, const Error& failure) {
  const int code = connection_.code & 0xFF;
  if (code != SQLITE_CONSTRAINT && code != SQLITE_MISMATCH && code != SQLITE_ERROR &&
      code != SQLITE_TOOBIG) {
    return failure;
  }
  records_.restart();
  read_ = 0;
  Status status = read_up_to(first);
  status = status ? insert(rows, 1) : status;
  return status ? failure : status.error();
}

}  // namespace reckon::sqlite
