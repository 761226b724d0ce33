"""Compare each account's totals and balances with hledger's: hledger_test.py LIBRARY"""

import csv
import random
import subprocess
import unittest
from datetime import date, timedelta
from decimal import Decimal

from shell import results_of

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


class Hledger(unittest.TestCase):
    def test_totals_and_closing_balances(self):
        for period, count in [("month", 60), ("quarter", 20), ("year", 5)]:
            for column, options in [("total", []), ("closing", ["-H"])]:
                with self.subTest(period=period, column=column):
                    ours = from_reckon(period, column)
                    self.assertEqual(ours, from_hledger(period, options))
                    self.assertEqual([len(figures) for figures in ours.values()], [count] * 6)


if __name__ == "__main__":
    unittest.main()
