#include "functions/reports/kept_arguments.hpp"

#include <algorithm>
#include <utility>

namespace reckon {

Result<bool> KeptArguments::keep(std::span<const Input> arguments, const Heap& heap) {
  const bool repeats =
      size_ != 0 && !arguments[0].text.empty() && copies_[0].input.text == arguments[0].text;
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

void KeptArguments::release(const Heap& heap) const {
  for (const Copy& copy : copies_) {
    heap.release(copy.text);
  }
}

}  // namespace reckon
