// What each language calls the months and weekdays, in lower case and without accents. English,
// which messages use too, is in date/names.hpp.
#pragma once

#include <array>
#include <string_view>

namespace reckon {

// Spaces part the names, and a slash parts the spellings of one.
struct Language {
  std::string_view months;
  std::string_view weekdays;      // from Monday
  std::string_view before_clock;  // the words that may stand between a date and its time
};

inline constexpr std::array<Language, 9> languages{{
    // Danish
    {"januar februar marts april maj juni juli august september oktober november december",
     "mandag tirsdag onsdag torsdag fredag lordag/loerdag sondag/soendag", "kl"},
    // Dutch
    {"januari februari maart/mrt april mei juni juli augustus september oktober november december",
     "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag", "om"},
    // French
    {"janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
     "lundi mardi mercredi jeudi vendredi samedi dimanche", "a"},
    // German
    {"januar/janner/jaenner februar/feber marz/maerz/mrz april mai juni juli august september "
     "oktober november dezember",
     "montag dienstag mittwoch donnerstag freitag samstag/sonnabend sonntag", "um"},
    // Italian
    {"gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre "
     "dicembre",
     "lunedi martedi mercoledi giovedi venerdi sabato domenica", "alle ore"},
    // Norwegian
    {"januar februar mars april mai juni juli august september oktober november desember",
     "mandag tirsdag/tysdag onsdag torsdag fredag lordag/laurdag sondag/sundag", "kl"},
    // Portuguese
    {"janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
     "segunda terca quarta quinta sexta sabado domingo", "as"},
    // Spanish
    {"enero febrero marzo/mzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre "
     "diciembre",
     "lunes martes miercoles jueves viernes sabado domingo", "a las la"},
    // Swedish
    {"januari februari mars april maj juni juli augusti september oktober november december",
     "mandag tisdag onsdag torsdag fredag lordag sondag", "kl"},
}};

}  // namespace reckon
