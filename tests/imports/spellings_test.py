"""Save one ledger in many spellings and report on it: spellings_test.py LIBRARY"""

import csv
import tempfile
import unittest
from datetime import datetime, timedelta, timezone
from decimal import Decimal

from shell import run

LEDGER = [
    (datetime(2023, 1, 15, 9, 5, tzinfo=timezone.utc), Decimal("1234.50")),
    (datetime(2023, 3, 31, 23, 59, tzinfo=timezone.utc), Decimal("-30.25")),
    (datetime(2023, 4, 3, 0, 0, tzinfo=timezone.utc), Decimal("1000000.10")),
    (datetime(2023, 12, 25, 12, 0, tzinfo=timezone.utc), Decimal("-2000.00")),
]
FIGURES = "2023-Q1|1204.25\n2023-Q2|1000000.10\n2023-Q4|-2000.00\n" * 3  # once by each way


def written(pattern, hours_east=0):
    return lambda at: at.astimezone(timezone(timedelta(hours=hours_east))).strftime(pattern)


def grouped(positive, negative, separator=",", mark="."):
    marks = str.maketrans({",": separator, ".": mark})
    return lambda n: (negative if n < 0 else positive).format(f"{abs(n):,}".translate(marks))


DATES = [
    written("%Y-%m-%d"),
    written("%Y-%m-%dT%H:%M:%S.%fZ"),
    written("%Y/%m/%d %H:%M"),
    written("%Y.%m.%d"),
    written("%Y%m%d"),
    written("%Y%m%dT%H%M%SZ"),
    written("%d-%b-%Y"),
    written("%B %d, %Y %I:%M %p"),
    written("%d.%m.%Y %H:%M"),
    written("\ufeff %Y-%m-%d\u00a0"),
    lambda at: f"{at.year}-{at.month}-{at.day} {at.hour}:{at.minute:02}",
    lambda at: at.timestamp() / 86400 + 2440587.5,
    lambda at: f"Q{(at.month + 2) // 3} {at.year}",
    written("%Y-%m-%d-%H.%M.%S.%f"),
    written("%Y年%m月%d日 %H:%M"),
    written("%Y%m%d-%H:%M:%S"),
    written("%Y-%m-%d_%H:%M:%S"),
    written("%Y %m %d"),
    written('="%Y-%m-%d"'),
    lambda at: f"{(at.month + 2) // 3}Q{at:%y}",
]
AMOUNTS = [
    grouped("{}", "-{}"),
    grouped("{}", "\u2212{}", "", ","),
    grouped("{} €", "-{} €", ".", ","),
    grouped("{}", "{}-", "\u00a0", ","),
    grouped("CHF {}", "CHF -{}", "'"),
    grouped("${}", "(${})"),
    grouped(" $ {} ", " $ ({})"),
    grouped("+{} USD", "-{} USD"),
    grouped("R {}", "-R {}", " ", ","),
    grouped("{} $ CA", "({} $ CA)", " ", ","),
    grouped("{}", "'-{}", ""),
    grouped('="{}"', '="-{}"'),
    lambda n: f"{n:,}".translate({code: code + 0xFEE0 for code in range(33, 127)}),
]
# The spelling, the cause that the error names, and the `how` that settles it.
UNCLEAR_DATES = [
    (written("%Y%m%d%H%M%S.000[-4:EDT]", hours_east=-4), "another day", "ymd"),
    (written("%Y-%m-%d %H:%M:%S%z", hours_east=-5), "another day", "ymd"),
    (written("%Y-%m-%d %H:%M:%S %z AEDT m=+245.85", hours_east=11), "another day", "ymd"),
    (written("%a, %d %b %Y %H:%M:%S %z", hours_east=2), "another day", "ymd"),
    (lambda at: f"/Date({at.timestamp() * 1000:.0f}+0200)/", "another day", "ymd"),
    (written("%d/%m/%Y"), "ambiguous", "dmy"),
    (written("%m/%d/%Y %I:%M %p"), "ambiguous", "mdy"),
    (written("%d-%b-%y"), "ambiguous", "dmy"),
    (written("%Y-%m-%d %H:%M EST"), "no offset", "wall"),
    (written("%m/%d/%Y %H:%M PDT"), "no offset", "mdy wall"),
    (lambda at: int(at.strftime("%Y%j")), "ambiguous", "yyyyddd"),
    (lambda at: int(at.timestamp() * 1000), "to_datetime", "unix_ms"),
    (lambda at: at.timestamp() / 86400 + 25569, "to_datetime", "excel"),
]


def report(spell_date, spell_amount, day="day", amount="amount", encoding="utf-8", separator=","):
    """What two reports print after .import, and one after import_csv."""
    with tempfile.NamedTemporaryFile("w", encoding=encoding, newline="") as file:
        rows = [(spell_date(at), spell_amount(n)) for at, n in LEDGER]
        csv.writer(file, delimiter=separator).writerows([*rows, (spell_date(LEDGER[0][0]), "")])
        file.flush()
        options = ", 'text=column1'" * (day != "day") + f", 'encoding={encoding}'"
        script = f"""CREATE TABLE t(day TEXT, amount TEXT);
.import --csv {file.name} t
SELECT quarter_label({day}), typed_sum({amount}) FROM t GROUP BY 1;
SELECT label, typed_format(total, '0.00')
FROM period_report((SELECT daily_totals({day}, {amount}) FROM t), 'quarter') WHERE count > 0;
SELECT 1 WHERE import_csv('u', readfile('{file.name}'), 'header=no'{options}) IS NULL;
SELECT label, typed_format(total, '0.00')
FROM period_report((SELECT daily_totals({day}, {amount})
                    FROM (SELECT column1 AS day, column2 AS amount FROM u)), 'quarter')
WHERE count > 0;
"""
        done = run(script)
        return done.stderr + done.stdout


class Import(unittest.TestCase):
    def test_ordinary_spellings_give_the_same_figures(self):
        reports = [report(date, amount) for date in DATES for amount in AMOUNTS]
        self.assertEqual(reports, [FIGURES] * len(DATES) * len(AMOUNTS))

    def test_a_file_saved_by_windows_gives_the_same_figures_by_import_csv(self):
        months = {1: "janv.", 3: "März", 4: "avril", 12: "déc."}
        for spell in [
            grouped("£{}", "-£{}"),
            grouped("{}\u00a0€", "\u2013{}\u00a0€", "\u00a0", ","),
            grouped("CHF {}", "CHF -{}", "\u2019"),
        ]:
            got = report(lambda at: f"{at.day} {months[at.month]} 2023", spell, encoding="cp1252")
            # The shell's own .import leaves such bytes as they are.
            self.assertEqual(got.count("is not UTF-8 text: load its file with import_csv"), 2)
            self.assertEqual(got.splitlines()[-3:], FIGURES.splitlines()[-3:])

    def test_a_wrong_separator_is_named_as_the_cause(self):
        for separator, shown in [(";", ";"), ("\t", "\\t"), ("|", "|")]:
            for spell in [str, grouped("£{}", "-£{}", "")]:
                with self.subTest(separator):
                    errors = report(DATES[0], spell, separator=separator)
                    self.assertEqual(errors.count(f'.separator "{shown}"'), 2)

    def test_unclear_dates_name_their_cause_and_can_be_settled(self):
        for spell, cause, how in UNCLEAR_DATES:
            with self.subTest(how):
                self.assertIn(cause, report(spell, str))
                self.assertEqual(report(spell, str, day=f"to_date(day, '{how}')"), FIGURES)

    def test_an_unclear_amount_names_its_cause_and_can_be_settled(self):
        def spell(n):
            return f"{n:,}".removesuffix(".00")

        self.assertIn("'-2,000' is ambiguous", report(DATES[0], spell))
        self.assertEqual(report(DATES[0], spell, amount="to_decimal(amount, 2, '.')"), FIGURES)


if __name__ == "__main__":
    unittest.main()
