#include "read/date/iso.hpp"

namespace reckon::iso {
namespace {

constexpr std::size_t minutes_size = 16;
constexpr int minutes_per_day = 24 * 60;

// An offset's or a clock's HH:MM, from the word that ends with it.
bool read_minutes(Word last, Time& time) {
  return read_clock(last >> 24 | word_of("00000:00") >> 40 << 40, time);
}

// `last` ends with the offset.
bool move_to_utc(Word last, DateTime& value) {
  Time offset;
  if (!read_minutes(last, offset)) {
    return false;
  }
  const int west = byte_at(last, 2) == '-' ? 1 : -1;
  int minute = value.time.hour * 60 + value.time.minute + west * (offset.hour * 60 + offset.minute);
  if (minute < 0 || minute >= minutes_per_day) {
    Result<Date> next = add_days(value.date, west);
    if (!next) {
      return false;
    }
    value.date = *next;
    value.has_moved_day = true;
    minute -= west * minutes_per_day;
  }
  value.time.hour = minute / 60;
  value.time.minute = minute % 60;
  return true;
}

}  // namespace

std::optional<DateTime> read_other_time(std::string_view text, Date date) {
  DateTime value{date};
  const auto last_word = [&text] { return load_word(text.data() + text.size() - sizeof(Word)); };
  const Word last = last_word();
  const bool has_offset = byte_at(last, 2) == '+' || byte_at(last, 2) == '-';
  value.is_instant = has_offset || byte_at(last, 7) == 'Z';
  value.form = Form::timestamp;
  text.remove_suffix(has_offset ? 6 : static_cast<std::size_t>(value.is_instant));
  const bool has_time = text.size() == minutes_size
                            ? has_lead_in(text) && read_minutes(last_word(), value.time)
                            : read_time(text, value);
  return has_time && (!has_offset || move_to_utc(last, value)) ? std::optional{value}
                                                               : std::nullopt;
}

}  // namespace reckon::iso
