#include "import/merge/row_set.hpp"

#include <array>
#include <bit>
#include <cmath>

#include "base/digits.hpp"
#include "base/hash.hpp"
#include "base/text.hpp"

namespace reckon::importer {
namespace {

void write_value(GrowingText& out, const Stored& value) {
  Storage storage = value.storage;
  auto number = static_cast<Word>(value.integer);
  if (storage == Storage::real) {
    const bool is_whole = std::fabs(value.real) < 0x1p63 &&
                          static_cast<double>(static_cast<std::int64_t>(value.real)) == value.real;
    storage = is_whole ? Storage::integer : storage;
    number = is_whole ? static_cast<Word>(static_cast<std::int64_t>(value.real))
                      : std::bit_cast<Word>(value.real);
  }
  std::array<char, 1 + sizeof(Word)> bytes{static_cast<char>(storage)};
  if (storage == Storage::text) {
    store_word(&bytes[1], value.text.size());
    out << std::string_view(bytes.data(), 5) << value.text;  // No text has 2^32 bytes.
  } else {
    store_word(&bytes[1], number);
    const bool is_number = storage == Storage::integer || storage == Storage::real;
    out << std::string_view(bytes.data(), is_number ? bytes.size() : 1);
  }
}

}  // namespace

Status RowSet::reserve(std::size_t rows) {
  return slots_.resize(std::bit_ceil(rows + rows / 2 + 1));
}

Result<RowSet::Slot*> RowSet::place(std::span<const Stored> row) {
  const std::size_t start = start_of(ends_.size());
  bytes_.cut_to(start);
  for (const Stored& value : row) {
    write_value(bytes_, value);
  }
  RECKON_CHECK(bytes_.status());
  const std::string_view written = after(bytes_.text(), start);
  const auto hash = static_cast<std::uint32_t>(mixed(0, written));
  for (std::size_t at = hash;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.number_after == 0) {
      slot.hash = hash;
      return &slot;
    }
    if (slot.hash == hash && written == after(head(bytes_.text(), start_of(slot.number_after)),
                                              start_of(slot.number_after - 1))) {
      return &slot;
    }
  }
}

Result<std::uint32_t> RowSet::add(std::span<const Stored> row) {
  RECKON_TRY(slot, place(row));
  if (slot->number_after == 0) {
    RECKON_CHECK(ends_.push(bytes_.size()));
    slot->number_after = static_cast<std::uint32_t>(ends_.size());
  }
  return slot->number_after - 1;
}

Result<std::optional<std::uint32_t>> RowSet::find(std::span<const Stored> row) {
  RECKON_TRY(slot, place(row));
  return slot->number_after == 0 ? std::nullopt : std::optional{slot->number_after - 1};
}

}  // namespace reckon::importer
