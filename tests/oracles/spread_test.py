"""Compare period_spread with a model in Python's fractions: spread_test.py LIBRARY"""

import math
import random
import unittest
from collections import Counter
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from calendar_model import CALENDARS, CIVIL, DAY, PERIODS, periods_calendar
from shell import results_of

rng = random.Random(29)


def weights_of(days, basis, calendar):
    """What each day earns."""
    if basis == "by days":
        return [Fraction(1)] * len(days)
    months = [tuple(calendar.bounds("month", day)) for day in days]
    lengths = {month: (month[1] - month[0]).days for month in months}
    parts = {month: count for month, count in Counter(months).items() if count < lengths[month]}
    if any(calendar.months_add(days[0], n) == days[-1] + DAY for n in range(len(lengths) + 1)):
        lengths.update(dict.fromkeys(parts, sum(parts.values())))
    return [Fraction(1, lengths[month]) for month in months]


class Contract:
    def __init__(self, calendar, basis):
        self.calendar, self.basis = calendar, basis
        self.scale = rng.choice([2, 2, 0, 4])
        self.amount = Decimal(rng.randrange(10 ** rng.randint(1, 13))).scaleb(-self.scale)
        day = date(2019, 1, 1) + rng.randrange(2000) * DAY
        start, stop = calendar.bounds("month", day)
        self.first = rng.choice([day, day, start, stop - DAY, CIVIL.bounds("month", day)[1] - DAY])
        count = rng.randint(1, 14)
        stop, self.last = rng.choice(
            [
                (CIVIL.months_add(self.first, count), f"{count} months"),
                (self.first + 7 * count * DAY, f"{count} weeks"),
                (calendar.months_add(self.first, count), None),
                (calendar.bounds("quarter", self.first)[1], None),
                (self.first + rng.randint(1, 400) * DAY, None),
            ]
        )
        self.last = self.last or stop - DAY
        self.days = [self.first + n * DAY for n in range((stop - self.first).days)]
        self.passed = [0, *accumulate(weights_of(self.days, basis, calendar))]

    def query(self, period, sign=""):
        return (
            "SELECT start, stop, printf('%.*f', {0}, portion), printf('%.*f', {0}, remaining)"
            f" FROM period_spread('{sign}{self.amount:f}', '{self.first}', '{self.last}',"
            f" '{period}', '{self.basis}', {self.calendar.sql}, {{0}})"
        ).format(self.scale)

    def earned_before(self, day):
        passed = self.passed[min(max((day - self.first).days, 0), len(self.days))]
        exact = Fraction(self.amount) * passed / self.passed[-1]
        return Decimal(math.floor(exact * 10**self.scale + Fraction(1, 2))).scaleb(-self.scale)

    def rows(self, period):
        calendar = periods_calendar(self.calendar, period)
        for start, stop in calendar.between(period, self.first, self.days[-1]):
            earned = self.earned_before(stop)
            yield str(start), str(stop), earned - self.earned_before(start), self.amount - earned


def as_numbers(rows):
    return [(start, stop, Decimal(portion), Decimal(left)) for start, stop, portion, left in rows]


class Spread(unittest.TestCase):
    def test_seeded_contracts(self):
        bases = ["by days"] * 10 + ["by months"] * 50
        contracts = [Contract(calendar, basis) for calendar in CALENDARS for basis in bases]
        queries = [c.query(p, sign) for c in contracts for p in PERIODS for sign in ("", "-")]
        results = map(as_numbers, results_of(queries))
        checked = 0
        for contract in contracts:
            got = {}
            for period in PERIODS:
                got[period], negated = next(results), next(results)
                rows, query = got[period], contract.query(period)
                self.assertEqual(rows, list(contract.rows(period)), query)
                self.assertEqual(sum(row[2] for row in rows), contract.amount, query)
                self.assertEqual([-row[2] for row in rows], [row[2] for row in negated], query)
                checked += len(rows)
            for start, stop, portion, _ in got["quarter"]:
                self.assertEqual(portion, sum(m[2] for m in got["month"] if start <= m[0] < stop))
        self.assertGreater(checked, 80_000)


if __name__ == "__main__":
    unittest.main()
