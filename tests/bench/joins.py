"""How the time of a filter or a join on one of our tables grows with its days."""

from statistics import median

from limits import missed

TOTALS = "period_report((SELECT days FROM stored), 'week')"
QUERIES = {
    "`WHERE start IN (subquery)`": f"{TOTALS} WHERE start IN (SELECT start FROM budget)",
    "a join to a table on `start`": f"budget JOIN {TOTALS} USING (start)",
    "a join to a table on `label`": f"budget JOIN {TOTALS} USING (label)",
    "a join to groups on `start`": f"grouped JOIN {TOTALS} USING (start)",
    "a join to groups on `label`": f"grouped JOIN {TOTALS} USING (label)",
    "a join to buckets on `label`": f"weeks JOIN {TOTALS} USING (label)",
}
GROWTH_LIMIT = 20  # for ten times the days


def milliseconds(shell, years):
    span = f"'2000-01-01', '{1999 + years}-12-31'"
    shell.run(
        f"""CREATE TABLE entry AS SELECT start AS day FROM date_buckets({span}, 'day');
        CREATE TABLE stored AS SELECT daily_totals(day, '12.50') AS days FROM entry;
        CREATE VIEW weeks AS SELECT start, label FROM week_buckets({span});
        CREATE TABLE budget AS SELECT * FROM weeks;
        CREATE VIEW grouped AS SELECT CAST(week_start(day) AS TEXT) AS start,
          CAST(week_label(day) AS TEXT) AS label FROM entry GROUP BY 1;"""
    )
    times = [
        median(shell.nanoseconds(f"SELECT sum(total) FROM {query}") for _ in range(5)) / 1e6
        for query in QUERIES.values()
    ]
    shell.run("DROP TABLE entry; DROP TABLE stored; DROP TABLE budget;")
    shell.run("DROP VIEW weeks; DROP VIEW grouped;")
    return times


def time_each(shell):
    print("\n| Query | 10 years, ms | 100 years, ms | Growth |\n" + "|---" * 4 + "|")
    for name, short, long in zip(QUERIES, milliseconds(shell, 10), milliseconds(shell, 100)):
        growth = f"{long / short:.1f}{missed(name, long > GROWTH_LIMIT * short)}"
        print(f"| {name} | {short:.2f} | {long:.2f} | {growth} |", flush=True)
