// The words of banks' exports, by language. They are model-labelled from real files. Each is in
// lower case and has no accents, and bars part them. A new language is a few more rows.
#pragma once

#include <array>
#include <string_view>

#include "import/bank/words.hpp"

namespace reckon::importer {

struct VocabularyRow {
  Meaning meaning;
  std::string_view words;
};

// clang-format off
inline constexpr auto vocabulary = std::to_array<VocabularyRow>({
    // English
    {Meaning::balance, "balance|bal"},
    {Meaning::money_in, "credit|deposit|inflow|in"},
    {Meaning::money_out, "debit|withdraw|outflow|out"},
    {Meaning::amount, "amount|amt"},
    {Meaning::aside, "original|foreign|detail|individual|fee|fees|tax|tip|rate|price|local"},
    {Meaning::currency, "currency|ccy|cur|coin|asset"},
    {Meaning::state, "status|state"},
    {Meaning::kind, "type|kind"},
    {Meaning::booked, "booking|booked|posted|posting|post|completed"},
    {Meaning::value_date, "value"},
    {Meaning::side_in, "c|cr|crdt|credit|deposit|inflow|income|in"},
    {Meaning::side_out, "d|db|dr|dbit|debit|withdrawal|outflow|expense|out"},
    {Meaning::not_booked, "pending|failed|declined|denied|reverted|cancelled|canceled|rejected"},
    {Meaning::opening, "opening balance|beginning balance|starting balance|previous balance|"
                       "initial balance|balance brought forward|balance b f|brought forward"},
    {Meaning::closing, "closing balance|ending balance|final balance|balance carried forward|"
                       "balance c f|carried forward"},
    {Meaning::total, "total|totals|subtotal|grand total"},
    // German
    {Meaning::balance, "saldo|kontostand"},
    {Meaning::money_in, "gutschrift|haben|eingang|einnahme"},
    {Meaning::money_out, "belastung|lastschrift|soll|ausgang|ausgabe"},
    {Meaning::amount, "betrag|umsatz"},
    {Meaning::aside, "fremd|einzel|gebuhr|steuer|ursprung"},
    {Meaning::currency, "wahrung|waehrung"},
    {Meaning::kind, "typ|art"},
    {Meaning::booked, "buchung"},
    {Meaning::value_date, "valuta|wertstellung"},
    {Meaning::side_in, "h|haben|eingang|gutschrift"},
    {Meaning::side_out, "s|soll|ausgang|belastung"},
    {Meaning::not_booked, "vorgemerkt|abgelehnt"},
    {Meaning::opening, "anfangssaldo|saldovortrag|alter kontostand|alter saldo"},
    {Meaning::closing, "endsaldo|schlusssaldo|neuer kontostand|neuer saldo|saldo"},
    {Meaning::total, "summe|gesamt|gesamtsumme"},
    // French
    {Meaning::balance, "solde"},
    {Meaning::amount, "montant"},
    {Meaning::aside, "sous|origine|frais"},
    {Meaning::currency, "devise|monnaie"},
    {Meaning::state, "statut|etat"},
    {Meaning::booked, "comptab"},
    {Meaning::value_date, "valeur"},
    {Meaning::not_booked, "en attente"},
    {Meaning::opening, "solde initial|solde precedent|ancien solde"},
    {Meaning::closing, "solde final|nouveau solde"},
    // Italian
    {Meaning::money_in, "entrate"},
    {Meaning::money_out, "uscite"},
    {Meaning::amount, "importo"},
    {Meaning::aside, "estero|singolo"},
    {Meaning::currency, "moneta|divisa|valuta"},
    {Meaning::state, "stato"},
    {Meaning::kind, "tipo"},
    {Meaning::booked, "contabil|registrazione"},
    {Meaning::side_in, "accredito"},
    {Meaning::side_out, "addebito"},
    {Meaning::opening, "saldo iniziale"},
    {Meaning::closing, "saldo finale"},
    {Meaning::total, "totale"},
    // Spanish and Portuguese
    {Meaning::money_in, "abono|ingreso|entrada"},
    {Meaning::money_out, "cargo|saida"},
    {Meaning::amount, "importe|monto|valor"},
    {Meaning::currency, "moneda|moeda"},
    {Meaning::state, "estado"},
    {Meaning::value_date, "valor"},
    {Meaning::side_in, "credito|abono"},
    {Meaning::side_out, "debito|cargo"},
    {Meaning::not_booked, "pendiente|pendente"},
    {Meaning::opening, "saldo anterior|saldo inicial"},
    {Meaning::closing, "saldo final|saldo do dia"},
    // Dutch
    {Meaning::money_in, "bij"},
    {Meaning::money_out, "af|debet"},
    {Meaning::amount, "bedrag"},
    {Meaning::currency, "munt"},
    {Meaning::booked, "boek|boekdatum|boekings"},
    {Meaning::value_date, "rente"},
    {Meaning::side_in, "bij"},
    {Meaning::side_out, "af|debet"},
    {Meaning::opening, "beginsaldo"},
    {Meaning::closing, "eindsaldo"},
    {Meaning::total, "totaal"},
    // Swedish, Norwegian and Danish
    {Meaning::money_in, "inn|insattning|indsat"},
    {Meaning::money_out, "ut|uttag|haevet"},
    {Meaning::amount, "belopp|belop|belob|summa"},
    {Meaning::booked, "bokfor|bogfor"},
    {Meaning::total, "totalt|summa"},
    // Polish, Czech, Hungarian, Lithuanian and Turkish
    {Meaning::balance, "zustatek|egyenleg|likutis|bakiye"},
    {Meaning::money_in, "uznani"},
    {Meaning::money_out, "obciazeni"},
    {Meaning::amount, "kwota|castka|osszeg|suma|tutar"},
    {Meaning::currency, "waluta|mena"},
    // Russian
    {Meaning::balance, "остаток"},
    {Meaning::money_in, "приход"},
    {Meaning::money_out, "расход"},
    {Meaning::amount, "сумма"},
    {Meaning::currency, "валюта"},
    {Meaning::state, "статус"},
    {Meaning::total, "итого"},
    // Chinese, Japanese and Korean
    {Meaning::balance, "余额|残高|잔액"},
    {Meaning::money_in, "收入|存入|入金|입금"},
    {Meaning::money_out, "支出|出金|출금"},
    {Meaning::amount, "金额|金額|금액"},
    {Meaning::currency, "币种|货币|通貨"},
    {Meaning::state, "状态"},
    {Meaning::booked, "记账|入账"},
    {Meaning::side_in, "收入|入金|입금"},
    {Meaning::side_out, "支出|出金|출금"},
    {Meaning::total, "合计|合計|합계"},
});
// clang-format on

}  // namespace reckon::importer
