"""Compare the 'iso' calendar with Python's, on every day from year 1: iso_weeks_test.py LIBRARY"""

import unittest
from datetime import date

from shell import output_of

# Each run of days that share a week, so that seven days take one line.
QUERY = """SELECT count(*), min(start), week_start(min(start)), week_label(min(start)),
  fiscal_year(min(start), 'iso'), fiscal_week(max(start), 'iso')
FROM date_buckets('0001-01-01', '9999-12-31', 'day') GROUP BY week_label(start)"""


class IsoWeeks(unittest.TestCase):
    def test_every_day(self):
        lines = output_of(f"{QUERY};").splitlines()
        days = 0
        for line in lines:
            first = date.fromordinal(days + 1)
            count = min(7, date.max.toordinal() - days)
            year, week, weekday = first.isocalendar()
            wanted = f"{count}|{first}|{first}|{year:04}-W{week:02}|{year}|{week}"
            self.assertEqual((line, weekday), (wanted, 1))
            days += count
        self.assertEqual(days, 3_652_059)


if __name__ == "__main__":
    unittest.main()
