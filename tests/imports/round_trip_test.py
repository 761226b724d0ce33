"""Write seeded tables as banks would, and import them: round_trip_test.py LIBRARY

Each must come back as it was, or be refused with an option that then brings it back.
"""

import json
import random
import re
import unittest
from collections import Counter
from datetime import date, timedelta
from decimal import Decimal

from shell import outcomes_of

rng = random.Random(34)
FILES = 1500
DATES = {
    "ymd": ["%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%y/%m/%d", "%y-%m-%d"],
    "dmy": ["%d.%m.%Y", "%d/%m/%Y", "%-d-%-m-%Y", "%d.%m.%y", "%d/%m/%y", "%d %b %Y", "%d-%b-%y"],
    "mdy": ["%m/%d/%Y", "%-m/%-d/%y", "%m-%d-%Y", "%B %-d, %Y", "%a %b %d %Y"],
}
GROUPS = {".": ["", ",", "'", " "], ",": ["", ".", " ", "\u00a0"]}
SIGNS = [("{}", "-{}"), ("+{}", "-{}"), ("{}", "{}-"), ("${}", "(${})"), ("{} EUR", "-{} EUR")]
WORDS = {
    "cp1252": ["Bäckerei Größe", "L’été à Nîmes"],
    "cp1251": ["Пекарня", "Аренда офиса"],
    "cp1250": ["Opłata", "Wpłata własna"],
}
PROSE = ["Rent", "Alder, Birch; Cedar", 'Cafe "Blue"', "two\nlines", "a|b\tc", "Shop 12", "=1+1"]
TITLES = [["Account", "12345678"], ["Statement"], [], ["From", "{day}"], ["Balance", "{amount}"]]


def some(choices, most):
    return rng.choices(choices, k=rng.randint(0, most))


class Bank:
    """One way to write a file."""

    def __init__(self):
        self.order = rng.choice(list(DATES))
        self.date = rng.choice(DATES[self.order])
        self.mark = rng.choice(".,")
        self.group = rng.choice(GROUPS[self.mark])
        self.signs = rng.choice(SIGNS)
        self.drops_zero_cents = rng.random() < 0.3
        self.separator = rng.choice(",;\t|")
        self.line_end = rng.choice(["\n", "\r\n", "\r"])
        self.quotes_all = rng.random() < 0.3
        self.page = rng.choice(list(WORDS))
        self.encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", self.page])

    def amount(self, number):
        digits = f"{abs(number):,.2f}".removesuffix(".00" * self.drops_zero_cents)
        marks = str.maketrans({",": self.group, ".": self.mark})
        return self.signs[number < 0].format(digits.translate(marks))

    def cell(self, value):
        if isinstance(value, date):
            value = value.strftime(self.date)
        elif isinstance(value, Decimal):
            value = self.amount(value)
        text = "" if value is None else str(value)
        is_quoted = self.quotes_all or any(c in text for c in self.separator + '"\n')
        return '"' + text.replace('"', '""') + '"' if is_quoted else text

    def write(self, rows):
        lines = [self.separator.join(map(self.cell, row)) for row in rows]
        return (self.line_end.join(lines) + self.line_end * rng.randrange(3)).encode(self.encoding)

    def option_for(self, error):
        encoding = self.encoding.replace("16-be", "16be")
        options = {"dates=": self.order, "decimal=": self.mark, "encoding=": encoding}
        known = [name + value for name, value in options.items() if name in error]
        return known[0].replace("=cp", "=windows-") if known else None


def some_amount():
    return Decimal(rng.choice([rng.randrange(1, 10**7), rng.randrange(1, 9000) * 100])) / 100


def some_table(bank):
    count = rng.choice([1, 2, 3, 8, 40])
    first = date(2015, 1, 1) + timedelta(rng.randrange(3650))
    days = sorted(first + timedelta(rng.randrange(200)) for _ in range(count))
    columns = {
        "Day": days,
        "Amount": [some_amount() * rng.choice([1, -1]) for _ in days],
        "Text": rng.choices(PROSE + WORDS[bank.page], k=count),
    }
    extras = {
        "Value day": [day + timedelta(2) for day in days],
        "Fee": [rng.choice([None, some_amount()]) for _ in days],
        "Code": [f"{rng.randrange(999):05}" for _ in days],
        "Count": [rng.randrange(1, 99) for _ in days],
    }
    columns.update(some(list(extras.items()), 4))
    names = rng.sample(list(columns), len(columns))
    return names, [list(row) for row in zip(*(columns[name] for name in names))]


def some_file():
    bank = Bank()
    names, rows = some_table(bank)
    lines = [*rows]
    has_header = rng.random() < 0.85
    if has_header:
        figures = {"day": date(2014, 12, 31).strftime(bank.date), "amount": bank.amount(7)}
        title = [[cell.format(**figures) for cell in row] for row in some(TITLES, 5)]
        padding = rng.choice([0, len(names)])
        lines[:0] = [row + [""] * (padding - len(row)) for row in title] + [names]
    total = sum(row[names.index("Amount")] for row in rows)
    if len(rows) > 2 and rng.random() < 0.3:
        lines.append([{"Amount": total, "Text": "Total"}.get(name) for name in names])
    lines += some([[], ["Errors excepted"]], 2)
    names = names if has_header else [f"column{i + 1}" for i in range(len(names))]
    return bank, bank.write(lines), names, rows


def is_same(stored, value, bank):
    if isinstance(value, Decimal):
        # Digits and spaces stay text, as a telephone number does.
        return stored == float(value) or (stored == bank.amount(value) and " " in stored)
    return stored == (value.isoformat() if isinstance(value, date) else value)


class RoundTrip(unittest.TestCase):
    def import_each(self, files, options):
        queries = []
        for (_, content, names, _), given in zip(files, options):
            arguments = "".join(f", '{option}'" for option in given)
            cells = ", ".join(f't."{name}"' for name in names)
            queries += [
                f"DROP TABLE IF EXISTS t; SELECT import_csv('t', x'{content.hex()}'{arguments})",
                f"SELECT json_group_array(json_array({cells})) FROM t",
            ]
        outcomes = outcomes_of(queries)
        self.assertEqual(len(outcomes), len(queries))
        return zip(outcomes[::2], outcomes[1::2])

    def check(self, file, result, table):
        bank, content, names, rows = file
        note = (content.decode(bank.encoding), result, table)
        self.assertEqual(json.loads(result)["columns"], names, note)
        self.assertEqual(len(json.loads(table)), len(rows), note)
        for stored, row in zip(json.loads(table), rows):
            self.assertTrue(all(is_same(*pair, bank) for pair in zip(stored, row)), (row, *note))

    def test_a_file_gives_its_table_or_names_the_option_that_does(self):
        files = [some_file() for _ in range(FILES)]
        options = [[] for _ in files]
        loaded = Counter()
        while files:
            refused = []
            outcomes = self.import_each(files, options)
            for file, given, (result, table) in zip(files, options, outcomes):
                if re.search("import_csv: ", result):
                    option = file[0].option_for(result)
                    self.assertNotIn(option, [None, *given], (file[1], result))
                    refused.append((file, [*given, option]))
                else:
                    self.check(file, result, table)
                    loaded[len(given)] += 1
            files, options = zip(*refused) if refused else ([], [])
        self.assertEqual(loaded.total(), FILES)
        self.assertGreater(loaded[0], 0.5 * FILES)
        self.assertGreater(loaded[1], 0.05 * FILES)


if __name__ == "__main__":
    unittest.main()
