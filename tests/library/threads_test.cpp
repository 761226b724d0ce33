#include <gtest/gtest.h>

#include <latch>
#include <thread>

#include "support/library.hpp"

namespace reckon::test {
namespace {

TEST(Threads, LoadAndQueryManyConnectionsAtOnce) {
  constexpr int threads = 6;
  constexpr int connections_each = 4;
  const std::vector<Case> cases = all_cases();
  std::vector<std::string> reports(threads);
  std::latch start(threads);
  sqlite3_initialize();
  std::vector<std::thread> workers;
  workers.reserve(threads);
  for (std::string& report : reports) {
    workers.emplace_back([&] {
      start.arrive_and_wait();
      for (int i = 0; i < connections_each; ++i) {
        Database db(library);
        report += failures_of(db, cases);
        report += db.text(
                      "SELECT typed_sum(quarter(start, 'starts oct')) FROM "
                      "quarter_buckets('2001-01-01', '2100-12-31')") +
                  ";";
      }
    });
  }
  for (std::thread& worker : workers) {
    worker.join();
  }
  EXPECT_EQ(reports, std::vector<std::string>(threads, "1000;1000;1000;1000;"));
}

}  // namespace
}  // namespace reckon::test
