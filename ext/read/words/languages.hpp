// What each language calls the months, weekdays and quarters. English, which messages use too, is
// in date/names.hpp. names.cpp checks these limits of a row when it is compiled:
//
//   - Names are spelled in lower case with their accents, and every letter is in Latin-1. Text is
//     read with or without those accents. Polish, with its ś, would need more of folded_word.hpp.
//   - There are 12 months of 3 to 15 letters, and 7 weekdays of 5 to 15.
//   - No name means two things, in one language or across them.
//   - A month's first three letters mean no other month, except in French juin and juillet.
//     Finnish marraskuu, which is November, would take "mar" from March.
//
// Add a new language to the lists in intl_test.mjs and babel_test.py, in tests/oracles.
#pragma once

#include <array>
#include <string_view>

namespace reckon {

// Spaces part the names, and a slash parts the spellings of one.
struct Language {
  std::string_view months;
  std::string_view weekdays;          // from Monday
  std::string_view before_clock;      // the words that may stand between a date and its time
  std::string_view quarter;           // the word, and its abbreviations
  std::string_view ordinals{};        // the letters that may follow a quarter's number, as in 1er
  std::string_view before_quarter{};  // an article
};

inline constexpr auto languages = std::to_array<Language>({
    // Danish
    {"januar februar marts april maj juni juli august september oktober november december",
     "mandag tirsdag onsdag torsdag fredag lørdag/loerdag søndag/soendag", "kl", "kvartal kvt k"},
    // Dutch
    {"januari februari maart/mrt april mei juni juli augustus september oktober november december",
     "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag", "om", "kwartaal kw k",
     "e ste de"},
    // French
    {"janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
     "lundi mardi mercredi jeudi vendredi samedi dimanche", "à", "trimestre trim t", "er e ème",
     "le"},
    // German
    {"januar/jänner/jaenner februar/feber märz/maerz/mrz april mai juni juli august september "
     "oktober november dezember",
     "montag dienstag mittwoch donnerstag freitag samstag/sonnabend sonntag", "um", "quartal"},
    // Italian
    {"gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre "
     "dicembre",
     "lunedì martedì mercoledì giovedì venerdì sabato domenica", "alle ore", "trimestre trim t"},
    // Norwegian
    {"januar februar mars april mai juni juli august september oktober november desember",
     "mandag tirsdag/tysdag onsdag torsdag fredag lørdag/laurdag søndag/sundag", "kl",
     "kvartal kv k"},
    // Portuguese
    {"janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
     "segunda terça quarta quinta sexta sábado domingo", "às", "trimestre trim t", "o"},
    // Spanish
    {"enero febrero marzo/mzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre "
     "diciembre",
     "lunes martes miércoles jueves viernes sábado domingo", "a las la", "trimestre trim t",
     "er do to o"},
    // Swedish
    {"januari februari mars april maj juni juli augusti september oktober november december",
     "måndag tisdag onsdag torsdag fredag lördag söndag", "kl", "kvartalet kvartal kv k", "a e"},
});

}  // namespace reckon
