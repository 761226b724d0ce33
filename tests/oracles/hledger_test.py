"""Compare each account's totals and balances with hledger's: hledger_test.py LIBRARY"""

import csv
import random
import re
import subprocess
import unittest
from datetime import date, timedelta
from decimal import Decimal

from shell import outcomes_of, results_of

rng = random.Random(28)
ACCOUNTS = ["bank", "card", "rent", "sales", "wages"]
TRANSFERS = [
    (
        date(2019, 1, 1) + timedelta(rng.randrange(5 * 365)),
        Decimal(rng.randrange(10**7)).scaleb(-2),
        *rng.sample(ACCOUNTS, 2),
    )
    for _ in range(600)
] + [(date(2019, 3, 5), Decimal("500.00"), "bank", "idle")]
JOURNAL = "".join(
    f"{day}\n  {to}  {amount}\n  {source}\n\n" for day, amount, to, source in TRANSFERS
)
POSTINGS = ", ".join(
    f"('{day}', '{to}', '{amount}', ''), ('{day}', '{source}', '', '{amount}')"
    for day, amount, to, source in TRANSFERS
)
SETUP = f"""CREATE TABLE posting(day, account, debit, credit);
INSERT INTO posting VALUES {POSTINGS};"""


def from_hledger(period, options):
    """Each account's figures, by period. The report starts after the books do."""
    command = ["hledger", "-f-", "balance", f"--{period}ly", "--empty", "--no-total", "-O", "csv"]
    command += ["-b", "2020-01-01", "-e", "2025-01-01", *options]
    _, *rows = csv.reader(subprocess.check_output(command, input=JOURNAL, text=True).splitlines())
    return {account: [Decimal(figure) for figure in figures] for account, *figures in rows}


def from_reckon(period, column):
    query = f"""SELECT account, printf('%.2f', {column})
        FROM (SELECT account, daily_totals(day, money_net(debit, credit)) AS days
              FROM posting GROUP BY account),
             period_report(days, '{period}', NULL, '2020', '2024') ORDER BY account, start"""
    figures = {}
    for account, figure in results_of([query], SETUP)[0]:
        figures.setdefault(account, []).append(Decimal(figure))
    return figures


def some_statement():
    """A bank's rows with its balance after each, of which one may be lost, doubled or reversed."""
    balance = opening = Decimal(rng.randrange(10**6)).scaleb(-2)
    rows = []
    for day in sorted(rng.choices(range(20), k=30)):
        amount = Decimal(rng.randrange(-(10**6), 10**6)).scaleb(-2)
        balance += amount
        rows.append((date(2024, 1, 1) + timedelta(day), amount, balance))
    at = rng.randrange(1, len(rows) - 1)
    day, amount, stated = rows[at]
    rows[at:at + 1] = rng.choice([[rows[at]], [], [rows[at]] * 2, [(day, -amount, stated)]])
    return opening, rows


def day_that_hledger_refuses(opening, rows):
    journal = f"2023-12-31\n  bank  {opening}\n  equity\n\n"
    journal += "".join(f"{day}\n  bank  {a} = {b}\n  other\n\n" for day, a, b in rows)
    command = ["hledger", "-f-", "check"]
    done = subprocess.run(command, input=journal, capture_output=True, text=True)
    return re.search(r"2024-\d\d-\d\d", done.stderr)[0] if done.returncode else None


class Hledger(unittest.TestCase):
    def test_balance_assertions(self):
        refused = 0
        for opening, rows in (some_statement() for _ in range(60)):
            values = ", ".join("('%s', '%s', '%s')" % row for row in rng.sample(rows, len(rows)))
            query = f"SELECT daily_totals(column1, column2, column3) FROM (VALUES {values})"
            day = day_that_hledger_refuses(opening, rows)
            wanted = f"balance on {day} " if day else f'{{"opening":"{opening}",'
            self.assertIn(wanted, outcomes_of([query])[0])
            refused += bool(day)
        self.assertTrue(30 < refused < 55)

    def test_totals_and_closing_balances(self):
        for period, count in [("month", 60), ("quarter", 20), ("year", 5)]:
            for column, options in [("total", []), ("closing", ["-H"])]:
                with self.subTest(period=period, column=column):
                    ours = from_reckon(period, column)
                    self.assertEqual(ours, from_hledger(period, options))
                    self.assertEqual([len(figures) for figures in ours.values()], [count] * 6)


if __name__ == "__main__":
    unittest.main()
