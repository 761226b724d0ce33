"""Time reckon against SQLite's own function call: sql_bench.py RECKON PROBE [FILTER]

It all runs on one connection of the real shell, which is where decimal_sub and decimal_sum live.
"""

import random
import subprocess
import sys
from datetime import datetime, timedelta
from statistics import median
from typing import NamedTuple

ROWS = 1_000_000
ROUNDS = 21
CHECK_EVERY = 10  # rows; plain SQLite takes many times longer to find the right answer

# Each table holds the same instants in one spelling.
SPELLINGS = {
    "plain": "{0}",
    "date": "substr({0}, 1, 10)",
    "t_z": "replace({0}, ' ', 'T') || 'Z'",
    "ms": "{0} || substr({0}_fraction, 1, 4)",
    "us": "{0} || substr({0}_fraction, 1, 7)",
    "ns_z": "replace({0}, ' ', 'T') || {0}_fraction || 'Z'",
}

# The right answers, in plain SQLite.
MONTH = "(substr(ts, 1, 4) * 12 + substr(ts, 6, 2) - 1)"
FRACTION = "rtrim(substr(ts, 20), 'Z')"
MIDNIGHT = f"' 00:00:00' || substr('.000000000', 1, length({FRACTION}))"
CLOCK = "replace(rtrim(substr(ts, 11), 'Z'), 'T', ' ')"
DAY = "substr(ts, 1, 10)"


def day_of(month, day):
    return f"printf('%04d-%02d-%02d', ({month}) / 12, ({month}) % 12 + 1, {day})"


def nrf_start(year):
    return f"date(({year}) || '-01-28', 'weekday 6', '+1 day')"


def cents(column):
    return f"cast(replace({column}, '.', '') AS INTEGER)"


def money(amount):
    sign = f"iif({amount} < 0, '-', '')"
    return f"printf('%s%d.%02d', {sign}, abs({amount}) / 100, abs({amount}) % 100)"


def nanos(column):
    fraction = f"substr(rtrim(substr({column}, 21), 'Z') || '000000000', 1, 9)"
    return f"(strftime('%s', substr({column}, 1, 19)) * 1000000000 + {fraction})"


FLOOR = f"{day_of(f'{MONTH} / 3 * 3', 1)} || {MIDNIGHT}"
IS_FLOOR = f"({DAY} = {day_of(f'{MONTH} / 3 * 3', 1)} AND trim({CLOCK}, ' 0:.') = '')"
CEIL = f"{day_of(f'{MONTH} / 3 * 3 + 3 * (NOT {IS_FLOOR})', 1)} || {MIDNIGHT}"
BACK = (
    f"min(date({DAY}, '-3 months'), date({DAY}, 'start of month', '-2 months', '-1 day'))"
    f" || {CLOCK}"
)
PASSED = f"({MONTH} - (substr(ts, 9, 2) < '15'))"
FROM_ORIGIN = f"{day_of(f'{PASSED} - ({PASSED} - (2001 * 12 + 1) + 1500) % 15', 15)} || {MIDNIGHT}"
NRF_YEAR = f"substr(ts, 1, 4) - ({DAY} < {nrf_start('substr(ts, 1, 4)')})"
NRF_LABEL = (
    f"printf('FY%d-Q%d', {NRF_YEAR},"
    f" min(4, 1 + (julianday({DAY}) - julianday({nrf_start(NRF_YEAR)})) / 91))"
)
GAP = f"abs({nanos('ts')} - {nanos('ts2')})"
GAP_DAYS = f"({GAP} / 86400000000000)"
BETWEEN = f"""'INTERVAL ''' || iif(ts < ts2, '-', '') || {GAP_DAYS}
    || iif(length(ts) = 10, '', ' ' || time({GAP} / 1000000000, 'unixepoch')
           || substr(printf('.%09d', {GAP} % 1000000000), 1, length({FRACTION})))
    || ''' DAY' || iif({GAP_DAYS} > 99, '(' || length({GAP_DAYS}) || ')', '')
    || iif(length(ts) = 10, '', ' TO SECOND')"""
IDIOM = "datetime(ts, 'start of month', printf('-%d months', (strftime('%m', ts) - 1) % 3))"


class Call(NamedTuple):
    table: str
    sql: str
    arguments: str  # what the floor is given; none for an aggregate, whose floor is sum(a)
    target: float = 0  # none for the calls that are only there to compare with
    right_answer: str = ""

    def query(self, sql):
        return f"SELECT {f'count({sql})' if self.arguments else sql} FROM {self.table}"

    def floors(self):
        if not self.arguments:
            return ["sum(a)"]
        return [f"copy_value({self.arguments})", f"copy_text({self.arguments})"]


def calls():
    for name, arguments, target, right_answer in [
        ("quarter_floor", "ts", 1.25, FLOOR),
        ("quarter_ceil", "ts", 1.25, CEIL),
        ("quarters_sub", "ts, 1", 1.25, BACK),
        ("quarter_floor", "ts, 5, '2001-02-15'", 1.5, FROM_ORIGIN),
        ("typed_sub", "ts, ts2", 1.75, BETWEEN),
        ("quarter_label", "ts, 'nrf'", 1.75, NRF_LABEL),
    ]:
        for table in SPELLINGS:
            yield Call(table, f"{name}({arguments})", arguments, target, right_answer)
    for table in ("amounts", "mixed_sizes"):
        yield Call(table, "typed_sub(a, b)", "a, b", 1.5, money(f"({cents('a')} - {cents('b')})"))
        yield Call(table, "typed_sum(a)", "", 1.25, money(f"sum({cents('a')})"))
        yield Call(table, "decimal_sub(a, b)", "a, b")
        yield Call(table, "decimal_sum(a)", "")
    yield Call("plain", "datetime(ts, '-3 months')", "ts")
    yield Call("plain", IDIOM, "ts")
    yield Call("offsets", "quarter_floor(ts)", "ts", 0, FLOOR.replace("(ts,", "(datetime(ts),"))


class Shell:
    def __init__(self, *extensions):
        self.process = subprocess.Popen(
            ["sqlite3", "-bail", "-batch", "-init", "/dev/null", ":memory:"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.run("\n".join(f".load {extension}" for extension in extensions))

    def run(self, script):
        self.process.stdin.write(f"{script}\nSELECT 'done';\n")
        self.process.stdin.flush()
        lines = []
        while (line := self.process.stdout.readline()) != "done\n":
            if not line:
                sys.exit("the shell stopped")
            lines.append(line.strip())
        return lines

    def nanoseconds(self, query):
        start, _, stop = self.run(f"SELECT clock_ns(); {query}; SELECT clock_ns();")
        return int(stop) - int(start)


def load_tables(shell):
    rng = random.Random(1)

    def instant():
        at = datetime(1985, 1, 1) + timedelta(seconds=rng.randrange(45 * 365 * 86400))
        return f"'{at}', '.{rng.randrange(10**9):09}'"

    def amount(digits):
        return f"'{rng.randrange(10**digits)}.{rng.randrange(100):02}'"

    def signed_amount():
        return amount(rng.randint(1, 9)).replace("'", rng.choice(["'", "'-"]), 1)

    for table, columns, row in [
        ("seed", "ts, ts_fraction, ts2, ts2_fraction", lambda: f"{instant()}, {instant()}"),
        ("amounts", "a TEXT, b TEXT", lambda: f"{amount(5)}, {amount(5)}"),
        ("mixed_sizes", "a TEXT, b TEXT", lambda: f"{signed_amount()}, {signed_amount()}"),
    ]:
        shell.run(f"CREATE TABLE {table}({columns});")
        for _ in range(ROWS // 500):
            shell.run(f"INSERT INTO {table} VALUES {','.join(f'({row()})' for _ in range(500))};")
    for table, spelling in {**SPELLINGS, "offsets": "{0} || '+02:00'"}.items():
        columns = f"{spelling.format('ts')} AS ts, {spelling.format('ts2')} AS ts2"
        shell.run(f"CREATE TABLE {table} AS SELECT {columns} FROM seed;")


def check(shell, call):
    agrees = f"{call.sql} = ({call.right_answer})"
    if call.arguments:
        query = f"SELECT sum({agrees}) FROM {call.table} WHERE rowid % {CHECK_EVERY} = 0;"
    else:
        query = f"SELECT {agrees} FROM {call.table};"
    if shell.run(query) != [str(ROWS // CHECK_EVERY if call.arguments else 1)]:
        sys.exit(f"{call.sql} on {call.table} gave a wrong answer")


def measure(shell, call, rows=ROWS):
    """Medians over the rounds: the floor's time a row, the call's, and their ratio."""

    def per_row(sql):
        return shell.nanoseconds(call.query(sql)) / rows

    floor = min(call.floors(), key=lambda sql: min(per_row(sql), per_row(sql)))
    rounds = [(per_row(floor), per_row(call.sql)) for _ in range(ROUNDS if call.target else 5)]
    floors, ours = zip(*rounds)
    return median(floors), median(ours), median(cost / base for base, cost in rounds)


def report_scaling(shell):
    print("\n| Call | Rows | Floor, ns | Call, ns | Ratio | Peak heap, bytes |")
    print("|---|---|---|---|---|---|")
    label = Call("plain", "quarter_label(ts, 'nrf')", "ts, 'nrf'")
    for call in [label, Call("amounts", "typed_sum(a)", "")]:
        copies = " UNION ALL ".join([f"SELECT * FROM {call.table}"] * 10)
        shell.run(f"CREATE TABLE big AS {copies};")
        for sized, rows in [(call, ROWS), (call._replace(table="big"), 10 * ROWS)]:
            cells = "{:.1f} | {:.1f} | {:.2f}".format(*measure(shell, sized, rows))
            peak = shell.run(f"SELECT peak_bytes(); {sized.query(call.sql)}; SELECT peak_bytes();")
            print(f"| `{call.sql}` | {rows:,} | {cells} | {peak[-1]} |")
        shell.run("DROP TABLE big;")


def main(reckon, probe, only=""):
    shell = Shell(reckon, probe)
    load_tables(shell)
    print("| Call | Table | Floor, ns | Call, ns | Ratio | Target |\n|---|---|---|---|---|---|")
    for call in calls():
        if only in f"{call.sql} {call.table}":
            if call.right_answer:
                check(shell, call)
            floor, ours, ratio = measure(shell, call)
            target = f"{call.target}{' MISSED' * (ratio > call.target)}" if call.target else ""
            cells = f"{floor:.1f} | {ours:.1f} | {ratio:.2f} | {target}"
            print(f"| `{call.sql}` | {call.table} | {cells} |", flush=True)
    if not only:
        report_scaling(shell)


if __name__ == "__main__":
    main(*sys.argv[1:])
