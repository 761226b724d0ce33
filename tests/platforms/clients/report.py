"""Run the query in the argument through the installed wheel, and print its answer."""

import importlib.metadata
import sqlite3
import sys
import unittest
from pathlib import Path

import sqlite_reckon

check = unittest.TestCase()
connection = sqlite3.connect(":memory:")
sqlite_reckon.load(connection)

(version,) = connection.execute("SELECT reckon_version()").fetchone()
check.assertEqual(version, importlib.metadata.version("sqlite-reckon"))
with check.assertRaisesRegex(sqlite3.OperationalError, "not authorized"):
    connection.execute("SELECT load_extension(?)", [sqlite_reckon.loadable_path()])
# Like the connection of a Python that was built without extensions, this has no such methods.
with check.assertRaisesRegex(sqlite3.NotSupportedError, "--enable-loadable-sqlite-extensions"):
    sqlite_reckon.load(object())

here = Path(__file__).resolve().parent
export = (here.parents[2] / "sql/bank.csv").read_bytes()
connection.execute("SELECT import_csv('bank', ?)", [export]).fetchone()
closings = connection.execute((here / "statement.sql").read_text("utf-8")).fetchone()
check.assertEqual(closings, ("5350.1 6995.5",))

print(connection.execute(sys.argv[1]).fetchone()[0])
