// Puts a counting, failing allocator under SQLite. It is the only heap that the library can reach.
#pragma once

#include <gtest/gtest.h>

#include "support/library.hpp"

namespace reckon::test {

struct WatchedHeap {
  sqlite3_mem_methods real{};
  int requests = 0;
  int failing_request = 0;  // counted from 1, or 0 for none
  bool keeps_failing = false;
  int live_blocks = 0;
  sqlite3* interrupted =
      nullptr;  // If there is one, that request interrupts it, and does not fail.

  bool refuses() {
    if (++requests == failing_request && interrupted != nullptr) {
      sqlite3_interrupt(interrupted);
    }
    return failing_request != 0 && interrupted == nullptr &&
           (keeps_failing ? requests >= failing_request : requests == failing_request);
  }
};

inline WatchedHeap heap;

class Allocations : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  // Fails each allocation of `act` in turn, alone and with all that follow. Returns their number.
  template <class Prepare, class Act, class Check>
  int fail_each(Prepare prepare, Act act, Check check) {
    for (int request = 1;; ++request) {
      for (const bool keeps_failing : {false, true}) {
        const int live_before = heap.live_blocks;
        bool reached = false;
        {
          Database db("");
          prepare(db);
          heap.requests = 0;
          heap.failing_request = request;
          heap.keeps_failing = keeps_failing;
          const Outcome outcome = act(db);
          reached = heap.requests >= request;
          heap.failing_request = 0;
          check(db, outcome);
        }
        EXPECT_EQ(heap.live_blocks, live_before) << "a leak at allocation " << request;
        if (!reached || HasFailure()) {
          return request - 1;
        }
      }
    }
  }
};

}  // namespace reckon::test
