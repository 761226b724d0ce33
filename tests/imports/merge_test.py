"""Merge seeded downloads of one account, in any order: merge_test.py LIBRARY"""

import random
import unittest
from datetime import date, timedelta

from shell import outcomes_of

rng = random.Random(34)
BOOKS = 200


def some_book():
    """Many rows are twins, and many share a day."""
    days = sorted(date(2024, 1, 1) + timedelta(rng.randrange(30)) for _ in range(80))
    return [f"{day},{rng.choice(['Fee', 'Rent'])},{rng.choice(['1.5', '2.25'])}" for day in days]


def downloads_of(book):
    """Each has whole days, and together they cover the book."""
    cuts = sorted({0, 30, *rng.sample(range(30), 4)})
    spans = [(a - rng.randrange(5), b + rng.randrange(5)) for a, b in zip(cuts, cuts[1:])]
    files = [[row for row in book if a < int(row[8:10]) <= b] for a, b in spans]
    return [rows[:: rng.choice([1, -1])] for rows in rng.sample(files, len(files))]


def merge(rows):
    file = "\n".join(["day,payee,amount", *rows, ""])
    return f"SELECT import_csv('t', '{file}', 'mode=merge') IS NULL"


TABLE = "SELECT day || ',' || payee || ',' || amount FROM t ORDER BY 1"


class Merge(unittest.TestCase):
    def test_downloads_give_the_book_and_a_changed_row_is_refused(self):
        for _ in range(BOOKS):
            book = some_book()
            changed = rng.randrange(len(book))
            altered = [row + "1" * (i == changed) for i, row in enumerate(book)]
            queries = [*map(merge, downloads_of(book) + [book, altered]), TABLE]
            *merges, refusal, table = outcomes_of(queries)
            self.assertEqual(merges, ["0"] * len(merges))
            self.assertIn(f"the table has the row ('{book[changed][:10]}'", refusal)
            self.assertEqual(table.splitlines(), sorted(book))


if __name__ == "__main__":
    unittest.main()
