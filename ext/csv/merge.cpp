#include "csv/merge.hpp"

#include <algorithm>

#include "csv/cell_date.hpp"
#include "csv/entries.hpp"
#include "decimal/real.hpp"

namespace reckon::csv {
namespace {

// The two bits of a span's first and last day, if the day is on them.
std::uint32_t ends_at(Date day, const Span& span, std::size_t index) {
  return ((day == span.first ? 1U : 0U) | (day == span.last ? 2U : 0U)) << (2 * index);
}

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
    : plan_(plan),
      refuse_(refuse),
      rows_(plan.room.heap()),
      counts_(plan.room.heap()),
      entries_(plan.room.heap()),
      spans_(plan.room.heap()),
      strays_(plan.room.heap()) {}

std::optional<Date> Merge::day_of(std::span<const Stored> row, const Span& span) const {
  const Stored& value = row[span.column];
  const DateHints hints{plan_.columns[span.column].order, true};
  const std::optional<DateTime> moment = value.storage == Storage::text
                                             ? datetime_in(value.text, hints, plan_.stated_order)
                                             : std::nullopt;
  return moment ? std::optional{moment->date} : std::nullopt;
}

Status Merge::read_file() {
  for (std::size_t i = 0; i < plan_.columns.size() && spans_.size() < most_spans; ++i) {
    RECKON_CHECK(plan_.columns[i].has_days ? spans_.push({i}) : success);
  }
  List<Stored> row(plan_.room.heap());
  RECKON_CHECK(row.resize(plan_.columns.size()));
  RECKON_CHECK(rows_.make_room(plan_.entries));
  RECKON_CHECK(counts_.resize(plan_.entries));
  RECKON_CHECK(entries_.resize(plan_.entries));
  Entries file(plan_, nullptr);
  for (std::uint32_t& entry : entries_) {
    RECKON_CHECK(file.next(row));
    RECKON_TRY(number, rows_.add(row));
    entry = number;
    ++counts_[number].in_file;
    for (Span& span : spans_) {
      const std::optional<Date> day = day_of(row, span);
      span.first = std::min(span.first, day.value_or(span.first));
      span.last = std::max(span.last, day.value_or(span.last));
      span.has_gaps = span.has_gaps || !day;
    }
  }
  // A column of one date may be the day of the download. But a file may also be of a single day.
  const bool has_several =
      std::ranges::any_of(spans_, [](auto& span) { return span.first < span.last; });
  const Span* end = std::remove_if(spans_.begin(), spans_.end(), [&](const Span& span) {
    return span.first > span.last ||
           (span.first == span.last && (has_several || span.column != plan_.layout.date_column));
  });
  return spans_.resize(static_cast<std::size_t>(end - spans_.begin()));
}

const Span* Merge::narrowest() const {
  const Span* found = std::ranges::find_if(spans_, [this](const Span& span) {
    return !span.has_gaps && plan_.columns[span.column].takes_dates();
  });
  return found == spans_.end() ? nullptr : found;
}

// Nothing if the row has no day, or one outside the file's.
std::optional<std::uint32_t> Merge::ends_of(std::span<const Stored> row) const {
  std::optional<std::uint32_t> ends;
  for (std::size_t i = 0; i < spans_.size(); ++i) {
    if (const std::optional<Date> day = day_of(row, spans_[i])) {
      if (*day < spans_[i].first || *day > spans_[i].last) {
        return std::nullopt;
      }
      ends = ends.value_or(0) | ends_at(*day, spans_[i], i);
    }
  }
  return ends;
}

Status Merge::meet(std::span<const Stored> row) {
  RECKON_TRY(number, rows_.find(row));
  if (number && counts_[*number].in_table < counts_[*number].in_file) {
    ++counts_[*number].in_table;
    return success;
  }
  const std::optional<std::uint32_t> ends = ends_of(row);
  if (!ends || std::ranges::find(strays_, *ends, &Stray::ends) != strays_.end()) {
    return success;
  }
  Stray stray{*ends};
  Writer out(std::span(stray.text).first(stray.text.size() - 1));
  write_row(out, row);
  return strays_.push(stray);
}

Result<std::uint32_t> Merge::ends_with_new_rows() const {
  List<Stored> row(plan_.room.heap());
  RECKON_CHECK(row.resize(plan_.columns.size()));
  Entries file(plan_, nullptr);
  std::uint32_t ends = 0;
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    RECKON_CHECK(file.next(row));
    ends |= is_repeated(entry) ? 0 : ends_of(row).value_or(0);
  }
  return ends;
}

Status Merge::check_agreement() {
  for (std::uint32_t& entry : entries_) {
    if (std::uint32_t& in_table = counts_[entry].in_table; in_table != 0) {
      --in_table;
      entry = repeated;
    }
  }
  if (strays_.empty()) {
    return success;
  }
  RECKON_TRY(ends, ends_with_new_rows());
  for (const Stray& stray : strays_) {
    if ((stray.ends & ~ends) == 0) {
      return refuse_(
          "the table has the row ({}), which the file lacks although it covers that day, so a "
          "merge could double or lose money: if the bank has changed that row, delete it; if the "
          "file is of another account, use another table; to add every row, use 'mode=append'",
          stray.text.data());
    }
  }
  return success;
}

}  // namespace reckon::csv
