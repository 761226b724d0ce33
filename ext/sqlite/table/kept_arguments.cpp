#include "sqlite/table/kept_arguments.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/hash.hpp"

namespace reckon {

Result<bool> KeptArguments::keep(std::span<const Input> arguments, const Heap& heap) {
  const bool repeats =
      size_ != 0 && !arguments[0].text.empty() && copies_[0].input.text == arguments[0].text;
  hash_.reset();
  for (size_ = repeats ? 1 : 0; size_ < arguments.size(); ++size_) {
    const Input& given = arguments[size_];
    Copy& copy = copies_[size_];
    if (given.storage == Storage::text && given.text.size() >= copy.capacity) {
      heap.release(std::exchange(copy.text, nullptr));
      copy.text = heap.allocate_array<char>(given.text.size() + 1);
      copy.capacity = copy.text != nullptr ? given.text.size() + 1 : 0;
    }
    if (given.storage == Storage::lost ||
        (given.storage == Storage::text && copy.text == nullptr)) {
      return no_memory();
    }
    if (given.storage == Storage::text) {
      *std::copy(given.text.begin(), given.text.end(), copy.text) = '\0';
    }
    copy.input = {given.storage, {copy.text, given.text.size()}, given.integer, given.real};
  }
  return repeats;
}

std::int64_t KeptArguments::hash() const {
  if (!hash_) {
    hash_ = 0;
    for (const Copy& copy : std::span(copies_).first(size_)) {
      const Input& input = copy.input;
      const double number = static_cast<double>(input.integer) + input.real;  // as 4 is 4.0
      const Storage kind = input.storage == Storage::real ? Storage::integer : input.storage;
      hash_ = mixed(mixed(*hash_, static_cast<Word>(kind) + 1), std::bit_cast<Word>(number));
      hash_ = mixed(*hash_, input.text);
    }
  }
  return static_cast<std::int64_t>(*hash_);
}

void KeptArguments::release(const Heap& heap) const {
  for (const Copy& copy : copies_) {
    heap.release(copy.text);
  }
}

}  // namespace reckon
