#include "import/merge/merge.hpp"

#include <algorithm>

#include "decimal/real.hpp"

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

Merge::Merge(Records& records, const Heap& heap, Refusal& refuse)
    : records_(records),
      dates_(heap),
      refuse_(refuse),
      rows_(heap),
      counts_(heap),
      entries_(heap) {}

std::optional<Date> Merge::day_of(std::span<const Stored> row) {
  if (!span_ || row[span_->column].storage != Storage::text) {
    return std::nullopt;
  }
  const DateHints hints{records_.columns()[span_->column].order, true};
  const std::optional<DateTime> moment = dates_.datetime_in(row[span_->column].text, hints);
  return moment ? std::optional{moment->date} : std::nullopt;
}

Merge::Place Merge::place_of(int day) const {
  if (day == day_number(span_->first)) {
    return first_day;
  }
  return day == day_number(span_->last) ? last_day : inside;
}

Status Merge::read_records() {
  const std::span<const Column> keys = records_.key_columns();
  std::size_t most_dates = 0;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (keys[i].has_days && keys[i].dates > most_dates) {
      most_dates = keys[i].dates;
      span_ = widest_ = Span{i};
    }
  }
  List<Stored> row(counts_.heap());
  RECKON_CHECK(row.resize(records_.columns().size()));
  RECKON_CHECK(dates_.start(keys[widest_.column].stated_order, records_.size()));
  RECKON_CHECK(rows_.reserve(records_.size()));
  RECKON_CHECK(counts_.resize(records_.size()));
  RECKON_CHECK(entries_.resize(records_.size()));
  for (std::uint32_t& entry : entries_) {
    if (const Result<std::size_t> line = records_.next(row); !line) {
      return line.error();
    }
    const Key key = records_.key_of(std::span(row).first(keys.size()));
    RECKON_TRY(number, rows_.add(key.values));
    entry = number;
    ++counts_[number].in_file;
    counts_[number].must_agree = key.must_agree;
    if (const std::optional<Date> day = day_of(row)) {
      widest_.add(*day);
      counts_[number].day = day_number(*day);
      if (key.must_agree) {
        span_->add(*day);
      }
    } else if (span_ && row[span_->column].storage != Storage::null) {
      has_unread_day_ = true;
    }
  }
  if (widest_.first > widest_.last) {
    span_.reset();
  }
  overlaps_ = !span_;
  records_.restart();
  return success;
}

const Span* Merge::narrowest() const {
  return span_ && !has_unread_day_ && records_.columns()[span_->column].takes_dates() ? &widest_
                                                                                      : nullptr;
}

Status Merge::meet(std::span<const Stored> row) {
  const Key key = records_.key_of(row);
  RECKON_TRY(number, rows_.find(key.values));
  if (number && counts_[*number].in_table < counts_[*number].in_file) {
    ++counts_[*number].in_table;
    overlaps_ = overlaps_ || counts_[*number].day != no_day;
  } else if (const std::optional<Date> day = day_of(row);
             key.must_agree && day && *day >= span_->first && *day <= span_->last) {
    overlaps_ = true;
    if (Writer& stray = strays_[place_of(day_number(*day))]; stray.text().empty()) {
      write_row(stray, key.values);
    }
  }
  return success;
}

Status Merge::check_agreement(const char* more_advice) {
  std::array<bool, 3> must_agree{true, false, false};
  for (std::uint32_t& entry : entries_) {
    Count& count = counts_[entry];
    if (count.in_table != 0 && (overlaps_ || count.day != no_day)) {
      --count.in_table;
      entry = repeated;
      ++repeated_count_;
    } else if (count.day != no_day && count.must_agree) {
      must_agree[place_of(count.day)] = true;
    }
  }
  for (const Place place : {inside, first_day, last_day}) {
    if (must_agree[place] && !strays_[place].text().empty()) {
      return refuse_(
          "the table has the row ({}), which the file lacks although it covers that day, so a "
          "merge could double or lose money: if the bank has changed that row, delete it; if the "
          "file is of another account, use another table{}",
          strays_[place].text(), more_advice);
    }
  }
  return success;
}

}  // namespace reckon::importer
