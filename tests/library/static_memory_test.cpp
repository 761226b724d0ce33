// Connections can race only through the library's static memory, since all else is their own.
// This is a program of its own, so that nothing has loaded the library before.
#include <dlfcn.h>
#include <gtest/gtest.h>
#include <link.h>

#include <cstdint>
#include <functional>
#include <numeric>

#include "support/library.hpp"

namespace reckon::test {
namespace {

using Words = std::vector<std::uintptr_t>;

int copy_writable_segments(dl_phdr_info* object, std::size_t /*size*/, void* words) {
  for (int i = 0; std::string_view(object->dlpi_name) == library && i < object->dlpi_phnum; ++i) {
    const auto& segment = object->dlpi_phdr[i];
    if (segment.p_type == PT_LOAD && (segment.p_flags & PF_W) != 0) {
      // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers
      const auto* first = reinterpret_cast<std::uintptr_t*>(object->dlpi_addr + segment.p_vaddr);
      const std::size_t count = (segment.p_memsz + sizeof *first - 1) / sizeof *first;
      std::copy_n(first, count, std::back_inserter(*static_cast<Words*>(words)));
    }
  }
  return 0;
}

Words static_memory() {
  Words words;
  dl_iterate_phdr(copy_writable_segments, &words);
  return words;
}

TEST(StaticMemory, ChangesOnlyInTheTwoAtomicsThatNameTheHost) {
  ASSERT_NE(dlopen(library, RTLD_NOW), nullptr);
  const Words before = static_memory();
  Database db(library);
  EXPECT_EQ(failures_of(db, all_cases()), "");
  const Words after = static_memory();
  EXPECT_EQ(std::inner_product(before.begin(), before.end(), after.begin(), 0, std::plus(),
                               std::not_equal_to()),
            2);
}

}  // namespace
}  // namespace reckon::test
