"""A monthly statement with every column read, on the table `sale` of whole_report.py."""

import sys
from statistics import median

import duck
from limits import missed

SCAN = "SELECT count(at), sum(amount) FROM sale"
FIGURES = "total opening closing year_to_date prior_year prior_year_to_date trailing_year".split()
COLUMNS = "start, stop, label, as_of, count" + "".join(f", printf('%.2f', {f})" for f in FIGURES)
CLOSED = "NULL, NULL, '2029-12'"  # the month of the latest sale
STATEMENT = f"SELECT {COLUMNS} FROM period_report((SELECT daily_totals({{}}), 'month', {CLOSED})"
FROM_ROWS = STATEMENT.format("at, amount) FROM sale")
FROM_SUMMARIES = STATEMENT.format("days) FROM kept")
DUCKDB = f"""WITH totals AS (
      SELECT date_trunc('month', issued)::DATE AS start, count(*) AS n, sum(amount) AS total
      FROM ({duck.TYPED} FROM {{}}) GROUP BY 1),
    months AS (
      SELECT unnest(generate_series(min(start), max(start), INTERVAL 1 MONTH))::DATE AS start
      FROM totals),
    running AS (
      SELECT start, (start + INTERVAL 1 MONTH)::DATE AS stop, coalesce(n, 0) AS n,
        coalesce(total, 0) AS amount, sum(amount) OVER (ORDER BY start) AS closing,
        sum(amount) OVER (PARTITION BY year(start) ORDER BY start) AS so_far
      FROM months LEFT JOIN totals USING (start))
    SELECT concat_ws('|', start, stop, strftime(start, '%Y-%m'), stop - 1, n, amount,
      closing - amount, closing, so_far, lag(amount, 12, 0) OVER w, lag(so_far, 12, 0) OVER w,
      closing - lag(closing, 12, 0) OVER w)
    FROM running WINDOW w AS (ORDER BY start) ORDER BY start"""
RATIO_LIMIT, SUMMARIES_LEAD, GROWTH_LIMIT = 1.2, 10, 20
ROUNDS = 9


def seconds(shell, query):
    return median(shell.nanoseconds(query) for _ in range(ROUNDS)) / 1e9


def time_monthly(shell, rows):
    shell.run("CREATE TABLE kept AS SELECT daily_totals(at, amount) AS days FROM sale"
              " GROUP BY year_label(at);")
    pairs = [(shell.nanoseconds(SCAN), shell.nanoseconds(FROM_ROWS)) for _ in range(ROUNDS)]
    (on_text, lines), (on_own_types, more_lines) = duck.time_on_sale(shell, DUCKDB, ROUNDS)
    ours = shell.run(f"{FROM_ROWS};")
    if not ours or not ours == shell.run(f"{FROM_SUMMARIES};") == lines == more_lines:
        sys.exit("the statements differ")
    kept = seconds(shell, FROM_SUMMARIES)
    is_slow = rows == 10_000_000 and SUMMARIES_LEAD * kept > on_own_types
    ratio = median(report / scan for scan, report in pairs)
    verdict = missed(f"a statement on {rows}", ratio > RATIO_LIMIT)
    for name, cell in [
        ("period_report", f"{median(report for _, report in pairs) / 1e9:.3f}"),
        ("period_report over count and sum", f"{ratio:.2f}{verdict}"),
        ("DuckDB on the same text", f"{on_text:.3f}"),
        ("DuckDB on its own types", f"{on_own_types:.3f}"),
        ("period_report from yearly summaries", f"{kept:.4f}{missed('summaries', is_slow)}"),
    ]:
        print(f"| {rows:,} | statement, {name} | {cell} | |", flush=True)
    shell.run("DROP TABLE kept;")


def time_daily(shell):
    print("\n| A daily statement of | Seconds | Growth |\n" + "|---" * 3 + "|")
    before = ""
    for years in (10, 100, 1000):
        days = f"date_buckets('2000-01-01', '{1999 + years}-12-31', 'day')"
        shell.run(f"CREATE TABLE kept AS SELECT daily_totals(start, '12.50') AS days FROM {days};")
        sums = " + ".join(["length(label || as_of || stop) + count", *FIGURES])
        took = seconds(shell, f"SELECT sum({sums}) FROM kept, period_report(days, 'day')")
        verdict = before and missed(f"{years} years of days", took > GROWTH_LIMIT * before)
        growth = before and f"{took / before:.1f}{verdict}"
        print(f"| {years:,} years | {took:.4f} | {growth} |", flush=True)
        shell.run("DROP TABLE kept;")
        before = took
