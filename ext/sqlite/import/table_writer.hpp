// Writes records to an import's table, which it makes if there is none.
#pragma once

#include "import/merge/merge.hpp"
#include "import/summary.hpp"
#include "sqlite/import/target.hpp"

namespace reckon::sqlite {

class TableWriter {
 public:
  TableWriter(Connection& connection, const Target& target, importer::Records& records)
      : connection_(connection), target_(target), records_(records) {}

  // Finds the records that the table has already, which are then not written.
  Status merge(const char* more_advice);

  // Counts the records in the summary.
  Status write(importer::Summary& summary);

 private:
  Status change_schema();
  Status run(const Sql& sql);
  Status insert(std::size_t batches, std::size_t rows);
  Result<std::size_t> next_new(std::span<importer::Stored> row);
  Status read_up_to(std::size_t count);
  Error name_failing_line(std::size_t first, std::size_t rows, const Error& failure);

  Connection& connection_;
  const Target& target_;
  importer::Records& records_;
  importer::Merge merge_{records_, heap, connection_.refuse};
  std::size_t read_ = 0;  // records so far
  std::size_t added_ = 0;
};

}  // namespace reckon::sqlite
