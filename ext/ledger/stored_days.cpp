#include "ledger/stored_days.hpp"

#include <algorithm>
#include <utility>

#include "date/write.hpp"
#include "read/amount/printed_numeral.hpp"
#include "read/amount/short_cut.hpp"
#include "read/date/iso.hpp"

namespace reckon {
namespace {

// No day takes fewer bytes, with the comma or the brace before it.
constexpr std::size_t shortest_day = std::string_view(R"(,"2023-07-13":[1,"0"])").size();

constexpr std::string_view opening_key = R"("opening")";

std::size_t size_of(const Number& total) {
  const int marks = static_cast<int>(total.sign() < 0) + static_cast<int>(total.scale() > 0);
  return static_cast<std::size_t>(std::max(total.precision(), total.scale() + 1) + marks);
}

}  // namespace

Result<HeapText> write_days(const std::optional<Number>& opening, const DayTable& days,
                            const Heap& heap) {
  if (opening && opening->is_longer_than(max_precision)) {
    return too_many_digits();
  }
  std::uint64_t size = sizeof "{}" + (opening ? opening_key.size() + 3 + size_of(*opening) : 0);
  RECKON_CHECK(days.for_each([&size](const DayTotal& day) {
    size += shortest_day - 2 + static_cast<std::size_t>(digit_count(magnitude(day.count))) +
            size_of(day.total);
    return day.total.is_longer_than(max_precision) ? too_many_digits() : Status(success);
  }));
  char* text =
      size <= SIZE_MAX ? heap.allocate_array<char>(static_cast<std::size_t>(size)) : nullptr;
  if (text == nullptr) {
    return no_memory();
  }
  Writer out({text, static_cast<std::size_t>(size)});
  out << '{';
  if (opening) {
    out << opening_key << ":\"" << *opening << '"';
  }
  static_cast<void>(days.for_each([&out](const DayTotal& day) {
    out << (out.text().size() == 1 ? "\"" : ",\"") << day.date << "\":[" << day.count << ",\""
        << day.total << "\"]";
    return Status(success);
  }));
  out << '}' << '\0';
  return HeapText{text};
}

std::size_t most_days_in(std::string_view json) {
  const auto brackets = static_cast<std::size_t>(std::count(json.begin(), json.end(), '['));
  return std::min(brackets, json.size() / shortest_day);
}

template <class More>
Error DayReader::needs(const char* what, More more) const {
  return invalid("should come from daily_totals: at byte {} it needs {}{}",
                 static_cast<std::int64_t>(in_.since(start_).size() + 1), what, more);
}

Result<std::optional<Number>> DayReader::opening(DecimalBuffer& buffer) {
  RECKON_CHECK(expect('{'));
  skip_space();
  if (!in_.take_exactly(opening_key)) {
    return std::optional<Number>();
  }
  has_member_ = true;
  RECKON_CHECK(expect(':'));
  RECKON_CHECK(expect('"'));
  RECKON_TRY(amount, take_total(buffer));
  return amount;
}

Result<std::optional<DayTotal>> DayReader::next(DecimalBuffer& buffer) {
  if (take_mark('}')) {
    skip_space();
    return in_.at_end() ? Result<std::optional<DayTotal>>(std::nullopt) : needs("its end");
  }
  if (std::exchange(has_member_, true) && !take_mark(',')) {
    return needs("a , or a }");
  }
  RECKON_CHECK(expect('"'));
  RECKON_TRY(date, take_date());
  RECKON_CHECK(expect(':'));
  RECKON_CHECK(expect('['));
  RECKON_TRY(count, take_count());
  RECKON_CHECK(expect(','));
  RECKON_CHECK(expect('"'));
  RECKON_TRY(total, take_total(buffer));
  RECKON_CHECK(expect(']'));
  return DayTotal{date, count, total};
}

void DayReader::skip_space() {
  in_.take_while([](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; });
}

bool DayReader::take_mark(char mark) {
  skip_space();
  return in_.take(mark);
}

Status DayReader::expect(char mark) {
  return take_mark(mark) ? Status(success) : needs("a ", mark);
}

Result<Date> DayReader::take_date() {
  Date date;
  if (in_.peek(iso::date_size) != '"' || !iso::read_date(in_.rest().data(), date)) {
    return needs("a day as YYYY-MM-DD");
  }
  if (last_ && date <= *last_) {
    return needs("a later day than the one before");
  }
  in_.take_bytes(iso::date_size + 1);
  last_ = date;
  return date;
}

Result<std::int64_t> DayReader::take_count() {
  skip_space();
  Scanner ahead = in_;
  const Digits count = ahead.take_digits();
  if (!count.has_size(1, int64_digits) || count.text.front() == '0') {
    return needs("a count above zero, of up to 18 digits");
  }
  in_ = ahead;
  return count.value;
}

Result<Number> DayReader::take_total(DecimalBuffer& buffer) {
  Scanner ahead = in_;
  const std::string_view text = ahead.take_while([](char c) { return c != '"'; });
  const std::optional<PrintedNumeral> numeral = split_printed_numeral(text);
  if (!numeral || !ahead.take('"')) {
    return needs("a total such as -1234.50, in quotes");
  }
  const std::optional<SmallDecimal> small = read_plain_decimal(text);
  if (!small && !buffer.emptied().assign_digits(text, numeral->exponent(), numeral->has_minus)) {
    return needs("a total with no more digits than ", max_precision);
  }
  in_ = ahead;
  return small ? Number(*small) : Number(&buffer.decimal);
}

}  // namespace reckon
