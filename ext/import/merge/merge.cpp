#include "import/merge/merge.hpp"

#include <algorithm>

#include "decimal/real.hpp"
#include "import/columns/cell_date.hpp"
#include "import/file_records.hpp"

namespace reckon::importer {
namespace {

void write_row(Writer& out, std::span<const Stored> row) {
  for (const Stored& value : row) {
    // The buffer has room for one more value and the ellipsis.
    if (out.text().size() > 160) {
      out << ", ...";
      return;
    }
    out << (&value == row.data() ? "" : ", ");
    if (value.storage == Storage::text) {
      out << Quoted{value.text};
    } else if (value.storage == Storage::integer) {
      out << value.integer;
    } else if (value.storage == Storage::real) {
      out << Real{value.real};
    } else {
      out << (value.storage == Storage::null ? "NULL" : "a blob");
    }
  }
}

}  // namespace

Merge::Merge(const Plan& plan, Refusal& refuse)
    : plan_(plan), refuse_(refuse), rows_(plan.heap), counts_(plan.heap), entries_(plan.heap) {}

std::optional<Date> Merge::day_of(std::span<const Stored> row) const {
  if (!span_ || row[span_->column].storage != Storage::text) {
    return std::nullopt;
  }
  const DateHints hints{plan_.columns[span_->column].order, true};
  const std::optional<DateTime> moment =
      datetime_in(row[span_->column].text, hints, plan_.stated_order);
  return moment ? std::optional{moment->date} : std::nullopt;
}

Merge::Place Merge::place_of(int day) const {
  if (day == day_number(span_->first)) {
    return first_day;
  }
  return day == day_number(span_->last) ? last_day : inside;
}

Status Merge::read_file() {
  std::size_t most_dates = 0;
  for (std::size_t i = 0; i < plan_.columns.size(); ++i) {
    if (plan_.columns[i].has_days && plan_.columns[i].dates > most_dates) {
      most_dates = plan_.columns[i].dates;
      span_ = Span{i};
    }
  }
  List<Stored> row(plan_.heap);
  RECKON_CHECK(row.resize(plan_.columns.size()));
  RECKON_CHECK(rows_.reserve(plan_.entries));
  RECKON_CHECK(counts_.resize(plan_.entries));
  RECKON_CHECK(entries_.resize(plan_.entries));
  Entries file(plan_, nullptr);
  for (std::uint32_t& entry : entries_) {
    RECKON_CHECK(file.next(row));
    RECKON_TRY(number, rows_.add(row));
    entry = number;
    ++counts_[number].in_file;
    if (const std::optional<Date> day = day_of(row)) {
      span_->first = std::min(span_->first, *day);
      span_->last = std::max(span_->last, *day);
      counts_[number].day = day_number(*day);
    } else if (span_ && row[span_->column].storage != Storage::null) {
      has_unread_day_ = true;
    }
  }
  if (span_ && span_->first > span_->last) {
    span_.reset();
  }
  overlaps_ = !span_;
  return success;
}

const Span* Merge::narrowest() const {
  return span_ && !has_unread_day_ && plan_.columns[span_->column].takes_dates() ? &*span_
                                                                                 : nullptr;
}

Status Merge::meet(std::span<const Stored> row) {
  RECKON_TRY(number, rows_.find(row));
  if (number && counts_[*number].in_table < counts_[*number].in_file) {
    ++counts_[*number].in_table;
    overlaps_ = overlaps_ || counts_[*number].day != no_day;
  } else if (const std::optional<Date> day = day_of(row);
             day && *day >= span_->first && *day <= span_->last) {
    overlaps_ = true;
    if (Writer& stray = strays_[place_of(day_number(*day))]; stray.text().empty()) {
      write_row(stray, row);
    }
  }
  return success;
}

Status Merge::check_agreement() {
  std::array<bool, 3> must_agree{true, false, false};
  for (std::uint32_t& entry : entries_) {
    Count& count = counts_[entry];
    if (count.in_table != 0 && (overlaps_ || count.day != no_day)) {
      --count.in_table;
      entry = repeated;
    } else if (count.day != no_day) {
      must_agree[place_of(count.day)] = true;
    }
  }
  for (const Place place : {inside, first_day, last_day}) {
    if (must_agree[place] && !strays_[place].text().empty()) {
      return refuse_(
          "the table has the row ({}), which the file lacks although it covers that day, so a "
          "merge could double or lose money: if the bank has changed that row, delete it; if the "
          "file is of another account, use another table; to add every row, use 'mode=append'",
          strays_[place].text());
    }
  }
  return success;
}

}  // namespace reckon::importer
