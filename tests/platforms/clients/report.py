"""Run the query in the argument through the installed wheel, and print its answer."""

import importlib.metadata
import sqlite3
import sys
import unittest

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

print(connection.execute(sys.argv[1]).fetchone()[0])
