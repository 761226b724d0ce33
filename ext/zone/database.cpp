#include "zone/database.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "base/text.hpp"

namespace reckon {
namespace {

struct ZoneRow {
  std::string_view name;
  std::uint16_t changes;  // which follow those of the row before
  YearlyRule rule{};
};

struct LinkRow {
  std::string_view name;
  std::string_view target;
};

#include "zone/table.inc"

// The rows are laid out again while compiling, without pointers, each of which would add a
// relocation to the file and to every load.
struct Entry {
  std::array<char, 32> letters{};
  std::uint8_t size = 0;
  std::uint16_t first_change = 0;
  std::uint16_t changes = 0;
  YearlyRule rule;

  [[nodiscard]] constexpr std::string_view name() const { return {letters.data(), size}; }
};
static_assert(changes.size() <= UINT16_MAX);

class Directory {
 public:
  constexpr Directory() {
    std::uint16_t first_change = 0;
    for (const ZoneRow& row : zone_rows) {
      add(row.name, {.first_change = first_change, .changes = row.changes, .rule = row.rule});
      first_change += row.changes;
    }
    for (const LinkRow& row : link_rows) {
      add(row.name, *find(row.target));
    }
  }

  [[nodiscard]] constexpr const Entry* find(std::string_view name) const {
    const std::uint16_t number = slots_[slot_of(name)];
    return number != 0 ? &entries_[number - 1U] : nullptr;
  }

  // Zones come before links.
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

 private:
  // Where the name is, or would be.
  [[nodiscard]] constexpr std::size_t slot_of(std::string_view name) const {
    std::size_t slot = 0;
    for (const char c : name) {
      slot = slot * 33 + static_cast<unsigned char>(c | 0x20);
    }
    for (;; ++slot) {
      const std::uint16_t number = slots_[slot % slots_.size()];
      if (number == 0 || name == entries_[number - 1U].name() ||
          same_ignoring_case(name, entries_[number - 1U].name())) {
        return slot % slots_.size();
      }
    }
  }

  constexpr void add(std::string_view name, Entry entry) {
    entry.size = 0;
    for (const char letter : name) {
      entry.letters[entry.size++] = letter;
    }
    entries_[count_++] = entry;
    slots_[slot_of(name)] = count_;
  }

  std::array<Entry, zone_rows.size() + link_rows.size()> entries_{};
  std::array<std::uint16_t, 4096> slots_{};  // numbers of entries, from 1
  std::uint16_t count_ = 0;
};

constexpr Directory directory;

}  // namespace

std::string_view zone_release() { return release; }

std::optional<Zone> find_zone(std::string_view name) {
  const Entry* entry = directory.find(name);
  if (entry == nullptr) {
    return std::nullopt;
  }
  return Zone({changes.data() + entry->first_change, entry->changes},
              entry->rule.earlier.offset() != entry->rule.later.offset() ? &entry->rule : nullptr);
}

std::string_view zone_of_city(std::string_view city) {
  for (const Entry& entry : directory.entries()) {
    const std::string_view last = after(entry.name(), entry.name().rfind('/') + 1);
    if (std::equal(city.begin(), city.end(), last.begin(), last.end(), [](char c, char wanted) {
          return same_ignoring_case(c == ' ' ? '_' : c, wanted);
        })) {
      return entry.name();
    }
  }
  return {};
}

}  // namespace reckon
