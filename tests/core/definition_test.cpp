// A definition that cannot work is refused when it is compiled.
#include "functions/definition.hpp"

#include <gtest/gtest.h>

#include "functions/option_cache.hpp"

namespace reckon::test {
namespace {

Result<int> one_date(DateTime value) { return value.date.day; }
Result<int> with_origin(DateTime value, Origin /*origin*/) { return value.date.day; }
Result<int> with_zone(DateTime value, const Zone& /*zone*/) { return value.date.day; }
Result<int> with_unit(DateTime value, OwnUnit /*unit*/) { return value.date.day; }

TEST(Definition, TakesOnlyTheAritiesThatItsBodyHas) {
  EXPECT_TRUE((Takes<one_date, 1> && Takes<with_origin, 1, 2> && TakesAndHasUnit<with_unit, 1>));
  EXPECT_FALSE((Takes<one_date>));
  EXPECT_FALSE((Takes<one_date, 0, 1>));
  EXPECT_FALSE((Takes<one_date, 1, 2>));
  EXPECT_FALSE((Takes<with_zone, 1>));
  EXPECT_FALSE((Takes<with_unit, 1>));
  EXPECT_FALSE((TakesAndHasUnit<with_unit, 2>));
  EXPECT_FALSE((TakesAndHasUnit<one_date, 1>));
}

TEST(OptionCache, KnowsAnArgumentByItsStorageAndEveryByte) {
  const std::string long_text(97, 'x');
  const std::vector<Input> inputs{{Storage::text, "10"},  {Storage::text, "100"},
                                  {Storage::text, ""},    {Storage::integer, {}, 0},
                                  {Storage::real, {}, 0}, {Storage::real, {}, 0, 10},
                                  {Storage::text, "11"},  {Storage::integer, {}, 10}};
  OptionCache cache;
  EXPECT_EQ(cache.find<Scale>({}), nullptr);
  EXPECT_EQ(cache.find<Scale>({Storage::blob}), nullptr);
  int kept = 0;
  for (const Input& input : inputs) {
    EXPECT_EQ(cache.find<Scale>(input), nullptr);
    cache.keep(input, Scale{kept++});
  }
  cache.keep({Storage::text, long_text}, Scale{});
  EXPECT_EQ(cache.find<Scale>({Storage::text, long_text}), nullptr);
  for (int i = 0; i < kept; ++i) {
    EXPECT_EQ(cache.find<Scale>(inputs.at(i))->value.digits, i);
    EXPECT_EQ(cache.find<MaxDigits>(inputs.at(i)), nullptr);
  }
  cache.keep({Storage::text, "one more"}, Scale{});
  EXPECT_EQ(cache.find<Scale>(inputs.front()), nullptr);
}

}  // namespace
}  // namespace reckon::test
