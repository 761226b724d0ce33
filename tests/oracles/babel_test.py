"""Read every quarter as Babel writes it in each promised language: babel_test.py LIBRARY"""

import unicodedata
import unittest
from datetime import datetime

from babel import localedata
from babel.dates import format_date, format_skeleton

from shell import output_of

LANGUAGES = "en da nl fr de it no nb nn pt es sv zh ja ko".split()


def spellings(day, locale):
    for width in ("QQQ", "QQQQ"):
        yield format_skeleton("y" + width, day, locale=locale)
        for name in (format_date(day, letters, locale) for letters in (width, width.lower())):
            yield from (f"{name} {day.year}", f"{day.year} {name}")


def respelled(text):
    decomposed = unicodedata.normalize("NFD", text)
    plain = "".join(c for c in decomposed if not unicodedata.combining(c))
    return {text, text.upper(), text.lower(), unicodedata.normalize("NFC", plain)}


class Quarters(unittest.TestCase):
    def test_every_locale_short_and_in_full(self):
        locales = [one for one in localedata.locale_identifiers() if one.split("_")[0] in LANGUAGES]
        self.assertEqual({one.split("_")[0] for one in locales}, set(LANGUAGES))
        cases = {
            text: f"2023-{month:02}-01"
            for locale in locales
            for month in (1, 4, 7, 10)
            for written in spellings(datetime(2023, month, 1), locale)
            for text in respelled(written)
        }
        script = "".join(f"SELECT try_to_date('{text}');\n" for text in cases)
        got = output_of(script).splitlines()
        wrong = [text for (text, wanted), day in zip(cases.items(), got) if day != wanted]
        self.assertEqual((wrong, len(got)), ([], len(cases)))
        self.assertGreater(len(cases), 300)


if __name__ == "__main__":
    unittest.main()
