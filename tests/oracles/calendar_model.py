"""Fiscal calendars as lists of first days, made from the manual's rules and nothing of reckon's."""

from bisect import bisect_right
from calendar import monthrange
from datetime import date, timedelta
from itertools import accumulate

DAY = timedelta(1)
YEARS = range(2012, 2034)
PERIODS = ["day", "week", "month", "quarter", "half", "year"]


def civil_day(year, month, day):
    """The month may be any number, and a day that it lacks is its last."""
    year, month = year + (month - 1) // 12, (month - 1) % 12 + 1
    return date(year, month, min(day, monthrange(year, month)[1]))


class Calendar:
    def __init__(self, sql, years, quarter_months, is_week_based):
        """Each year is the first days of its months."""
        self.sql, self.is_week_based, self.months_a_year = sql, is_week_based, len(years[0])
        quarters = list(accumulate(quarter_months[:-1], initial=0))
        firsts = [year[0] for year in years]

        def every(days):
            spans = zip(firsts, firsts[1:])
            return [a + n * DAY for a, b in spans for n in range(0, (b - a).days, days)]

        self.starts = {
            "day": every(1),
            "week": every(7),
            "month": [start for year in years for start in year],
            "quarter": [year[month] for year in years for month in quarters],
            "half": [year[month] for year in years for month in quarters[::2]],
            "year": firsts,
        }

    def index(self, period, day):
        return bisect_right(self.starts[period], day) - 1

    def bounds(self, period, day):
        """The start and the stop of the period that holds the day."""
        index = self.index(period, day)
        return self.starts[period][index:index + 2]

    def between(self, period, first, last):
        starts = self.starts[period][self.index(period, first):self.index(period, last) + 2]
        return list(zip(starts, starts[1:]))

    def months_add(self, day, count):
        starts, index = self.starts["month"], self.index("month", day)
        start, stop = starts[index + count:index + count + 2]
        if self.is_week_based:
            return min(start + (day - starts[index]), stop - DAY)
        return max(start, min(civil_day(day.year, day.month + count, day.day), stop - DAY))


def month_based(sql, month, day):
    years = [[civil_day(year, month + n, day) for n in range(12)] for year in YEARS]
    return Calendar(sql, years, [3] * 4, False)


def week_based(sql, weeks, quarter_months, weekday, latest_end, extra_month):
    """A year ends on the last such weekday that is not after latest_end, a month and a day."""

    def first_day(year):
        latest = date(year, *latest_end)
        return latest - (latest.weekday() - weekday) % 7 * DAY + DAY

    def months_of(year):
        extra = (first_day(year + 1) - first_day(year)).days // 7 - 52
        lengths = [count + extra * (n == extra_month) for n, count in enumerate(weeks, 1)]
        return [first_day(year) + 7 * n * DAY for n in accumulate(lengths[:-1], initial=0)]

    return Calendar(sql, [months_of(year) for year in YEARS], quarter_months, True)


CIVIL = month_based("NULL", 1, 1)
ISO = week_based("'iso'", [4, 4, 5] * 4, [3] * 4, 6, (1, 3), 12)
CALENDARS = [
    CIVIL,
    ISO,
    month_based("10", 10, 1),
    month_based("'starts april 6'", 4, 6),
    month_based("'starts jan 30'", 1, 30),
    month_based("'starts aug 31'", 8, 31),
    week_based("'nrf'", [4, 5, 4] * 4, [3] * 4, 5, (2, 3), 12),
    week_based(
        "'5-4-4 ends last sat of sep, extra week in q1'", [5, 4, 4] * 4, [3] * 4, 5, (9, 30), 3
    ),
    week_based("'16-12-12-12 ends sun nearest nov 1'", [4] * 13, [4, 3, 3, 3], 6, (11, 4), 13),
]


def periods_calendar(calendar, period):
    """With no calendar, weeks are ISO's."""
    return ISO if calendar is CIVIL and period == "week" else calendar
