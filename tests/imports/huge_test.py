"""Import files of 100 MB with little memory beside them: huge_test.py LIBRARY

Work that grew with the square of a file's size would never end here.
"""

import tempfile
import unittest

from shell import outcomes_of

SIZE = 100_000_000
HEADER = b"date,payee,amount\n"


def outcome(start, piece, spare=16_000_000, size=SIZE, option=""):
    with tempfile.NamedTemporaryFile() as file:
        file.write(start + piece * (size // len(piece)))
        file.flush()
        query = f"SELECT substr(import_csv('t', readfile('{file.name}'), '{option}'), 1, 60)"
        cap = f"PRAGMA hard_heap_limit = {int(size + spare)}"
        _, result, tables = outcomes_of([cap, query, "SELECT count(*) FROM sqlite_master"])
    return result, tables


class Huge(unittest.TestCase):
    def refused(self, words, *file, **more):
        result, tables = outcome(*file, **more)
        self.assertIn(words, result)
        self.assertEqual(tables, "0")

    def test_quotes(self):
        self.refused("line 1 has a name of over 1000 bytes", b"", b'"')

    def test_stray_quotes_in_one_line(self):
        self.refused("line 3 has", HEADER + b"2024-01-05,a,1.50\n2024-01-06,", b'"a"b,')

    def test_a_stray_quote_on_every_line(self):
        row = b'2024-01-05,"a ""b"",1.50\n'
        result, _ = outcome(HEADER, row, spare=SIZE, size=SIZE // 10)
        self.assertIn(f'"added":{SIZE // 10 // len(row)},', result)

    def test_one_line(self):
        self.refused("line 1 has a name of over 1000 bytes", b"", b"word ")

    def test_one_cell(self):
        # SQLite copies the cell into a record, and that into the table's pages.
        result, _ = outcome(HEADER + b"2024-01-05,", b"word ", spare=2.2 * SIZE)
        self.assertIn('"added":1,', result)

    def test_more_columns_than_sqlite_allows(self):
        self.refused(f"has {SIZE // 2 + 1} columns, and SQLite allows 2000", b"", b"a,")

    def test_blank_lines(self):
        self.refused("the file is empty", b"", b" \n", size=SIZE // 10)

    def test_decoding_takes_one_more_copy(self):
        row = b"01/02/2024,B\xe4ckerei Gr\xf6\xdfe,1.50\n"
        size = SIZE // 5
        self.refused("dates=", HEADER, row, spare=1.2 * size, size=size, option="encoding=cp1252")

    def test_rows_take_no_memory_to_check(self):
        self.refused("dates=", HEADER, b"01/02/2024,Alder,1.50\n", spare=2_000_000)


if __name__ == "__main__":
    unittest.main()
