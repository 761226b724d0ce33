// The arguments of import_csv(table, content [, option ...]) and of import_bank. ext/import plans
// the table, and the host's adapter writes it.
#pragma once

#include <cstddef>
#include <string_view>

#include "import/options.hpp"
#include "import/text/encoding.hpp"
#include "value/input.hpp"

namespace reckon::functions {

inline constexpr const char* import_csv_name = "import_csv";
inline constexpr const char* import_bank_name = "import_bank";

struct ImportCall {
  ImportCall(const Heap& heap, bool is_bank)
      : name(is_bank ? import_bank_name : import_csv_name), options(heap, is_bank) {}

  // Takes each argument in turn. `bytes` are a blob's, or any other value as text.
  Status add(Storage storage, std::string_view bytes, importer::Refusal& refuse);

  // Comes after the last.
  Status check(importer::Refusal& refuse) const;

  const char* name;
  std::string_view table;
  importer::Content content;
  importer::Options options;
  std::size_t arguments = 0;
};

}  // namespace reckon::functions
