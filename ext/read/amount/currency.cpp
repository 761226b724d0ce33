#include "read/amount/currency.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace reckon {
namespace {

// Each word ends with a space, and a longer one comes before its own beginning. Those that start
// with the same letter stand together, so that a word of prose is compared with few of them.
constexpr std::string_view symbols =
    "$ € £ ¥ ₹ ₩ ₽ ₺ ₴ ₪ ₫ ₱ ₦ ₡ ₲ ₵ "
    "₸ ₭ ₮ ₼ ₾ ₨ ₿ ฿ ৳ ៛ ֏ ¤ ＄ ￡ ￥ ￦ 円 元 원 "
    "AU$ A$ CA$ CN¥ C$ E£ Fr. Ft HK$ JP¥ Kr. Kr Kč MX$ NT$ NZ$ RD$ RM Rp. Rp Rs. Rs R$ "
    "SFr. S/. S/ S$ TL US$ Zł kr. kr zł Р р. د.إ. лв. лв руб. руб грн. грн ";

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

// For each byte, the stretch of that list that holds every symbol which starts with it.
constexpr auto with_initial = [] {
  std::array<std::array<std::uint16_t, 2>, 256> stretches{};
  for (std::size_t at = 0, end = 0; at < symbols.size(); at = end) {
    end = symbols.find(' ', at) + 1;
    auto& [first, stop] = stretches[static_cast<unsigned char>(symbols[at])];
    first = stop == 0 ? static_cast<std::uint16_t>(at) : first;
    stop = static_cast<std::uint16_t>(end);
  }
  return stretches;
}();

// The countries that write their money with a $. Not every country will do, since $5 MM and $5 BN
// are millions and billions, and CR is a credit.
constexpr std::string_view dollar_countries =
    "AR AU BB BM BR BS BZ CA CL CO CU CV DO EC FJ GY HK JM KY LR MX NA NI NT NZ RD SB SG SR SV TT "
    "TW US UY ZW";

bool take_currency_name(Scanner& in) {
  Scanner ahead = in;
  const std::string_view text = ahead.take_letters();
  const auto is = [text](std::string_view word) { return same_ignoring_case(text, word); };
  const bool is_there = is("lei") || is("euro") || is("euros");
  in = is_there ? ahead : in;
  return is_there;
}

// US $, or the country after the sign: $US and $ CA.
bool take_dollar_of_country(Scanner& in) {
  if (is_digit(in.peek(1))) {
    return false;
  }
  Scanner ahead = in;
  const bool is_sign_first = ahead.take_mark('$');
  const std::string_view country = ahead.take_letters();
  const bool is_there = country.size() == 2 && (is_sign_first || ahead.take_mark('$')) &&
                        is_listed(country, dollar_countries);
  in = is_there ? ahead : in;
  return is_there;
}

bool take_listed_symbol(Scanner& in) {
  const auto [first, stop] = with_initial[static_cast<unsigned char>(in.peek())];
  for (Scanner list(after(head(symbols, stop), first)); !list.at_end(); list.take(' ')) {
    const std::string_view word = list.take_while([](char c) { return c != ' '; });
    const bool splits_a_word = is_letter(word.back()) && is_letter(in.peek(word.size()));
    if (word.front() == in.peek() && !splits_a_word && in.rest().starts_with(word)) {
      in.take_bytes(word.size());
      return true;
    }
  }
  return false;
}

}  // namespace

bool take_currency_symbol(Scanner& in) {
  return take_dollar_of_country(in) || take_listed_symbol(in) || take_currency_name(in);
}

bool take_leading_currency_symbol(Scanner& in) {
  return take_currency_symbol(in) || (!is_letter(in.peek(1)) && in.take_exactly("R"));
}

bool take_currency_code(Scanner& in) {
  const std::array code{to_upper(in.peek()), to_upper(in.peek(1)), to_upper(in.peek(2))};
  const std::string_view word(code.data(), code.size());
  return Scanner(in).take_letters().size() == code.size() &&
         std::binary_search(sorted_codes.begin(), sorted_codes.end(), word) && in.take(word);
}

}  // namespace reckon
