#include "import/columns/date_cache.hpp"

#include <algorithm>
#include <bit>

#include "base/hash.hpp"
#include "read/date/iso.hpp"

namespace reckon::importer {
namespace {

constexpr std::size_t shortest_kept = 6;
constexpr std::size_t longest_kept = 3 * sizeof(Word);
constexpr std::size_t most_slots = 16384;  // the days of 45 years

// Takes a last " 22:28:18" or " 22:28" off a text that has a digit before it.
std::optional<Time> take_clock(std::string_view& text) {
  constexpr std::size_t shortest_with_clock = 14;
  if (text.size() < shortest_with_clock || text[text.size() - 3] != ':') {
    return std::nullopt;
  }
  const Word last = load_word(text.data() + text.size() - sizeof(Word));
  const bool has_seconds = text[text.size() - 6] == ':';
  const std::string_view day = head(text, text.size() - (has_seconds ? 9 : 6));
  Time time;
  if (text[day.size()] != ' ' || !is_digit(day.back()) ||
      !iso::read_clock(has_seconds ? last : last >> 24 | word_of("     :00") >> 40 << 40, time)) {
    return std::nullopt;
  }
  text = day;
  return time;
}

// Whether a clock after it can change nothing else.
bool is_bare_day(const CellDate* date) {
  return date != nullptr && !date->has_time && !date->has_zone && !date->is_numbered;
}

}  // namespace

Status DateCache::start(FieldOrder stated, std::size_t file_size) {
  stated_ = stated;
  return slots_.resize(std::min(std::bit_ceil(file_size / 128 + 1), most_slots));
}

const CellDate* DateCache::read(std::string_view text) {
  if (std::string_view day = text; take_clock(day)) {
    if (const CellDate* date = read_day(day); is_bare_day(date)) {
      latest_ = *date;
      latest_.has_time = true;
      return &latest_;
    }
  }
  return read_day(text);
}

std::optional<DateTime> DateCache::datetime_in(std::string_view text, const DateHints& hints) {
  std::string_view day = text;
  const std::optional<Time> time = take_clock(day);
  const bool is_short = day.size() <= longest_kept && day.find(':') == std::string_view::npos;
  const CellDate* date = is_short && hints.order != FieldOrder::unstated ? read_day(day) : nullptr;
  if (!is_bare_day(date) || !date->fits[index_of(hints.order)]) {
    return importer::datetime_in(text, hints, stated_);
  }
  return DateTime{date->days[index_of(hints.order)], time.value_or(Time{}), 0,
                  time ? Form::timestamp : Form::date};
}

inline const CellDate* DateCache::read_day(std::string_view text) {
  const std::size_t size = text.size();
  if (size < shortest_kept || size > longest_kept) {
    return read_anew(text);
  }
  const char* const first = text.data();
  const Key key = size < sizeof(Word)
                      ? Key{load_word<4>(first), load_word<4>(first + size - 4), 0, size}
                      : Key{load_word(first), load_word(first + size - 8),
                            load_word(first + (size - 8) / 2), size};
  const auto hash = static_cast<std::size_t>(mixed(mixed(0, key[0]), key[1]) >> 8);
  Slot& slot = slots_[hash & (slots_.size() - 1)];
  if (slot.key[0] == key[0] && slot.key[1] == key[1] && slot.key[2] == key[2] &&
      slot.key[3] == size) {
    return &slot.date;
  }
  const CellDate* date = read_anew(text);
  if (date != nullptr && !date->has_time) {
    slot = {key, *date};
  }
  return date;
}

const CellDate* DateCache::read_anew(std::string_view text) {
  const std::optional<CellDate> date = read_cell_date(text, stated_);
  return date ? &(latest_ = *date) : nullptr;
}

}  // namespace reckon::importer
