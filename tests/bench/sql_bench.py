"""Time reckon against SQLite's own function call: sql_bench.py RECKON PROBE [PATTERN]

With a pattern, only the calls whose text and table match it are timed. It fails if a row
misses its limit twice running.
"""

import re
import sys
from functools import partial
from statistics import median

import duck
import joins
import loading
import spread
import statement
import tables
import whole_report
from calls import BY_ROW, EACH_ROW, RUNNING, WHOLE, Call, calls
from limits import missed, missed_twice
from shell import Shell

ROWS = 200_000
CHECKED_ROWS = 20_000  # Plain SQLite takes many times longer to find the right answer.
ROUNDS = 15


def scan(shell, call, sql, table):
    """A query that reads every result. count(x) would hide what text costs once it is read."""
    rows = call.rows(sql, table)
    if call.shape in (BY_ROW, RUNNING):  # An outer query would add SQLite's copies of each total.
        return f"SELECT step_through('{rows}')"
    if call.shape == WHOLE:
        return rows
    ours = call.rows(call.sql, call.table)
    if shell.run(f"SELECT typeof(x) FROM ({ours}) LIMIT 1;") == ["text"]:
        return f"SELECT sum(length(x)) FROM ({rows})"
    # Beside a number, the floor's text is left unread, so that it costs no more than it must.
    return f"SELECT {'count' if sql.startswith('copy_') else 'total'}(x) FROM ({rows})"


def check(shell, call):
    shape = EACH_ROW if call.shape in (BY_ROW, RUNNING) else call.shape
    ours, right = (
        shell.run(f"SELECT x FROM ({rows}) LIMIT {CHECKED_ROWS};")
        for rows in (
            call.rows(call.sql, call.table),
            shape.format(call.right_answer, call.answer_table),
        )
    )
    if ours != right or len(ours) != (1 if call.shape == WHOLE else CHECKED_ROWS):
        sys.exit(f"{call.sql} on {call.table} gave a wrong answer")


def measure(shell, call, rows=ROWS, rounds=ROUNDS):
    """Medians over the rounds: the baseline's time a row, the call's, and their ratio."""

    def per_row(query):
        return shell.nanoseconds(query) / rows

    baselines = [scan(shell, call, *one) for one in call.baselines()]
    baseline = min(baselines, key=lambda query: min(per_row(query), per_row(query)))
    query = scan(shell, call, call.sql, call.table)
    pairs = [(per_row(baseline), per_row(query)) for _ in range(rounds)]
    bases, ours = zip(*pairs)
    return median(bases), median(ours), median(cost / base for base, cost in pairs)


def report_call(shell, call):
    for table in {call.table, call.floor_table, call.answer_table} - {"seed"}:
        tables.make(shell, table)
    if call.right_answer:
        check(shell, call)
    base, ours, ratio = measure(shell, call, rounds=ROUNDS if call.limit else 5)
    row = f"{call.name()} | {call.table}"
    limit = f"{call.limit}{missed(row, ratio > call.limit)}" if call.limit else ""
    cells = f"{call.against or 'floor'} | {base:.1f} | {ours:.1f} | {ratio:.2f} | {limit}"
    print(f"| {row} | {cells} |", flush=True)


def report_against_duckdb(shell):
    """From text to text. Both first show the same results, and then read every one."""
    print("\n| Call | DuckDB's ns | Our ns |\n" + "|---" * 3 + "|")
    quarter = "date_trunc('quarter', ts::TIMESTAMP{})::TIMESTAMP"
    for sql, theirs in [
        ("quarter_floor(ts)", quarter.format("")),
        ("quarter_ceil(ts)", quarter.format(" - INTERVAL 1 MICROSECOND") + " + INTERVAL 3 MONTH"),
        ("quarters_sub(ts, 1)", "ts::TIMESTAMP - INTERVAL 3 MONTH"),
        ("year(ts)", "year(ts::TIMESTAMP)"),
        ("yearweek(ts, 3)", "yearweek(ts::TIMESTAMP)"),
        ("timestampdiff('day', ts, ts2)", "date_sub('day', ts::TIMESTAMP, ts2::TIMESTAMP)"),
        ("date_trunc(ts, 'quarter')", quarter.format("")),
        ("date_sub(ts, '3 months')", "ts::TIMESTAMP - INTERVAL 3 MONTH"),
        ("str_to_date(ts, '%m/%d/%Y')", "strptime(ts, '%m/%d/%Y')::DATE"),
        ("date_format(ts, '%Y-%m-%d')", "strftime(ts::TIMESTAMP, '%Y-%m-%d')"),
    ]:
        table = "slashes" if sql.startswith("str_to_date") else "plain"
        tables.make(shell, table)
        texts = f"SELECT ({theirs})::VARCHAR AS x FROM as_text"
        is_text = shell.run(f"SELECT typeof({sql}) FROM {table} LIMIT 1;") == ["text"]
        each = f"length(({theirs})::VARCHAR)" if is_text else theirs
        queries = [f"{texts} LIMIT 1000", f"SELECT sum({each})::VARCHAR FROM as_text"]
        (_, lines), (seconds, _) = duck.time_queries(shell, table, ["ts", "ts2"], queries, ROUNDS)
        if lines != shell.run(f"SELECT {sql} FROM {table} LIMIT 1000;"):
            sys.exit(f"DuckDB and {sql} disagree")
        duckdb, ours = seconds * 1e9 / ROWS, measure(shell, Call(table, sql))[1]
        verdict = missed(f"{sql} against DuckDB", ours >= duckdb)
        print(f"| `{sql}` | {duckdb:.1f} | {ours:.1f}{verdict} |", flush=True)


def report_ways_to_read(shell):
    """The more that a query does with a result, the less the call itself counts."""
    print("\n| quarter_floor(ts), read by | Ratio to the floor |\n" + "|---" * 2 + "|")
    tables.make(shell, "plain")
    for reading in ("count({})", "sum(length({}))", "max({})"):
        ours, *floors = (
            f"SELECT {reading.format(name + '(ts)')} FROM plain"
            for name in ("quarter_floor", "copy_value", "copy_text")
        )
        ratios = (shell.nanoseconds(ours) / min(map(shell.nanoseconds, floors)) for _ in range(15))
        print(f"| `{reading.format('x')}` | {median(ratios):.2f} |", flush=True)


def report_scaling(shell):
    print("\n| Call | Rows | Its ns | Our ns | Ratio | Peak heap, bytes |\n" + "|---" * 6 + "|")
    label = Call("big", "quarter_label(ts, 'nrf')", floor_table="big")
    total = Call("big", "typed_sum(a)", against="sum(a)", shape=WHOLE)
    for call, source in [(label, "plain"), (total, "amounts")]:
        for rows in (1_000_000, 10_000_000):
            copies = f"generate_series(1, {rows // ROWS}) CROSS JOIN {source}"
            shell.run(f"CREATE TABLE big AS SELECT {source}.* FROM {copies};")
            cells = "{:.1f} | {:.1f} | {:.2f}".format(*measure(shell, call, rows, rounds=3))
            query = scan(shell, call, call.sql, "big")
            peak = shell.run(f"SELECT peak_bytes(); {query}; SELECT peak_bytes(); DROP TABLE big;")
            print(f"| {call.name()} | {rows:,} | {cells} | {peak[-1]} |", flush=True)


def report_insert(shell):
    """One statement with a call in each row of its VALUES, as a dump or an ORM writes it."""
    print("\n| INSERT of | With round, ms | With to_decimal, ms | Ratio | Limit |")
    print("|---" * 5 + "|")
    shell.run("CREATE TABLE inserted(x);")
    for rows in (2000, 20_000):
        plain, ours = (
            median(
                shell.nanoseconds(f"INSERT INTO inserted VALUES {', '.join([row] * rows)}") / 1e6
                for _ in range(5)
            )
            for row in ("(round('1.5', 2))", "(to_decimal('1.5', 2))")
        )
        verdict = missed(f"an INSERT of {rows}", ours > 3 * plain)
        cells = f"{plain:.1f} | {ours:.1f} | {ours / plain:.2f} | 3{verdict}"
        print(f"| {rows:,} rows | {cells} |", flush=True)
    shell.run("DROP TABLE inserted;")


def main(reckon, probe, pattern=""):
    shell = Shell(reckon, probe)
    shell.run(tables.SEED.format(rows=ROWS))
    print("| Call | Table | Against | Its ns | Our ns | Ratio | Limit |\n" + "|---" * 7 + "|")
    reports = [(f"{one.name()} {one.table}", partial(report_call, call=one)) for one in calls()]
    reports += [
        ("against DuckDB", report_against_duckdb),
        ("ways to read", report_ways_to_read),
        ("long insert", report_insert),
        ("scaling", report_scaling),
        ("whole report", whole_report.time_each),
        ("joins to a table", joins.time_each),
        ("daily statement", statement.time_daily),
        ("spread", spread.time_each),
    ]
    misses = []
    for name, report in reports:
        misses += missed_twice(partial(report, shell)) if re.search(pattern, name) else []
    shell.close()
    if re.search(pattern, "loading"):
        misses += loading.time_each(reckon, probe)
    if misses:
        sys.exit("\n".join(["These missed their limits twice:", *misses]))


if __name__ == "__main__":
    main(*sys.argv[1:])
