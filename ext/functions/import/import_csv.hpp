// import_csv(table, content [, option ...]): its arguments. ext/import plans the table, and the
// host's adapter writes it.
#pragma once

#include <cstddef>
#include <string_view>

#include "import/options.hpp"
#include "import/text/encoding.hpp"
#include "value/input.hpp"

namespace reckon::functions {

struct ImportCall {
  static constexpr const char* name = "import_csv";

  explicit ImportCall(const Heap& heap) : options(heap) {}

  // Takes each argument in turn. `bytes` are a blob's, or any other value as text.
  Status add(Storage storage, std::string_view bytes, importer::Refusal& refuse);

  // Comes after the last.
  Status check(importer::Refusal& refuse) const;

  std::string_view table;
  importer::Content content;
  importer::Options options;
  std::size_t arguments = 0;
};

}  // namespace reckon::functions
