"""Yearly contracts spread by month, against the least that such a join can cost."""

import sys
from statistics import median

from limits import missed

FLOOR = "SELECT sum(amount * value) FROM contract, generate_series(1, months)"
SPREAD = "SELECT {} FROM contract, period_spread(amount, first, {}, 'month', '{}')"
LIMITS = {"by days": 2.5, "by months": 3}
ROUNDS = 5


def time_each(shell):
    print("\n| Contracts | Spread | Floor, s | Ours, s | Ratio | Limit |\n" + "|---" * 6 + "|")
    for rows in (100_000, 1_000_000):
        # The floor is given as many rows for each contract as its spread has.
        shell.run(
            f"""CREATE TABLE contract AS
            SELECT draw(1e7) / 100.0 AS amount, days_add('2015-01-01', draw(3650)) AS first,
                   NULL AS last, NULL AS months FROM generate_series(1, {rows});
            UPDATE contract
            SET last = days_sub(years_add(first, 1), 1), months = 13 - (first LIKE '%-01');"""
        )
        right = shell.run("SELECT sum(months), money_sum(amount) FROM contract;")
        for end, basis in [("last", "by days"), ("'1 year'", "by days"), ("last", "by months")]:
            if shell.run(SPREAD.format("count(*), money_sum(portion)", end, basis) + ";") != right:
                sys.exit(f"the portions {basis} do not add up")
            query = SPREAD.format("sum(portion)", end, basis)
            pairs = [(shell.nanoseconds(FLOOR), shell.nanoseconds(query)) for _ in range(ROUNDS)]
            floor, ours = (median(times) / 1e9 for times in zip(*pairs))
            ratio = median(spread / join for join, spread in pairs)
            row, limit = f"{rows:,} | to {end}, {basis}", LIMITS[basis]
            cells = f"{floor:.3f} | {ours:.3f} | {ratio:.2f} | {limit}{missed(row, ratio > limit)}"
            print(f"| {row} | {cells} |", flush=True)
        shell.run("DROP TABLE contract;")
