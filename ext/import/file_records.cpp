#include "import/file_records.hpp"

#include "import/layout/cell_counts.hpp"

namespace reckon::importer {

FileRecords::FileRecords(const Plan& plan, ListedLines& doubtful)
    : plan_(plan), doubtful_(doubtful), entries_(plan.layout, plan.roles), store_(plan) {
  columns_ = plan.columns;
  size_ = plan.roles.entries;
}

void FileRecords::restart() {
  entries_ = {plan_.layout, plan_.roles};
  doubtful_.count = 0;
}

Result<std::size_t> FileRecords::next(std::span<Stored> values) {
  entries_.next(row_);
  bool is_doubtful = row_.line == plan_.roles.doubtful_total;
  bool has_date = !plan_.layout.date_column;
  for (std::size_t i = 0; i < values.size(); ++i) {
    is_doubtful = !store_.store(row_, i, columns_[i], values[i]) || is_doubtful;
    has_date = has_date || (i == plan_.layout.date_column && columns_[i].takes_dates() &&
                            values[i].storage != Storage::null);
  }
  if (is_doubtful || has_hidden_entry(row_, plan_) || (!has_date && is_undated_money())) {
    doubtful_.add({row_.line, row_.text});
  }
  RECKON_CHECK(store_.finish(row_, values));
  return row_.line;
}

bool FileRecords::is_undated_money() const {
  return plan_.dates.read(row_.text_at(*plan_.layout.date_column)) == nullptr &&
         count_cells(row_.cells).amounts != 0;
}

}  // namespace reckon::importer
