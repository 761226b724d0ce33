"""Compare 100,000 seeded random cases with a real PostgreSQL: postgres_test.py LIBRARY

The server lives in a temporary folder and listens only on a Unix socket there.
"""

import calendar
import collections
import contextlib
import glob
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

from shell import COMMAND

CASES = 100_000
rng = random.Random(2023)


def date():
    # PostgreSQL has no year 0, so there is room on both sides for every shift below.
    year = rng.choice([1900, 2000, rng.randint(2019, 2025), rng.randint(400, 9600)])
    month = rng.randint(1, 12)
    day = min(rng.choice([1, rng.randint(28, 31), rng.randint(1, 31)]), last_day(year, month))
    return f"{year:04}-{month:02}-{day:02}"


def last_day(year, month):
    return calendar.monthrange(year, month)[1]


def clock():
    second = rng.choice([0, 86399, rng.randrange(86400)])
    fraction = rng.choice(["", ".999999", f".{rng.randrange(10**6):06}"])
    return f"{second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}{fraction}"


def timestamp():
    return f"{date()} {clock()}"


def phrase(signs=("", "-")):
    sizes = {"days": 40_000, "hours": 100, "minutes": 1000, "seconds": 100, "microseconds": 10**7}
    units = [unit for unit in sizes if rng.random() < 0.4] or ["days"]
    return " ".join(f"{rng.choice(signs)}{rng.randint(1, sizes[unit])} {unit}" for unit in units)


def number():
    def digits():
        alphabet = rng.choice(["0123456789", "9990"])
        return "".join(rng.choices(alphabet, k=rng.randint(1, rng.choice([3, 9, 40, 240]))))

    return f"{rng.choice(['', '-'])}{digits()}.{digits()}"


def operator():
    return rng.choice([("typed_sub", "-"), ("typed_add", "+")])


# Each of these gives our expression and PostgreSQL's.


def month_shift():
    unit, months = rng.choice([("months", 1), ("quarters", 3), ("years", 12)])
    direction, sign = rng.choice([("sub", "-"), ("add", "+")])
    at, count = timestamp(), rng.randint(-300, 300)
    return (
        f"{unit}_{direction}('{at}', {count})",
        f"timestamp '{at}' {sign} interval '{count * months} months'",
    )


def date_bin():
    at, step, origin = timestamp(), phrase(signs=[""]), timestamp()
    return (
        f"date_floor('{at}', '{step}', '{origin}')",
        f"date_bin('{step}', timestamp '{at}', '{origin}')",
    )


def date_trunc():
    at, unit = timestamp(), rng.choice("year quarter month week day hour minute second".split())
    return f"{unit}_floor('{at}')", f"date_trunc('{unit}', timestamp '{at}')"


def zone_conversion():
    # The server reads the machine's zone data, so these are cases that releases agree on.
    places = "America/New_York America/Sao_Paulo Europe/Berlin Europe/Dublin Asia/Kolkata"
    zone = rng.choice([*places.split(), "Australia/Lord_Howe", "Pacific/Apia", "Africa/Cairo"])
    day = f"{rng.randint(1980, 2023)}-{rng.choice([3, 4, 10, 11]):02}-{rng.randint(1, 30):02}"
    at = f"{day} {rng.choice([clock(), f'0{rng.randint(0, 3)}:30:00'])}"
    # PostgreSQL takes the later instant for a skipped time and for a repeated one.
    ours, source, target = rng.choice(
        [
            (f"to_local('{at}', '{zone}')", "UTC", zone),
            (f"to_utc('{at}', '{zone}', 'later')", zone, "UTC"),
        ]
    )
    return ours, f"timestamp '{at}' AT TIME ZONE '{source}' AT TIME ZONE '{target}'"


def timestamp_difference():
    a, b = timestamp(), timestamp()
    return f"typed_sub('{a}', '{b}')", f"extract(epoch FROM timestamp '{a}' - timestamp '{b}')"


def shift_by_interval():
    kind, at = rng.choice([("timestamp", timestamp()), ("time", clock())])
    (name, sign), by = operator(), phrase()
    return f"{name}('{at}', '{by}')", f"{kind} '{at}' {sign} interval '{by}'"


def interval_arithmetic():
    (name, sign), a, b = operator(), phrase(), phrase()
    return f"{name}('{a}', '{b}')", f"extract(epoch FROM interval '{a}' {sign} interval '{b}')"


def numeric_arithmetic():
    name, sign = rng.choice([operator(), operator(), ("typed_mul", "*")])
    a, b = number(), number()
    limit = "" if len(a + b) < 36 else ", 1000"
    return f"{name}('{a}', '{b}'{limit})", f"numeric '{a}' {sign} numeric '{b}'"


def numeric_rounding():
    a, scale = number(), rng.randint(0, 12)
    return f"to_decimal('{a}', {scale})", f"round(numeric '{a}', {scale})"


def without_scale(text):
    return text.rstrip("0").rstrip(".") if "." in text else text


def seconds_in(interval):
    pattern = r"INTERVAL '(-?)([\d :.]+)' (DAY|HOUR|MINUTE|SECOND)\b.*"
    sign, fields, leading = re.fullmatch(pattern, interval).groups()
    sizes = {"DAY": 86400, "HOUR": 3600, "MINUTE": 60, "SECOND": 1}
    in_order = list(sizes.values())[list(sizes).index(leading):]
    total = sum(Decimal(field) * size for field, size in zip(re.split("[ :]", fields), in_order))
    return -total if sign else total


def same_instant(ours, theirs):
    return without_scale(ours) == theirs


def same_length(ours, theirs):
    return seconds_in(ours) == Decimal(theirs)


KINDS = [
    (month_shift, same_instant),
    (date_bin, same_instant),
    (date_trunc, same_instant),
    (zone_conversion, same_instant),
    (timestamp_difference, same_length),
    (shift_by_interval, same_instant),
    (interval_arithmetic, same_length),
    (numeric_arithmetic, str.__eq__),
    (numeric_rounding, str.__eq__),
]


@contextlib.contextmanager
def postgres():
    """Start a server, and yield the psql command that reaches it."""
    initdb = (sorted(glob.glob("/usr/lib/postgresql/*/bin/initdb")) or [shutil.which("initdb")])[-1]
    tools = Path(initdb).parent
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:  # A socket's path must be short.
        user = "nobody" if os.geteuid() == 0 else None  # It refuses to run as root.
        if user:
            shutil.chown(folder, user)

        def run(tool, *arguments):
            command = [tools / tool, "-D", "data", *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "--no-sync", "--no-locale", "--auth=trust", "--username=test")
        run("pg_ctl", "start", "-l", "log", "-o", f"-c listen_addresses= -k {folder} -p 5432")
        try:
            yield [tools / "psql", "-XAt", "-h", folder, "-p", "5432", "-U", "test", "postgres"]
        finally:
            run("pg_ctl", "stop", "-m", "immediate")


def answers(command, expressions):
    script = "".join(f"SELECT {expression};\n" for expression in expressions)
    lines = subprocess.check_output(command, input=script, text=True).splitlines()
    if len(lines) != CASES:
        sys.exit(f"{command[0]} gave {len(lines)} answers to {CASES} cases")
    return lines


def main():
    kinds = [KINDS[i % len(KINDS)] for i in range(CASES)]
    ours, theirs = zip(*(make() for make, _ in kinds))
    with postgres() as psql:
        wanted = answers(psql, theirs)
    outcomes = collections.Counter()
    given = answers([*COMMAND, "-bail", ":memory:"], ours)
    for (_, agree), sql, got, right in zip(kinds, ours, given, wanted):
        outcomes[agree(got, right)] += 1
        if not agree(got, right) and outcomes[False] <= 20:
            print(f"{sql}\n    PostgreSQL {right}\n    reckon     {got}")
    print(f"{outcomes[True]} passed, {outcomes[False]} failed")
    return 0 if outcomes[True] == CASES else 1


if __name__ == "__main__":
    sys.exit(main())
