"""Write seeded accounts in many shapes, and import them: bank_test.py LIBRARY

Each gives its entries back or an error, and one of the error's own answers then gives them back.
"""

import json
import random
import re
import unittest
from collections import Counter
from datetime import date, timedelta

from shell import outcomes_of

rng = random.Random(45)
ACCOUNTS = 1200
OPTION = r"'[a-z]+=(?:[^']|'')*'"
HEADINGS = [
    "Date,Details,Amount,Credit,Debit,Type,Balance,Status",
    "Buchungstag,Text,Betrag,Gutschrift,Belastung,Art,Saldo,Status",
    "Päivä,Viesti,Määrä,Pano,Otto,Laji,Jäljellä,Tila",  # which no table of words has
    None,
]
SIDES = [("Credit", "Debit"), ("H", "S"), ("Refund", "Purchase")]
STATEMENT = """SELECT json_group_array(json_array(day, round(100 * amount)))
    FROM t WHERE amount IS NOT NULL;
    SELECT round(100 * opening)
    FROM period_report((SELECT daily_totals(day, amount, balance) FROM t), 'year') LIMIT 1"""


class Account:
    def __init__(self):
        self.opening = rng.randint(-50_000, 500_000)
        day, balance = date(2024, 1, 13), self.opening
        self.rows = []
        for i in range(rng.choice([2, 3, 5, 12, 40])):
            day += timedelta(rng.choice([0, 1, 1, 9]))
            cents = rng.choice([-1, -1, 1]) * rng.choice([350, 2000, rng.randint(1, 200_000)])
            balance += cents
            self.rows.append((day, f"Shop {i}", cents, balance))
        self.amounts = rng.choice(["signed", "pair", "pair with minus", "sides", "marks"])
        self.headings, self.sides = rng.choice(HEADINGS), rng.choice(SIDES)
        self.order = rng.choice(["oldest", "newest", "any"])
        self.has_balances, self.has_opening, self.has_closing, self.has_pending = (
            rng.random() < share for share in (0.5, 0.25, 0.15, 0.2)
        )
        self.mark, self.separator = rng.choice([".,", ",;", ".\t"])
        self.date = rng.choice(["%Y-%m-%d", "%d.%m.%Y", "%d %b %Y", "%Y%m%d"])
        self.line_end = rng.choice(["\n", "\r\n"])
        self.encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16"])

    def money(self, cents):
        return "" if cents is None else f"{cents / 100:.2f}".replace(".", self.mark)

    def cells(self, day, text, cents, balance, status="Booked"):
        """In the order of the headings. A column that the shape lacks is None."""
        amount = credit = debit = side = None
        if self.amounts.startswith("pair"):
            paid = self.money(cents if "minus" in self.amounts else -cents)
            credit, debit = (self.money(cents), "") if cents > 0 else ("", paid)
        elif self.amounts == "marks":
            amount = self.money(abs(cents)) + (" CR" if cents > 0 else " DR")
        elif self.amounts == "sides":
            amount, side = self.money(abs(cents)), self.sides[cents < 0]
        else:
            amount = self.money(cents)
        balance = self.money(balance) if self.has_balances else None
        status = status if self.has_pending else None
        return [f"{day:{self.date}}", text, amount, credit, debit, side, balance, status]

    def file(self, rows):
        (first, _, cents, balance), (last, *_, closing) = rows[0], rows[-1]
        table = [self.cells(*row) for row in rows]
        if self.has_opening:
            table.insert(0, self.cells(first, "Opening balance", *[balance - cents] * 2))
        if self.has_closing:
            table.append(self.cells(last, "Closing balance", closing, closing))
        if self.has_pending:
            table.append(self.cells(last + timedelta(1), "Kiosk", -777, None, "Pending"))
        if self.order == "any":
            rng.shuffle(table)
        table = table[::-1] if self.order == "newest" else table
        if self.headings:
            names = zip(self.headings.split(","), table[0])
            table.insert(0, [None if cell is None else name for name, cell in names])
        lines = (self.separator.join(cell for cell in row if cell is not None) for row in table)
        return "".join(line + self.line_end for line in lines).encode(self.encoding)

    def downloads(self):
        """One file, or two that overlap by whole days."""
        days = sorted({row[0] for row in self.rows})
        if len(days) < 5 or rng.random() < 0.6:
            return [self.file(self.rows)]
        start, stop = sorted(rng.choices(days[1:-1], k=2))
        parts = [r for r in self.rows if r[0] <= stop], [r for r in self.rows if r[0] >= start]
        return rng.sample([self.file(part) for part in parts], 2)

    def is_shown_by(self, output):
        entries, opening = output.splitlines()[-2:]
        wanted = Counter((str(day), cents) for day, _, cents, _ in self.rows)
        return Counter(map(tuple, json.loads(entries))) == wanted and (
            float(opening) == self.opening or float(opening) == 0
        )

    def answers_to(self, error):
        """What a user who knows the account could paste."""
        for answer in re.findall(f"{OPTION}(?:, {OPTION})*", error):
            yield re.sub(f"'out=([^=]+={self.sides[0]})'", r"'in=\1'", answer)


def script(files, options):
    calls = [f"import_bank('t', x'{file.hex()}'{more})" for file, more in zip(files, options)]
    return f"DROP TABLE IF EXISTS t;\nSELECT {' UNION ALL SELECT '.join(calls)};\n{STATEMENT}"


class Banks(unittest.TestCase):
    def test_an_account_comes_back(self):
        accounts = [Account() for _ in range(ACCOUNTS)]
        downloads = [account.downloads() for account in accounts]
        tries = [(i, ("",) * len(files)) for i, files in enumerate(downloads)]
        loaded_after, last_error = {}, {}
        for questions in range(9):
            outputs = outcomes_of([script(downloads[i], options) for i, options in tries])
            earlier, tries = tries, []
            for (i, options), output in zip(earlier, outputs, strict=True):
                if "import_bank: " in output:
                    last_error[i] = output
                    at = output.count('{"added"')
                    tries += [
                        (i, (*options[:at], f"{options[at]}, {answer}", *options[at + 1:]))
                        for answer in accounts[i].answers_to(output)
                    ]
                elif "rror" not in output and accounts[i].is_shown_by(output):
                    loaded_after.setdefault(i, questions)
                else:
                    self.assertNotEqual(questions, 0, (downloads[i], output))
            tries = sorted({one for one in tries if one[0] not in loaded_after})
        stuck = [i for i in range(ACCOUNTS) if i not in loaded_after]
        self.assertFalse([(downloads[i], last_error.get(i)) for i in stuck])
        at_once = Counter(loaded_after.values())[0]
        self.assertTrue(0.5 * ACCOUNTS < at_once < 0.9 * ACCOUNTS, at_once)

    def test_read_as_states_the_same_reading(self):
        files = [account.file(account.rows) for account in (Account() for _ in range(400))]
        found = outcomes_of([script([file], [""]) for file in files])
        loaded = [(file, output) for file, output in zip(files, found) if "rror" not in output]
        stated = outcomes_of(
            script([file], ["".join(f", '{one}'" for one in json.loads(first)["read_as"])])
            for file, (first, *_) in ((file, output.splitlines()) for file, output in loaded)
        )
        self.assertEqual(stated, [output for _, output in loaded])
        self.assertGreater(len(loaded), 200)

    def test_a_balance_among_200_columns(self):
        balance, lines = 0, []
        for i in range(3000):
            cents = rng.randint(-9999, 9999)
            balance += cents
            cells = [rng.randint(1, 9999) if (i + at) % 200 < 2 else None for at in range(200)]
            cells[50], cells[150] = cents, balance
            amounts = ("" if cell is None else f"{cell / 100:.2f}" for cell in cells)
            lines.append(f"{date(2020, 1, 1) + timedelta(i)},{','.join(amounts)}\n")
        (output,) = outcomes_of([script(["".join(lines).encode()], [""])])
        self.assertIn('"read_as":["day=column1","amount=column52","balance=column152"]', output)


if __name__ == "__main__":
    unittest.main()
