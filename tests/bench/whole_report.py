"""The whole report, from timestamps and amounts to a line for each quarter."""

import sys
from statistics import median

import duck
import statement
from limits import missed
from statement import SCAN
from tables import MONTH_NAME

FIGURES = "count(*) AS count, printf('%.2f', {}(amount)) AS total"
BUCKETS = "quarter_buckets('1985-01-01', '2029-12-31')"
QUARTER = "substr(at, 1, 4) * 4 + (substr(at, 6, 2) - 1) / 3"  # the quickest in plain SQLite
ONE_PASS = """SELECT start, count, printf('%.2f', total)
    FROM period_report((SELECT daily_totals(at, amount) FROM sale), 'quarter')"""
GROUPED = f"""SELECT start, count, total FROM {BUCKETS} LEFT JOIN (
    SELECT CAST(quarter_start(at) AS TEXT) AS start, {FIGURES.format("money_sum")}
    FROM sale GROUP BY 1) USING (start)"""
INDEXED = f"""SELECT start, {FIGURES.format("money_sum")}
    FROM {BUCKETS} LEFT JOIN sale ON at >= start AND at < stop GROUP BY start"""
PLAIN = f"SELECT {QUARTER}, {FIGURES.format('sum')} FROM sale GROUP BY 1"
DUCKDB = f"""WITH total AS (
      SELECT date_trunc('quarter', issued) AS start, count(*) AS n, sum(amount) AS revenue
      FROM ({duck.TYPED} FROM {{}}) GROUP BY 1),
    quarters AS (
      SELECT unnest(generate_series(min(start), max(start), INTERVAL 3 MONTH)) AS start FROM total)
    SELECT concat_ws('|', start::DATE, coalesce(n, 0), coalesce(revenue, 0))
    FROM quarters LEFT JOIN total USING (start) ORDER BY start"""
RATIO_LIMIT = 1.2
HEAP_LIMITS = {1_000_000: 2_731_000, 10_000_000: 2_863_000}
ROUNDS = 9


def run(shell, query):
    """The seconds, the peak heap and the lines."""
    _, start, *lines, stop, peak = shell.run(
        f"SELECT peak_bytes(); SELECT clock_ns(); {query}; SELECT clock_ns(); SELECT peak_bytes();"
    )
    return (int(stop) - int(start)) / 1e9, int(peak), lines


def compare_ways(shell, rows):
    """Prints a row for each way to the report."""
    pairs = [(run(shell, SCAN), run(shell, ONE_PASS)) for _ in range(ROUNDS)]
    _, peak, right = pairs[-1][1]
    ours = median(report[0] for _, report in pairs)
    on_text, on_own_types = duck.time_on_sale(shell, DUCKDB, ROUNDS)
    ways = {
        "plain SQLite, GROUP BY": run(shell, PLAIN)[::2],
        "reckon, GROUP BY": run(shell, GROUPED)[::2],
        "DuckDB on the same text": on_text,
        "reckon, period_report": (ours, right),
        "DuckDB on its own types": on_own_types,
    }
    for name, (seconds, lines) in ways.items():
        # Floating-point sums of this many rows may be a cent off.
        if not right or len(lines) != len(right) or (lines != right and "plain" not in name):
            sys.exit(f"{name} gave another report")
        is_ahead = name == "DuckDB on the same text" and seconds <= ours
        print(f"| {rows:,} | {name} | {seconds:.3f}{missed(f'{name}, {rows}', is_ahead)} | |")
    ratio = median(report[0] / scan[0] for scan, report in pairs)
    print(f"| {rows:,} | count and sum alone | {median(scan[0] for scan, _ in pairs):.3f} | |")
    cells = f"{ratio:.2f}{missed(f'a report on {rows}', ratio > RATIO_LIMIT)} | {peak:,}"
    cells += missed(f"a report's heap on {rows}", peak > HEAP_LIMITS[rows])
    print(f"| {rows:,} | period_report over that | {cells} |", flush=True)


def time_harder_readings(shell, rows):
    """Each against the bare scan of its own table."""
    shell.run(
        f"""CREATE TABLE spelled AS
        SELECT substr(at, 9, 2) || ' ' || {MONTH_NAME.format("at")} || strftime(' %Y', at) AS at,
               printf('%,d', amount) || substr(amount, -3) AS amount FROM sale;"""
    )
    for name, table, arguments in [
        ("to_local", "sale", "to_local(at, 'Europe/Berlin'), amount"),
        ("14 Nov 2022 and 1,200.10", "spelled", "at, money_net(amount, '')"),
    ]:
        scan, report = (query.replace("sale", table) for query in (SCAN, ONE_PASS))
        report = report.replace("at, amount", arguments)
        ratio = median(run(shell, report)[0] / run(shell, scan)[0] for _ in range(ROUNDS))
        print(f"| {rows:,} | period_report over that, with {name} | {ratio:.2f} | |", flush=True)
    shell.run("DROP TABLE spelled;")


def time_other_shapes(shell, rows):
    """The same rows in order, in many small groups, through an index and with a stray year."""

    def show(name, query):
        seconds, peak, lines = sorted(run(shell, query) for _ in range(3))[1]
        print(f"| {rows:,} | {name} | {seconds:.3f} | {peak:,} |", flush=True)
        return lines

    shell.run("CREATE TABLE by_customer AS SELECT *, rowid % 100000 AS customer FROM sale;")
    shell.run("CREATE INDEX sale_customer ON by_customer(customer, at, amount);")
    groups = "SELECT sum(length(x)) FROM (SELECT {} AS x FROM by_customer GROUP BY customer)"
    show("100,000 groups, count and sum alone", groups.format("count(at) + sum(amount)"))
    show("100,000 groups, daily_totals", groups.format("daily_totals(at, amount)"))
    right = run(shell, ONE_PASS)[2]
    shell.run("DROP TABLE by_customer; CREATE INDEX sale_at ON sale(at, amount);")
    in_order = show("period_report, in date order", ONE_PASS.replace("sale", "sale WHERE at > ''"))
    if in_order != right or show("quarter_buckets, through an index", INDEXED) != right:
        sys.exit("the index gave another report")
    shell.run("DROP INDEX sale_at; INSERT INTO sale VALUES ('0023-07-13 00:00:00', '1.00');")
    show("period_report, with a row in 0023", ONE_PASS)


def time_each(shell):
    print("\n| Rows | Way | Seconds | Peak heap, bytes |\n" + "|---" * 4 + "|")
    for rows in (1_000_000, 10_000_000):
        shell.run(
            f"""CREATE TABLE sale AS
            SELECT datetime(473385600 + draw(16436 * 86400), 'unixepoch') AS at,
                   printf('%d.%02d', draw(100000), draw(100)) AS amount
            FROM generate_series(1, {rows});"""
        )
        compare_ways(shell, rows)
        statement.time_monthly(shell, rows)
        if rows == 1_000_000:
            time_harder_readings(shell, rows)
            time_other_shapes(shell, rows)
        shell.run("DROP TABLE sale;")
