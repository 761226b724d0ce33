#include "support/allocations.hpp"

namespace reckon::test {

void Allocations::SetUp() {
  heap = {};
  sqlite3_shutdown();
  sqlite3_config(SQLITE_CONFIG_GETMALLOC, &heap.real);
  sqlite3_mem_methods watched = heap.real;
  watched.xMalloc = [](int size) {
    void* block = heap.refuses() ? nullptr : heap.real.xMalloc(size);
    heap.live_blocks += static_cast<int>(block != nullptr);
    return block;
  };
  watched.xRealloc = [](void* block, int size) {
    return heap.refuses() ? nullptr : heap.real.xRealloc(block, size);
  };
  watched.xFree = [](void* block) {
    --heap.live_blocks;
    heap.real.xFree(block);
  };
  ASSERT_EQ(sqlite3_config(SQLITE_CONFIG_MALLOC, &watched), SQLITE_OK);
  sqlite3_config(SQLITE_CONFIG_LOOKASIDE, 0, 0);
  sqlite3_initialize();
}

void Allocations::TearDown() {
  sqlite3_shutdown();
  sqlite3_config(SQLITE_CONFIG_MALLOC, &heap.real);
}

}  // namespace reckon::test
