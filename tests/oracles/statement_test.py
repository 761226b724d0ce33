"""Compare period_report with direct sums over seeded books: statement_test.py LIBRARY"""

import random
import unittest
from datetime import date
from fractions import Fraction

from calendar_model import CALENDARS, DAY, PERIODS, periods_calendar
from shell import results_of

rng = random.Random(28)
FIGURES = "total opening closing year_to_date prior_year prior_year_to_date trailing_year".split()
COLUMNS = ", ".join(["start, stop, as_of, count", *(f"to_decimal({f}, 2)" for f in FIGURES)])


def some_day(first=date(2019, 1, 1), days=6 * 365):
    return first + rng.randrange(days) * DAY


def cents(count):
    return f"{'-' * (count < 0)}{abs(count) // 100}.{abs(count) % 100:02}"


def year_before(calendar, period, day):
    if period == "week" and calendar.is_week_based:
        return day - 364 * DAY
    moved = calendar.months_add(day, -calendar.months_a_year)
    is_last = calendar.bounds("month", day)[1] == day + DAY
    return calendar.bounds("month", moved)[1] - DAY if is_last else moved


def statement(entries, calendar, period, first, last):
    def total(eve, through):
        return cents(sum(amount for day, amount in entries if eve < day <= through))

    def moved(day):
        return year_before(calendar, period, day)

    days = [day for day, _ in entries]
    rows_from = first or min(days + [last] * bool(last))
    for start, stop in calendar.between(period, rows_from, last or max(days + [rows_from])):
        eve, as_of = start - DAY, min(stop - DAY, last or date.max)
        years_eve = calendar.bounds("year", start)[0] - DAY
        is_whole = last or as_of <= max(days)
        compared = [
            total(moved(eve), moved(as_of)),
            total(moved(years_eve), moved(as_of)),
            total(moved(as_of), as_of),
        ]
        yield [
            *map(str, [start, stop, as_of, sum(start <= day <= as_of for day in days)]),
            total(eve, as_of),
            total(date.min, eve),
            total(date.min, as_of),
            total(years_eve, as_of),
            *(figure if is_whole else "" for figure in compared),
        ]


def sql(value):
    return f"'{value}'" if value else "NULL"


class Statement(unittest.TestCase):
    def check(self, entries, setup):
        """The setup makes `stored`, whose days hold those entries."""
        reports = []
        for calendar in CALENDARS:
            for period in PERIODS:
                first = some_day()
                ranges = [(first, some_day(first, 500)), (some_day(date(2024, 6, 1), 400), None)]
                ranges += [(None, None), (None, some_day(date(2018, 6, 1)))] * (period != "day")
                reports += [(calendar, period, *ends) for ends in ranges]
        queries = [
            f"SELECT {COLUMNS} FROM period_report((SELECT days FROM stored), '{period}',"
            f" {calendar.sql}, {sql(first)}, {sql(last)})"
            for calendar, period, first, last in reports
        ]
        checked = 0
        for query, rows, (calendar, period, *ends) in zip(
            queries, results_of(queries, setup), reports, strict=True
        ):
            model = statement(entries, periods_calendar(calendar, period), period, *ends)
            self.assertEqual(rows, list(model), query)
            balances = [[Fraction(figure) for figure in row[4:7]] for row in rows]
            self.assertTrue(all(opening + total == closing for total, opening, closing in balances))
            self.assertEqual([b[2] for b in balances[:-1]], [b[1] for b in balances[1:]])
            checked += len(rows)
        self.assertGreater(checked, 8000)

    def test_a_bank_export(self):
        # The ends of February and of the year are where a year before is hardest to find.
        firsts = [date(year, month, 1) for year in range(2019, 2025) for month in (1, 3)]
        days = firsts + [day - DAY for day in firsts] + [some_day() for _ in range(250)]
        entries = [(day, rng.randrange(-10**7, 10**7)) for day in days]
        rows = ", ".join(
            f"('{day} 23:59', '{cents(n) * (n >= 0)}', '{cents(-n) * (n < 0)}')"
            for day, n in entries
        )
        days = "daily_totals(column1, money_net(column2, column3)) AS days"
        self.check(entries, f"CREATE TABLE stored AS SELECT {days} FROM (VALUES {rows});")

    def test_open_invoices(self):
        starts = [some_day() for _ in range(120)]
        spans = [(s, rng.choice([None, s, some_day(s, 400)]), rng.randrange(10**7)) for s in starts]
        entries = [(start, n) for start, _, n in spans] + [(s, -n) for _, s, n in spans if s]
        rows = ", ".join(f"('{start}', '{stop or ''}', {cents(n)})" for start, stop, n in spans)
        days = "daily_spans(column1, column2, column3) AS days"
        self.check(entries, f"CREATE TABLE stored AS SELECT {days} FROM (VALUES {rows});")


if __name__ == "__main__":
    unittest.main()
