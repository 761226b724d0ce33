// The importer's short cuts give what the whole grammar gives.
#include <gtest/gtest.h>

#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "date/write.hpp"
#include "import/columns/cell_amount.hpp"
#include "import/columns/date_cache.hpp"
#include "import/columns/prose.hpp"

namespace reckon::importer {
namespace {

constexpr Heap heap{std::malloc, std::free};
constexpr int tries = 200'000;

// Texts of one choice from each part.
void for_random_texts(const std::vector<std::vector<std::string>>& parts, const auto& check) {
  std::mt19937 engine(44);
  for (int i = 0; i < tries && !testing::Test::HasFailure(); ++i) {
    std::string text;
    for (const std::vector<std::string>& choices : parts) {
      text += choices[engine() % choices.size()];
    }
    check(std::string(trim(text)));
  }
}

std::string shown(const std::optional<CellAmount>& amount) {
  TextBuffer<100> out;
  if (amount) {
    out << amount->exact << ' ' << static_cast<std::int64_t>(amount->unit) << ' '
        << static_cast<int>(amount->numeral) << static_cast<int>(amount->mark)
        << static_cast<int>(amount->lone != 0 || amount->is_code || amount->is_long ||
                            amount->has_side);
  }
  return std::string(out.text());
}

std::string shown(const std::optional<DateTime>& moment) {
  TextBuffer<100> out;
  return moment ? std::string((out << *moment).text()) : "";
}

std::string shown(const CellDate* date) {
  TextBuffer<100> out;
  for (std::size_t i = 0; date != nullptr && i < date->days.size(); ++i) {
    out << (date->fits[i] ? date->days[i] : Date{1, 1, 1});
    for (const bool flag : {date->nearly_fits[i], date->has_short_year, date->starts_with_year,
                            date->is_dotted, date->is_numbered, date->has_time, date->has_zone}) {
      out << static_cast<int>(flag);
    }
  }
  return std::string(out.text());
}

TEST(CellShortCut, ReadsAnAmountAsTheGrammarDoes) {
  const std::vector<std::string> group{"", "", "", ",000", ".234", ",56", ".7890", "'123", ",1x3"};
  int taken = 0;
  for_random_texts({{"", "", "-", "$", "-$", "$-", "-$-", "+"},
                    {"", "0", "00", "7", "12", "012", "999", "2023", "20230713", "123456789012"},
                    group,
                    group,
                    {".", ",", ":"},
                    {"00", "07", "50", "5", "x1"}},
                   [&taken](const std::string& text) {
                     if (const std::optional<CellAmount> amount = read_usual_amount(text)) {
                       ++taken;
                       EXPECT_EQ(shown(amount), shown(read_cell_amount(text))) << text;
                       EXPECT_EQ(shown(amount), shown(read_cell_amount(text, DecimalMark::comma)));
                       EXPECT_FALSE(read_cell_date(text, FieldOrder::unstated)) << text;
                     }
                   });
  EXPECT_GT(taken, tries / 50);
}

TEST(CellShortCut, RemembersADateAsTheGrammarReadsIt) {
  const std::vector<std::string> mark{"-", "-", "/", ".", " ", " ", ""};
  for (const FieldOrder stated : {FieldOrder::unstated, FieldOrder::ymd}) {
    DateCache cache(heap);
    ASSERT_TRUE(cache.start(stated, 10'000));
    int dates = 0;
    for_random_texts(
        {{"", "", "", "Thu "},
         {"2023", "13", "07", "7", "30", "Jul"},
         mark,
         {"07", "02", "13", "Jul", "194"},
         mark,
         {"2023", "23", "13", "30"},
         {"", "", " 22:28", " 22:28:18", " 24:00", "T10:00", " 10:00 22:28", " +01:00", " 9:05"}},
        [&](const std::string& text) {
          const std::optional<CellDate> date = read_cell_date(text, stated);
          dates += static_cast<int>(date.has_value());
          EXPECT_EQ(shown(cache.read(text)), shown(date ? &*date : nullptr)) << text;
          for (const FieldOrder order : every_order) {
            EXPECT_EQ(shown(cache.datetime_in(text, {order})),
                      shown(datetime_in(text, {order}, stated)))
                << text;
          }
        });
    EXPECT_GT(dates, tries / 50);
  }
}

TEST(CellShortCut, TakesNoValueForProse) {
  ProseFilter filter;
  int prose = 0;
  for_random_texts({{"R",   "US",   "USD",   "usd",       "RM",         "rm", "SFr",
                     "May", "Mayo", "Mayor", "September", "Septembers", "M",  "Mo",
                     "Thu", "TX",   "Alder", "credit",    "euros",      "CR", "S"},
                    {"", " ", ".", "$", " $", "/", "-", "\u00E4rz ", "\u200E"},
                    {"5", "13, 2023", "13 Jul 2023", "1.50", "Store", ""}},
                   [&](const std::string& text) {
                     if (filter.is_prose(text)) {
                       ++prose;
                       EXPECT_FALSE(read_cell_amount(text)) << text;
                       EXPECT_FALSE(read_cell_date(text, FieldOrder::unstated)) << text;
                     }
                   });
  EXPECT_GT(prose, tries / 50);
}

}  // namespace
}  // namespace reckon::importer
