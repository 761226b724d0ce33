#include "functions/reports/table.hpp"

#include "date/write.hpp"

namespace reckon {

Answer bucket_column(int index, const Buckets& buckets) {
  if (index == stop_column) {
    return buckets.stop() ? Answer(*buckets.stop()) : Answer(missing());
  }
  return index == start_column || buckets.period() == Period::day ? Answer(buckets.start())
                                                                  : Answer(buckets.label());
}

}  // namespace reckon
