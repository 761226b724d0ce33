#include "releases/operands.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <map>
#include <random>
#include <string_view>

namespace reckon::test {
namespace {

// A grammar. <name> is one of that rule's choices, which | separates, each # is a digit,
// and what follows a backslash is itself.
const std::map<std::string, std::string_view> rules{
    {"year", "202#|202#|19##|20##|####|0000|0001|9999"},
    {"mm", "01|02|03|04|05|06|07|08|09|10|11|12|12|02"},
    {"dd", "0#|1#|1#|2#|2#|01|28|29|30|31"},
    {"m", "<mm>|1|2|4|7|9"},
    {"d", "<dd>|1|3|4|9"},
    {"month",
     "Jan|feb|MAR|Apr.|May|June|Jul|July|Augu|Sept|Sep.|October|nov|December|Mar|Dec|Juli|dic|mai|"
     "okt.|août|Marc|Janu"},
    {"weekday", "Mon|Tue,|Wednesday,|Thu|Fri.|Sat,|sun"},
    {"iso day", "<year>-<mm>-<dd>"},
    {"day",
     "<iso day>|<iso day>|<year>/<m>/<d>|<year>.<m>.<d>|<year>. <m>. <d>.|<m>/<d>/<year>|"
     "<d>/<m>/<year>|<d>.<m>.<year>|<d>-<m>-<year>|<d>/<m>/##|<m>/<d>/##|<d>.<m>.##|##-<mm>-<dd>|"
     "<d> <month> <year>|<d>-<month>-<year>|<d>-<month>-##|<month> <d>, <year>|<d><month><year>|"
     "<year> <month> <d>|<d>th of <month> <year>|<month> <d>st <year>|<year><mm><dd>|"
     "<dd><mm><year>|<mm><dd><year>|##<mm><dd>|<year>-W##-#|<year>W###|<year>-###|"
     "<weekday> <d> <month> <year>|<weekday> <iso day>|<d>. <month> <year>"},
    {"period",
     "<year>-Q#|Q# <year>|<year>-<mm>|<mm>/<year>|<month> <year>|<year>-W##|FY<year>|<year>|"
     "#H##|<year>-H#|<month> '##|#Q##|T# <year>|Q# FY##|<year> <m> <d>|<d> <m> <year>|"
     "FY<year>-Q#|FY<year>-P<mm>|#Q<year>|<year>M<mm>|<year> <month>|"
     "<year>.<mm>|<year>年<m>月<d>日|<m>/ <d>'##|/Date(1############)/"},
    {"hh", "0#|1#|20|23|00|24"},
    {"sixty", "0#|1#|2#|3#|4#|5#|00|59"},
    {"fraction", "|||.#|.###|.######|.#########|.#######|,###|.000|.999999999|.###########"},
    {"iso clock", "<hh>:<sixty>:<sixty><fraction>"},
    {"clock",
     "<iso clock>|<iso clock>|<hh>:<sixty>|#:<sixty>|#:#:#|<m>:<sixty> <half>|<m><half>|"
     "<m>:<sixty>:<sixty> "
     "<half>|<hh><sixty><sixty>|00:00:00|<hh>.<sixty>|<hh>:<sixty>:<sixty>:###"},
    {"half", "AM|PM|am|p.m."},
    {"sign", "+|-|-|−"},
    {"offset", "<sign>0#:00|<sign>1#:30|<sign>0#00|<sign>0#|+00:00|-00:00|<sign>##:##|+05:30:15"},
    {"zone",
     "||||Z|z|<offset>|<offset>| <offset>| UTC| GMT<offset> (CEST)| <offset> CEST m=+#.###| EST|"
     " Europe/Paris|<offset>[Europe/Paris]| +0300 +03|[-4:EDT]|[Europe/Paris]| (a (b))|[0:GMT]"},
    {"lead", " | | |T|T|, | at |:|t|-|_"},
    {"date",
     "<iso day>|<iso day> <iso clock>|<iso day>T<iso clock><zone>|<iso day> <clock><zone>|<day>|"
     "<day>|<day><lead><clock><zone>|<day><lead><clock><zone>|<day><zone>|<period>|"
     "<year><mm><dd><hh><sixty><sixty><fraction><zone>|<month> <d> <iso clock><zone> <year><zone>|"
     "24#####|24#####.#####|<m><dd><year>|<year>###|1#########|1############|4####.###|epoch|now"},
    {"digits", "#|##|###|####|#####|#########|<digits><digits>|999999999|000"},
    {"plain", "<digits>|<digits>.##|<digits>.##|###.##|#.###|<digits>.<digits>|0.<digits>5|#.##5"},
    {"numeral",
     "<plain>|#,###.##|##.###,##|# ###,##|#'###.##|#,##,###.##|#,###|#.###.###|##,#|.##|##.|"
     "<plain>e<sign>#|<plain>E##|#,###,###|##,-|１２.５|#,#E+0#|'-#.#|=\"##.##\""},
    {"currency", "$|€|£|US$|kr.|zł|Fr.|CHF|usd|EUR|R$|円|XAU|CR|%|Rp|VND|R|TL|US $|$ CA|euro|\xA3"},
    {"number",
     "<plain>|<plain>|<plain>|-<plain>|-<plain>|<numeral>|<sign><numeral>|<numeral>-|(<numeral>)|"
     "<currency><numeral>|<currency> <sign><numeral>|<numeral> <currency>|(<currency><numeral>)|"
     "<currency> –.##|9223372036854775807|-9223372036854775808|<digits><digits><digits>.<digits>"},
    {"unit",
     "year|years|quarter|MONTH|months|week|day|days|days|hour|hours|minutes|second|seconds|"
     "milliseconds|microsecond|min|h"},
    {"term", "# <unit>|## <unit>|<sign>## <unit>|<digits><unit>|#.## seconds|0 <unit>|#.5 <unit>"},
    {"minus", "||-"},
    {"precision", "||(3)|(9)|(1)"},
    {"interval",
     "<term>|<term>|# days|<term> <term>|<term>, <term>|INTERVAL <term>|INTERVAL '<term>'|"
     "<minus>P#Y##M|P##D|P#W|PT#H##M|P#DT#H#M#.###S|P0Y0M#D|"
     "INTERVAL '<minus>## <hh>:<sixty>:<sixty><fraction>' DAY<precision> TO SECOND|"
     "INTERVAL '<minus>### <hh>:<sixty>:<sixty>' DAY(3) TO SECOND|"
     "INTERVAL <minus>'<digits>' <unit><precision>|interval '<minus>##-#' year to month|"
     "INTERVAL '##:<sixty>' HOUR TO MINUTE|INTERVAL '###.###' SECOND(3,2)|"
     "INTERVAL '#:<sixty>.###' MINUTE TO SECOND(1)|##:<sixty>:<sixty>|# days <iso clock>"},
    {"time", "<iso clock>|<iso clock>|<clock><zone>"},
    {"count", "#|#|##|-#|-##|###|#.0|<digits>|1e1"},
    {"calendar",
     "<m>|<m>|nrf|starts <month>|starts <month> <d>|4-4-5 ends last sat of <month>|"
     "5-4-4 ends sun nearest end of <month>|4-4-5 ends sun nearest end of dec|"
     "<calendar>, named by start|nrf named by end|ends <month>|iso|sun"},
    {"how",
     "dmy|dmy|mdy|MDY|ymd|wall|wall|unix|unix_ms|unix_us|unix_ns|apple|webkit|julian|excel|"
     "excel1904|yyyymmdd|yyyymm|yyyyddd|yyyy|dmy wall"},
    {"mark", ".|,|.|,|credit|, debit"},
    {"scale", "0|2|2|2|#|##|###"},
    {"rule", "clamp|month_end|spill|ERROR"},
    {"number type",
     "TINYINT|SMALLINT|INT|BIGINT|FLOAT|double precision|DECIMAL(12,2)|DECIMAL(12,2)|"
     "NUMERIC(1#,#)|decimal(##, #)|DECIMAL(#)|DECIMAL(60,20)|STRING"},
    {"type",
     "<number type>|<number type>|TEXT|DATE|TIME|TIMESTAMP|DATETIME|INTERVAL <unit><precision>|"
     "INTERVAL DAY TO SECOND|INTERVAL YEAR TO MONTH|INTERVAL HOUR TO MINUTE|"
     "INTERVAL HOUR TO SECOND(2)|INTERVAL MINUTE TO SECOND"},
    {"date type", "DATE|date|TIMESTAMP|STRING"},
    {"time type", "TIME|STRING"},
    {"max digits", "38|40|60|1000|###"},
    {"rounding", "half_up|half_even|HALF_DOWN|up|down|ceiling|floor"},
    {"places",
     "0|0.00|0.00|0,0|\\#,\\#\\#0.00|\\#.\\#\\#0,00|\\# \\#\\#0|\\#,\\#\\#,\\#\\#0.000|"
     "\\#.\\#\\#\\#|\\#,\\#\\#\\#|.00|0.\\#\\#"},
    {"ornament",
     "|||||$|€ |%|Rs.|,-|**|(|)| [EUR]|\\\\%|K|_|\"|\"%\"|_)|[Red]| ?/?|, \"K\"| (19% "
     "VAT)|&nbsp;|&\\#8364;|td>|Net: "},
    {"section", "<ornament><places><ornament>"},
    {"pattern", "<section>|<section>|<section>;<section>"},
    {"zone name",
     "Europe/Berlin|america/new_york|Asia/Kolkata|Australia/Lord_Howe|UTC|Z|EST5EDT|Etc/GMT+2|"
     "<offset>|CET"},
    {"clock rule", "error|earlier|later|compatible|FIRST"},
    {"entry", "[<rows>,\"<minus><plain>\"]|[<rows>,\"<minus>###.##\"]| [ <rows> , \"0\" ]"},
    {"rows", "1|1|2|1#|999999999999999999"},
    {"later days", "|,\"2024-01-<dd>\":<entry>|,\"2024-01-0#\":<entry>,\"2024-02-<dd>\":<entry>"},
    {"days",
     "{}|{\"2023-12-<dd>\":<entry><later days>}|{\"<iso day>\":<entry>}|"
     "{\"2023-<mm>-1#\":<entry>,\"2023-12-2#\":<entry><later days>}"},
    {"near day",
     "2023-12-<dd>|2024-01-<dd>|2024-01-0# <iso clock>|2023-<mm>-<dd>|2023|2024|FY2024|2023-Q4|"
     "FY2024-Q1|2024-01|2024-W0#"},
    {"last", "2024-<mm>-<dd>|2025|2025-Q1|# months|1 year|## days"},
    {"basis", "by days|by months|By Months"},
    {"grain", "year|half|quarter|Quarter|month|months|week|day"},
    {"option",
     "||||||dates=dmy|dates=mdy|dates=ymd|decimal=.|decimal=,|separator=;|lines=2-|header=no|"
     "text=Amount|encoding=windows-1252"},
    {"title", "|||Account;12345678\n|Statement of <iso day>\n\n|sep=;\n"},
    {"payee", "Alder|Rent|Café Größe|\"Birch, \"\"B\"\"\"|Store ###|||N/A|\"two\nlines\""},
    {"reference", "1###|1###|0##|TX####|"},
    {"point amount", "<minus>###.##|<minus>#.##|<minus>##|\"<minus>#,###.##\"|$##.##"},
    {"comma amount", "<minus>###,##|<minus>#,##|<minus>#.###,##|#.###|##,## €"},
    {"file day",
     "2024-01-<dd>|<dd>.01.2024|01/<dd>/2024|<dd>/01/24|<dd>.<mm>.25|<d> Jan 2024|"
     "2024-01-1# <hh>:<sixty>|202401<dd>|2024-01-1#T<hh>:30:00+02:00"},
    {"footer", "|||\n|End of statement\n|,Total,,###.##\n|;Summe;;##,##\n"},
    {"space", " |  |\t|\u00A0|\uFEFF|\u200E"},
    {"empty", "|null|NULL|\\\\N|NA|n/a| |-|–"},
};

class Maker {
 public:
  explicit Maker(char role) : role_(role), engine_(static_cast<unsigned>(role)) {}

  Operand make() {
    if (role_ == 'a' || role_ == 'f') {
      return role_ == 'a' ? account() : file();
    }
    switch (below(40)) {
      case 0:
        return below(4) == 0 ? Operand{Blob{"10"}} : Operand{};
      case 1:
        return expand("<empty>");
      case 2:
        return expand("<space>") + spelling() + expand("<space>");
      case 3:
      case 4:
      case 5:
        return damaged(spelling());
      case 6:
      case 7:
      case 8:
        return declared(spelling());
      default:
        return below(4) == 0 ? stored_as_number(spelling()) : spelling();
    }
  }

 private:
  std::size_t below(std::size_t limit) { return engine_() % limit; }

  std::string choose(std::string_view choices) { return expand(one_of(choices)); }

  std::string_view one_of(std::string_view choices) {
    std::vector<std::string_view> each;
    for (std::size_t bar = 0; bar != std::string_view::npos; choices.remove_prefix(bar + 1)) {
      bar = choices.find('|');
      each.push_back(choices.substr(0, bar));
    }
    return each[below(each.size())];
  }

  std::string expand(std::string_view pattern) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      if (pattern[i] == '<') {
        const std::size_t close = pattern.find('>', i);
        text += choose(rules.at(std::string(pattern.substr(i + 1, close - i - 1))));
        i = close;
      } else if (pattern[i] == '\\') {
        text += pattern[++i];
      } else {
        text += pattern[i] == '#' ? static_cast<char>('0' + below(10)) : pattern[i];
      }
    }
    return text;
  }

  std::string spelling() {
    static const std::vector<std::string> rule_of_role{
        "date",    "number",    "interval",   "time",  "count",    "calendar",   "how",
        "mark",    "scale",     "rule",       "unit",  "type",     "max digits", "rounding",
        "pattern", "zone name", "clock rule", "days",  "near day", "grain",      "last",
        "basis",   "",          "",           "option"};
    return choose(rules.at(rule_of_role.at(roles.find(role_))));
  }

  // Days, amounts and balances. Now and then a row is lost or doubled, or a figure is left out.
  std::string account() {
    std::string rows;
    auto balance = static_cast<int>(below(20));
    for (std::size_t day = 10, left = 1 + below(7); left > 0; --left, day += below(2)) {
      const int amount = below(8) == 0 ? 0 : static_cast<int>(below(19)) - 9;
      balance += amount;
      const std::string row = ",[\"2024-01-" + std::to_string(day) + "\"," +
                              (amount == 0 ? "null" : std::to_string(amount)) + "," +
                              (below(8) == 0 ? "null" : std::to_string(balance)) + "]";
      const std::size_t mishap = below(30);
      rows += mishap == 0 ? "" : row;
      rows += mishap == 1 ? row : "";
    }
    return "[" + rows.erase(0, 1) + "]";
  }

  // Its columns each keep to one spelling, but for some damage.
  std::string file() {
    const bool has_commas = below(2) == 0;
    const std::string day(one_of(rules.at("file day")));
    const std::string amount = has_commas ? "<point amount>" : "<comma amount>";
    const std::array<std::string, 4> references{"1###", "<reference>", "<reference>",
                                                amount + "|0##"};
    const std::vector<std::array<std::string, 2>> columns{
        {"Date", day},      {"Details", "<payee>"}, {"Ref", references[below(references.size())]},
        {"Amount", amount}, {"Value", day},         {"Fee", std::string("|") + amount}};
    const std::size_t width = 4 + below(3);
    const auto line = [&](std::size_t part) {
      std::string text;
      for (std::size_t i = 0; i < width; ++i) {
        text += choose(columns[i][part]) + (has_commas ? ',' : ';');
      }
      text.back() = '\n';
      return below(25) == 0 ? damaged(text) : text;
    };
    std::string text = expand("<title>") + (below(8) == 0 ? "" : line(0));
    for (std::size_t left = below(9); left > 0; --left) {
      text += line(below(30) == 0 ? 0 : 1);
    }
    text += expand("<footer>");
    return below(20) == 0 ? text.substr(0, below(text.size() + 1)) : text;
  }

  std::string damaged(std::string text) {
    constexpr std::string_view likely = "-.:/ Z09,'+(T";
    const char byte = below(4) == 0 ? static_cast<char>(below(256)) : likely[below(likely.size())];
    const std::size_t edit = below(3);
    return text.replace(below(text.size() + 1), edit == 0 ? 0 : 1, edit == 1 ? 0 : 1, byte);
  }

  std::string declared(const std::string& text) {
    const std::map<char, std::string_view> types{
        {'d', "<date type>"}, {'t', "<time type>"}, {'n', "<number type>"}, {'k', "<number type>"}};
    std::string literal = expand(types.contains(role_) ? types.at(role_) : "STRING") + " '";
    for (const char c : text) {
      literal.append(c == '\'' ? 2 : 1, c);
    }
    return literal + "'";
  }

  // As a column with numeric affinity would hold it, or some real nearby.
  Operand stored_as_number(const std::string& text) {
    if (text.find_first_not_of("0123456789.-") != std::string::npos ||
        text.find('-', 1) != std::string::npos) {
      return text;
    }
    const double real = std::strtod(text.c_str(), nullptr);
    if (text.find('.') == std::string::npos && below(4) != 0) {
      return std::int64_t{std::strtoll(text.c_str(), nullptr, 10)};
    }
    const auto milliseconds = static_cast<double>(below(86'400'000));
    const std::vector<double> reals{real,
                                    real,
                                    real,
                                    std::nextafter(real, 0),
                                    real / 7,
                                    real + milliseconds / 86'400'000,
                                    real + (milliseconds + 0.5) / 86'400'000,
                                    std::bit_cast<double>(engine_())};
    return reals[below(reals.size())];
  }

  char role_;
  std::mt19937_64 engine_;
};

}  // namespace

std::vector<Operand> operands_for(char role) {
  Maker maker(role);
  std::vector<Operand> operands(role == 'd' || role == 'n' || role == 'i' ? 200'000 : 10'000);
  for (Operand& operand : operands) {
    operand = maker.make();
  }
  return operands;
}

}  // namespace reckon::test
