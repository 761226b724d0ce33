#include "decimal/currency.hpp"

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

// Looks only at the words that start with `initial`, as this runs on all text that is not clean.
bool take_listed(Scanner& in, std::string_view list, char initial, bool any_case) {
  if (initial == ' ') {
    return false;
  }
  constexpr std::size_t nowhere = std::string_view::npos;
  for (std::size_t at = list.find(initial); at != nowhere; at = list.find(initial, at + 1)) {
    if (at != 0 && list[at - 1] != ' ') {
      continue;
    }
    const std::string_view word = head(after(list, at), list.find(' ', at) - at);
    const bool splits_a_word = is_letter(word.back()) && is_letter(in.peek(word.size()));
    if (!splits_a_word && (any_case || in.rest().starts_with(word)) && in.take(word)) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool take_currency_symbol(Scanner& in) { return take_listed(in, symbols, in.peek(), false); }

bool take_currency_code(Scanner& in) {
  return Scanner(in).take_letters().size() == 3 &&
         take_listed(in, codes, to_upper(in.peek()), true);
}

}  // namespace reckon
