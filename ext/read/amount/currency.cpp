#include "read/amount/currency.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace reckon {
namespace {

struct Sign {
  const char* text;
  const char* codes;
};

constexpr const char* dollars =
    "USD ARS AUD BBD BMD BND BRL BSD BZD CAD CLP COP CUC CUP CVE DOP FJD GYD HKD JMD KYD LRD MOP "
    "MXN NAD NIO NZD SBD SGD SRD TOP TTD TWD UYU WST XCD ZWG ZWL";
constexpr const char* pounds = "GBP EGP FKP GIP IEP LBP SDG SHP SSP SYP";
constexpr const char* yen = "JPY CNY CNH";
constexpr const char* won = "KRW KPW";
constexpr const char* rupees = "INR PKR LKR NPR MUR SCR";
constexpr const char* crowns = "DKK NOK SEK ISK";
constexpr const char* roubles = "RUB RUR BYN BYR";

// A longer sign comes before its own beginning. Those that start with the same byte stand together,
// so that a word of prose is compared with few of them.
// clang-format off
constexpr auto signs = std::to_array<Sign>({
    {"$", dollars}, {"€", "EUR"}, {"₹", "INR"}, {"₩", won}, {"₽", "RUB RUR"}, {"₺", "TRY TRL"},
    {"₴", "UAH"}, {"₪", "ILS"}, {"₫", "VND"}, {"₱", "PHP"}, {"₦", "NGN"}, {"₡", "CRC SVC"},
    {"₲", "PYG"}, {"₵", "GHS GHC"}, {"₸", "KZT"}, {"₭", "LAK"}, {"₮", "MNT"}, {"₼", "AZN"},
    {"₾", "GEL"}, {"₨", rupees}, {"₿", "XBT"}, {"£", pounds}, {"¥", yen}, {"¤", ""},
    {"฿", "THB"}, {"৳", "BDT"}, {"៛", "KHR"}, {"֏", "AMD"}, {"＄", dollars}, {"￡", pounds},
    {"￥", yen}, {"￦", won}, {"円", "JPY"}, {"元", "CNY CNH TWD HKD MOP"}, {"원", won},
    {"AU$", "AUD"}, {"A$", "AUD"}, {"CA$", "CAD"}, {"CN¥", "CNY CNH"}, {"C$", "CAD NIO"},
    {"E£", "EGP"}, {"Fr.", "CHF FRF BEF LUF XAF XOF XPF"}, {"Ft", "HUF"}, {"HK$", "HKD"},
    {"JP¥", "JPY"}, {"Kr.", crowns}, {"Kr", crowns}, {"Kč", "CZK"}, {"MX$", "MXN"},
    {"NT$", "TWD"}, {"NZ$", "NZD"}, {"RD$", "DOP"}, {"RM", "MYR"}, {"Rp.", "IDR"}, {"Rp", "IDR"},
    {"Rs.", rupees}, {"Rs", rupees}, {"R$", "BRL"}, {"SFr.", "CHF"}, {"S/.", "PEN"},
    {"S/", "PEN"}, {"S$", "SGD"}, {"TL", "TRY TRL"}, {"US$", "USD"}, {"Zł", "PLN PLZ"},
    {"kr.", crowns}, {"kr", crowns}, {"zł", "PLN PLZ"}, {"Р", roubles}, {"лв.", "BGN BGL"},
    {"лв", "BGN BGL"}, {"грн.", "UAH"}, {"грн", "UAH"}, {"р.", roubles}, {"руб.", roubles},
    {"руб", roubles}, {"د.إ.", "AED"},
    // The rest have readers of their own.
    {"R", "ZAR"}, {"lei", "RON ROL MDL"}, {"euro", "EUR"}, {"euros", "EUR"}});
// clang-format on

constexpr std::size_t rand_row = signs.size() - 4;

// ISO 4217, with its funds, metals and withdrawn codes, and some in common use such as RMB.
constexpr std::string_view codes =
    "ADP AED AFA AFN ALK ALL AMD ANG AOA AOK AON AOR ARA ARL ARM ARP ARS ATS AUD AWG AZM AZN BAD "
    "BAM BAN BBD BDT BEC BEF BEL BGL BGM BGN BGO BHD BIF BMD BND BOB BOL BOP BOV BRB BRC BRE BRL "
    "BRN BRR BRZ BSD BTN BUK BWP BYB BYN BYR BZD CAD CDF CHE CHF CHW CLE CLF CLP CNH CNX CNY COP "
    "COU CRC CSD CSK CUC CUP CVE CYP CZK DDM DEM DJF DKK DOP DZD ECS ECV EEK EGP ERN ESA ESB ESP "
    "ETB EUR FIM FJD FKP FRF GBP GEK GEL GHC GHS GIP GMD GNF GNS GQE GRD GTQ GWE GWP GYD HKD HNL "
    "HRD HRK HTG HUF IDR IEP ILP ILR ILS INR IQD IRR ISJ ISK ITL JMD JOD JPY KES KGS KHR KMF KPW "
    "KRH KRO KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LTT LUC LUF LUL LVL LVR LYD MAD MAF MCF MDC "
    "MDL MGA MGF MKD MKN MLF MMK MNT MOP MRO MRU MTL MTP MUR MVP MVR MWK MXN MXP MXV MYR MZE MZM "
    "MZN NAD NGN NIC NIO NLG NOK NPR NZD OMR PAB PEI PEN PES PGK PHP PKR PLN PLZ PTE PYG QAR RHD "
    "RMB ROL RON RSD RUB RUR RWF SAR SBD SCR SDD SDG SDP SEK SGD SHP SIT SKK SLE SLL SOS SRD SRG "
    "SSP STD STN SUR SVC SYP SZL THB TJR TJS TMM TMT TND TOP TPE TRL TRY TTD TWD TZS UAH UAK UGS "
    "UGX USD USN USS UYI UYP UYU UYW UZS VEB VED VEF VES VND VNN VUV WST XAD XAF XAG XAU XBA XBB "
    "XBC XBD XCD XCG XDR XEU XFO XFU XOF XPD XPF XPT XRE XSU XTS XUA XXX YDD YER YUD YUM YUN YUR "
    "ZAL ZAR ZMK ZMW ZRN ZRZ ZWD ZWG ZWL ZWR ";

constexpr auto sorted_codes = [] {
  std::array<std::string_view, codes.size() / 4> words;
  for (std::size_t i = 0; i < words.size(); ++i) {
    words[i] = head(after(codes, 4 * i), 3);
  }
  return words;
}();
static_assert(std::is_sorted(sorted_codes.begin(), sorted_codes.end()));

static_assert(1 + signs.size() + sorted_codes.size() <= currency_ids);

// The signs are numbered first, and then the codes.
constexpr Currency currency_at(std::size_t row) { return {static_cast<std::uint16_t>(row + 1)}; }

Currency find_code(std::string_view code) {
  const auto row =
      static_cast<std::size_t>(std::ranges::lower_bound(sorted_codes, code) - sorted_codes.begin());
  return row < sorted_codes.size() && sorted_codes[row] == code ? currency_at(signs.size() + row)
                                                                : Currency{};
}

std::string_view text_of(Currency currency) {
  const std::size_t row = currency.id - 1U;
  return row < signs.size() ? signs[row].text : sorted_codes[row - signs.size()];
}

// For each byte, the rows that hold every sign which starts with it.
constexpr auto with_initial = [] {
  std::array<std::array<std::uint8_t, 2>, 256> stretches{};
  for (std::uint8_t row = 0; row < rand_row; ++row) {
    auto& [first, stop] = stretches[static_cast<unsigned char>(*signs[row].text)];
    first = stop == 0 ? row : first;
    stop = static_cast<std::uint8_t>(row + 1);
  }
  return stretches;
}();

// The countries that write their money with a $, each with its code. Not every country will do,
// since $5 MM and $5 BN are millions and billions, and CR is a credit.
constexpr std::string_view dollar_countries =
    "AR=ARS AU=AUD BB=BBD BM=BMD BR=BRL BS=BSD BZ=BZD CA=CAD CL=CLP CO=COP CU=CUP CV=CVE DO=DOP "
    "EC=XCD FJ=FJD GY=GYD HK=HKD JM=JMD KY=KYD LR=LRD MX=MXN NA=NAD NI=NIO NT=TWD NZ=NZD RD=DOP "
    "SB=SBD SG=SGD SR=SRD SV=USD TT=TTD TW=TWD US=USD UY=UYU ZW=ZWL ";

Currency take_currency_name(Scanner& in) {
  Scanner ahead = in;
  const std::string_view text = ahead.take_letters();
  for (std::size_t row = rand_row + 1; row < signs.size(); ++row) {
    if (same_ignoring_case(text, signs[row].text)) {
      in = ahead;
      return currency_at(row);
    }
  }
  return {};
}

// US $, or the country after the sign: $US and $ CA.
Currency take_dollar_of_country(Scanner& in) {
  if (is_digit(in.peek(1))) {
    return {};
  }
  Scanner ahead = in;
  const bool is_sign_first = ahead.take_mark('$');
  const std::string_view country = ahead.take_letters();
  if (country.size() != 2 || !(is_sign_first || ahead.take_mark('$'))) {
    return {};
  }
  for (Scanner list(dollar_countries); !list.at_end(); list.take_bytes(7)) {
    if (Scanner(list).take(country)) {
      in = ahead;
      return find_code(head(after(list.rest(), 3), 3));
    }
  }
  return {};
}

Currency take_listed_symbol(Scanner& in) {
  const auto [first, stop] = with_initial[static_cast<unsigned char>(in.peek())];
  for (std::size_t row = first; row < stop; ++row) {
    const std::string_view sign = signs[row].text;
    const bool splits_a_word = is_letter(sign.back()) && is_letter(in.peek(sign.size()));
    if (!splits_a_word && in.take_exactly(sign)) {
      return currency_at(row);
    }
  }
  return {};
}

}  // namespace

Writer& operator<<(Writer& out, Currency currency) { return out << text_of(currency); }

Currency take_currency_symbol(Scanner& in) {
  Currency found = take_dollar_of_country(in);
  found = found ? found : take_listed_symbol(in);
  return found ? found : take_currency_name(in);
}

Currency take_leading_currency_symbol(Scanner& in) {
  const Currency found = take_currency_symbol(in);
  return !found && !is_letter(in.peek(1)) && in.take_exactly("R") ? currency_at(rand_row) : found;
}

Currency take_currency_code(Scanner& in) {
  const std::array code{to_upper(in.peek()), to_upper(in.peek(1)), to_upper(in.peek(2))};
  const Currency found = Scanner(in).take_letters().size() == code.size()
                             ? find_code({code.data(), code.size()})
                             : Currency{};
  in.take_bytes(found ? code.size() : 0);
  return found;
}

std::string_view codes_of(Currency currency) {
  if (!currency || currency.id <= signs.size()) {
    return currency ? signs[currency.id - 1U].codes : "";
  }
  return text_of(currency) == "RMB" ? "CNY" : text_of(currency);
}

bool is_francs(Currency currency) { return codes_of(currency).starts_with("CHF"); }

bool groups_by_point(Currency currency) {
  return is_listed(head(codes_of(currency), 3),
                   "ARS BRL CLP COP DKK EUR HUF IDR ISK NOK RON SEK TRY VND");
}

}  // namespace reckon
