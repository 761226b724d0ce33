// A definition that cannot work is refused when it is compiled.
#include "functions/definition.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

#include "functions/dates/parameters.hpp"
#include "functions/dates/zone_parameters.hpp"
#include "functions/exact/parameters.hpp"
#include "functions/option_cache.hpp"

namespace reckon::test {
namespace {

Result<int> one_date(DateTime value) { return value.date.day; }
Result<int> with_origin(DateTime value, Origin /*origin*/) { return value.date.day; }
Result<int> with_zone(DateTime value, const Zone& /*zone*/) { return value.date.day; }
Result<int> with_unit(DateTime value, OwnUnit /*unit*/) { return value.date.day; }

TEST(Definition, TakesOnlyTheAritiesThatItsBodyHas) {
  EXPECT_TRUE((Takes<one_date, 1> && Takes<with_origin, 1, 2> && Takes<with_unit, 1>));
  EXPECT_FALSE((Takes<one_date>));
  EXPECT_FALSE((Takes<one_date, 0, 1>));
  EXPECT_FALSE((Takes<one_date, 1, 2>));
  EXPECT_FALSE((Takes<with_zone, 1>));
  EXPECT_FALSE((Takes<with_unit, 2>));
}

TEST(Definition, IsGivenAUnitExactlyIfItsBodyWantsOne) {
  EXPECT_TRUE((std::constructible_from<Scalar<with_unit, 1>, const char*, const Unit*>));
  EXPECT_TRUE((std::constructible_from<Scalar<one_date, 1>, const char*>));
  EXPECT_FALSE((std::constructible_from<Scalar<with_unit, 1>, const char*>));
  EXPECT_FALSE((std::constructible_from<Scalar<one_date, 1>, const char*, const Unit*>));
}

TEST(OptionCache, KeepsEachTypeApartAndOnlyWhatWasRead) {
  const Input fifty{Storage::integer, {}, 50};
  const Input too_many{Storage::integer, {}, 5000};
  constexpr Heap heap{std::malloc, std::free};
  OptionCache cache;
  Scale scale;
  MaxDigits digits;
  EXPECT_TRUE(
      cache.read_and_keep(fifty, {[](std::size_t) -> void* { return nullptr; }, std::free}, scale));
  EXPECT_EQ(scale.digits, 50);
  EXPECT_EQ(cache.find<Scale>(fifty), nullptr);
  EXPECT_TRUE(cache.read_and_keep(fifty, heap, scale));
  EXPECT_EQ(cache.find<MaxDigits>(fifty), nullptr);
  EXPECT_TRUE(cache.read_and_keep(fifty, heap, digits));
  EXPECT_EQ(cache.find<Scale>(fifty)->value.digits, 50);
  EXPECT_FALSE(cache.read_and_keep(too_many, heap, scale));
  EXPECT_EQ(cache.find<Scale>(too_many), nullptr);
  cache.release(heap);
}

TEST(OptionCache, KnowsAnArgumentByItsStorageAndEveryByte) {
  const std::string long_text(97, 'x');
  const std::vector<Input> inputs{{Storage::text, "10"},  {Storage::text, "100"},
                                  {Storage::text, ""},    {Storage::integer, {}, 0},
                                  {Storage::real, {}, 0}, {Storage::real, {}, 0, 10},
                                  {Storage::text, "11"},  {Storage::integer, {}, 10}};
  RecentReadings<Scale> cache;
  EXPECT_EQ(cache.find({}), nullptr);
  EXPECT_EQ(cache.find({Storage::blob}), nullptr);
  int kept = 0;
  for (const Input& input : inputs) {
    EXPECT_EQ(cache.find(input), nullptr);
    cache.keep(input, Scale{kept++});
  }
  cache.keep({Storage::text, long_text}, Scale{});
  EXPECT_EQ(cache.find({Storage::text, long_text}), nullptr);
  for (int i = 0; i < kept; ++i) {
    EXPECT_EQ(cache.find(inputs.at(i))->value.digits, i);
  }
  cache.keep({Storage::text, "one more"}, Scale{});
  EXPECT_EQ(cache.find(inputs.front()), nullptr);
}

}  // namespace
}  // namespace reckon::test
