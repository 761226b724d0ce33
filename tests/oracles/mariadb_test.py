"""Compare the functions that Doris shares with MySQL with a real MariaDB: mariadb_test.py LIBRARY

The server lives in a temporary folder and listens only on a Unix socket there.
"""

import contextlib
import getpass
import random
import re
import subprocess
import tempfile
import time
import unittest
from datetime import datetime, timedelta
from itertools import zip_longest
from pathlib import Path

from shell import COMMAND

TOP = Path(__file__).resolve().parents[2]
rng = random.Random(43)
CASES = 100_000
FIRST, LAST = 366, 3_652_424  # 0001-01-01 and 9999-12-31
FIELDS = "year month day dayofweek weekday dayofyear dayname monthname weekofyear to_days".split()
UNITS = "year quarter month week day hour minute second microsecond".split()
CODES = "abcDdefHhIijklMmprSsTUuVvWwXxYy%"
WHOLE_DATES = ["%Y-%m-%d", "%e.%c.%Y", "%Y%j", "%W, %M %D %Y", "%d %b %y", "%x-W%v %a", "%X%V %w"]
TIMES = ["", " %T", " %r", " %l:%i %p", "-%H%i%s", " %k:%i:%S.%f"]


@contextlib.contextmanager
def mariadb():
    """Start a server, and yield the client's command."""
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:  # A socket's path must be short.
        common = ["--no-defaults", f"--datadir={folder}", f"--user={getpass.getuser()}"]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        subprocess.run(["mariadb-install-db", *common], check=True, **quiet)
        socket = Path(folder, "socket")
        options = ["--skip-networking", "--skip-grant-tables", "--default-time-zone=+00:00"]
        command = ["/usr/sbin/mariadbd", *common, f"--socket={socket}", *options]
        with subprocess.Popen(command, **quiet) as server:
            try:
                while not socket.exists() and server.poll() is None:
                    time.sleep(0.1)
                yield ["mariadb", "--no-defaults", f"--socket={socket}", "-NBq", "mysql"]
            finally:
                server.terminate()


def lines_of(command, script):
    with tempfile.TemporaryFile("w+") as file:
        file.write(script)
        file.seek(0)
        with subprocess.Popen(command, stdin=file, stdout=subprocess.PIPE, text=True) as process:
            yield from process.stdout


def some_moment(first=datetime(1000, 1, 1), days=8000 * 365):
    day = first + timedelta(rng.randrange(days))
    return day + timedelta(microseconds=rng.choice([0, rng.randrange(86_400_000_000)]))


def literal(moment):
    return f"'{moment:%Y-%m-%d %H:%M:%S.%f}'"


def as_text(sql):
    return f"date_format({sql}, '%Y-%m-%d %T.%f')"


def some_call():
    """Our expression and MariaDB's."""
    at, unit, n = some_moment(), rng.choice(UNITS), rng.randint(-900, 900)
    x, y = literal(at), literal(rng.choice([some_moment(), some_moment(at, 70)]))
    shift = rng.choice(["date_add", "date_sub"])
    codes = "".join(f"%{rng.choice(CODES)}{rng.choice(['', ' ', '-'])}" for _ in range(6))
    whole = rng.choice(WHOLE_DATES) + rng.choice(TIMES)
    recent = some_moment(datetime(1970, 1, 2), 67 * 365)
    periods = [rng.choice([some_moment().year, rng.randrange(100)]) * 100 + 7 for _ in "pq"]
    same = [
        f"date_format({x}, '{codes}')",
        as_text(f"str_to_date(date_format({literal(recent)}, '{whole}'), '{whole}')"),
        f"makedate({at.year}, {abs(n) + 1})",
        f"period_add({periods[0]}, {n})",
        f"period_diff({periods[0]}, {periods[1]})",
        f"unix_timestamp('{recent:%Y-%m-%d %H:%M:%S}')",
        f"from_unixtime({rng.randrange(2**31)}, '{codes}')",
    ]
    unlike = [
        (as_text(f"{shift}({x}, '{n} {unit}')"), as_text(f"{shift}({x}, INTERVAL {n} {unit})")),
        [as_text(f"timestampadd({name}, {n}, {x})") for name in (f"'{unit}'", unit)],
        (f"timestampdiff('{unit}', {x}, {y})", f"timestampdiff({unit}, {x}, {y})"),
        (f"extract('{unit}', {x})", f"extract({unit} FROM {x})"),
    ]
    return rng.choice([(sql, sql) for sql in same] + unlike)


class MariaDB(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.client = cls.enterClassContext(mariadb())

    def compare(self, ours, theirs, count):
        our_lines = lines_of([*COMMAND, "-bail", "-tabs", ":memory:"], ours)
        compared = 0
        for compared, pair in enumerate(zip_longest(our_lines, lines_of(self.client, theirs)), 1):
            if pair[0] != pair[1]:
                self.fail(f"{pair} for {ours.splitlines()[compared - 1:compared] or ours}")
        self.assertEqual(compared, count)

    def test_every_day(self):
        calls = [f"{name}(x)" for name in FIELDS]
        calls += [f"{name}(x, {mode})" for name in ("week", "yearweek") for mode in range(8)]
        query = f"SELECT x, {', '.join(calls)} FROM (SELECT from_days({{}}) AS x FROM {{}}) AS t;"
        self.compare(
            query.format("value", f"generate_series({FIRST}, {LAST})"),
            query.format("seq", f"seq_{FIRST}_to_{LAST}"),
            LAST - FIRST + 1,
        )

    def test_random_calls(self):
        ours, theirs = zip(*(some_call() for _ in range(CASES)))
        scripts = ("".join(f"SELECT {sql};\n" for sql in calls) for calls in (ours, theirs))
        self.compare(*scripts, CASES)

    def test_the_query_that_the_manual_ports(self):
        page = (TOP / "docs/from-doris.md").read_text("utf-8")
        theirs, ours = (page.split(f"```{name}\n")[1].split("```")[0] for name in ("mysql", "sql"))
        ledger = (TOP / "sql/ledger.sql").read_text("utf-8")
        rows = re.search(r"INSERT INTO invoice.*?;", ledger, re.S)[0]
        table = "CREATE TABLE invoice(customer TEXT, issued_at DATETIME, amount {}, paid_on DATE);"
        # Each prints an amount in its own way.
        theirs = re.sub(r"(q|prior)\.revenue", r"CAST(\g<0> AS DOUBLE)", theirs)
        self.compare(
            f".nullvalue NULL\n{table.format('TEXT')}{rows}\n" + ours.split("\n", 1)[1],
            table.format("DECIMAL(9,2)") + rows + theirs,
            4,
        )


if __name__ == "__main__":
    unittest.main()
