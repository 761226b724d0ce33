"""The whole report, from timestamps and amounts to a line for each quarter or day."""

import sys
from statistics import median

FIRST, LAST = "'1985-01-01'", "'2029-12-31'"
QUARTER = "date(at, 'start of month', printf('-%d months', (strftime('%m', at) - 1) % 3))"
PERIODS = [
    ("quarter", "quarter_start(at)", QUARTER, f"quarter_buckets({FIRST}, {LAST})"),
    ("day", "to_date(at)", "date(at)", f"date_buckets({FIRST}, {LAST}, 'day')"),
]
LIMIT = 2  # for filling gaps, as a multiple of the grouping alone


def totals(start, total="typed_sum(amount)"):
    return f"SELECT CAST({start} AS TEXT) AS start, {total} AS revenue FROM sale GROUP BY 1"


def seconds(shell, query, rounds):
    """The median time, and the lines that have a revenue."""
    times = []
    for _ in range(rounds):
        start, *lines, stop = shell.run(f"SELECT clock_ns(); {query}; SELECT clock_ns();")
        times.append((int(stop) - int(start)) / 1e9)
    return median(times), [line for line in lines if not line.endswith("|")]


def time_period(shell, rows, name, start, plain_start, buckets):
    rounds = 3 if rows <= 1_000_000 else 1
    plain, right = seconds(shell, totals(plain_start, "printf('%.2f', sum(amount))"), rounds)
    grouped = seconds(shell, totals(start), rounds)
    filled_sql = f"SELECT start, revenue FROM {buckets} LEFT JOIN ({totals(start)}) USING (start)"
    filled = seconds(shell, filled_sql, rounds)
    joined_sql = f"""SELECT start, typed_sum(amount) FROM {buckets}
        LEFT JOIN indexed_sale ON at >= start AND at < stop GROUP BY start"""
    joined = seconds(shell, joined_sql, rounds)
    if not right or any(lines != right for _, lines in (grouped, filled, joined)):
        sys.exit(f"the report by {name} gave a wrong answer")
    ratio = filled[0] / grouped[0]
    times = " | ".join(f"{time:.2f}" for time in (plain, grouped[0], filled[0], joined[0]))
    print(f"| {name} | {rows:,} | {times} | {ratio:.2f}{' MISSED' * (ratio > LIMIT)} |", flush=True)


def time_each(shell):
    print("\n| By | Rows | Plain SQLite, s | Grouped | Gaps filled | Through an index | Filling |")
    print("|---" * 7 + "|")
    for rows in (1_000_000, 10_000_000):
        shell.run(
            f"""CREATE TABLE sale AS
            SELECT datetime(473385600 + draw(45 * 365 * 86400), 'unixepoch') AS at,
                   printf('%d.%02d', draw(100000), draw(100)) AS amount
            FROM generate_series(1, {rows});
            CREATE TABLE indexed_sale AS SELECT * FROM sale;
            CREATE INDEX sale_at ON indexed_sale(at, amount);"""
        )
        for period in PERIODS:
            time_period(shell, rows, *period)
        shell.run("DROP TABLE sale; DROP TABLE indexed_sale;")
