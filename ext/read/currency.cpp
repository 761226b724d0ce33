#include "read/currency.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace reckon {
namespace {

// Each word ends with a space, and a longer one comes before its own beginning.
constexpr std::string_view symbols =
    "$ € £ ¥ ₹ ₩ ₽ ₺ ₴ ₪ ₫ ₱ ₦ ₡ ₲ ₵ "
    "₸ ₭ ₮ ₼ ₾ ₨ ₿ ฿ ৳ ៛ ֏ ¤ ＄ ￡ ￥ ￦ 円 元 원 "
    "US$ CA$ AU$ NZ$ HK$ MX$ NT$ RD$ A$ C$ R$ S$ CN¥ JP¥ E£ "
    "kr. kr zł Kč Ft lei лв. лв руб. руб грн. грн Rs. Rs Rp. Rp RM SFr. Fr. S/. S/ ";

// ISO 4217, with the withdrawn codes that ledgers still hold, and RMB.
constexpr std::string_view codes =
    "AED AFN ALL AMD ANG AOA ARS ATS AUD AWG AZN BAM BBD BDT BEF BGN BHD BIF BMD BND BOB BRL BSD "
    "BTN BWP BYN BYR BZD CAD CDF CHF CLF CLP CNH CNY COP CRC CUC CUP CVE CYP CZK DEM DJF DKK DOP "
    "DZD EEK EGP ERN ESP ETB EUR FIM FJD FKP FRF GBP GEL GHS GIP GMD GNF GRD GTQ GYD HKD HNL HRK "
    "HTG HUF IDR IEP ILS INR IQD IRR ISK ITL JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK "
    "LBP LKR LRD LSL LTL LUF LVL LYD MAD MDL MGA MKD MMK MNT MOP MRU MTL MUR MVR MWK MXN MYR MZN "
    "NAD NGN NIO NLG NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PTE PYG QAR RMB RON RSD RUB RWF SAR "
    "SBD SCR SDG SEK SGD SHP SIT SKK SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY "
    "TTD TWD TZS UAH UGX USD UYU UZS VED VEF VES VND VUV WST XAF XCD XCG XDR XOF XPF YER ZAR ZMW "
    "ZWG ZWL ";

constexpr auto sorted_codes = [] {
  std::array<std::string_view, codes.size() / 4> words;
  for (std::size_t i = 0; i < words.size(); ++i) {
    words[i] = head(after(codes, 4 * i), 3);
  }
  return words;
}();
static_assert(std::is_sorted(sorted_codes.begin(), sorted_codes.end()));

// Where the first symbol with each initial byte starts, or the end of the list.
constexpr auto first_with_initial = [] {
  std::array<std::uint16_t, 256> places{};
  places.fill(symbols.size());
  for (std::size_t at = symbols.size(); at-- > 0;) {
    if (at == 0 || symbols[at - 1] == ' ') {
      places[static_cast<unsigned char>(symbols[at])] = static_cast<std::uint16_t>(at);
    }
  }
  return places;
}();

}  // namespace

bool take_currency_symbol(Scanner& in) {
  Scanner list(after(symbols, first_with_initial[static_cast<unsigned char>(in.peek())]));
  for (; !list.at_end(); list.take(' ')) {
    const std::string_view word = list.take_while([](char c) { return c != ' '; });
    const bool splits_a_word = is_letter(word.back()) && is_letter(in.peek(word.size()));
    if (word.front() == in.peek() && !splits_a_word && in.rest().starts_with(word)) {
      in.take_bytes(word.size());
      return true;
    }
  }
  return false;
}

bool take_currency_code(Scanner& in) {
  const std::array code{to_upper(in.peek()), to_upper(in.peek(1)), to_upper(in.peek(2))};
  const std::string_view word(code.data(), code.size());
  return Scanner(in).take_letters().size() == code.size() &&
         std::binary_search(sorted_codes.begin(), sorted_codes.end(), word) && in.take(word);
}

}  // namespace reckon
