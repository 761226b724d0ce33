"""Compare daily_totals' opening balance with a search for it: balances_test.py LIBRARY"""

import json
import random
import unittest
from collections import Counter
from datetime import date, timedelta

from shell import outcomes_of

rng = random.Random(35)
STATEMENTS = 4000
# So that sums often coincide, and every opening that could fit can be tried.
AMOUNTS = range(-4, 5)
OPENINGS = range(-90, 91)


def leads_on(balance, entries):
    """Whether the entries follow from that balance in some order."""
    return not entries or any(
        balance + amount == stated and leads_on(stated, entries[:i] + entries[i + 1:])
        for i, (amount, stated) in enumerate(entries)
    )


def fits(rows, opening):
    """The rule, for one opening. A row is a day, an amount and a balance."""
    balance = opening
    for day in sorted({row[0] for row in rows}):
        entries = [(a, b) for d, a, b in rows if d == day and a is not None]
        stated = [b for _, b in entries if b is not None]
        opens, balance = balance, balance + sum(a for a, _ in entries)
        if stated and balance not in stated:
            return False
        if stated and len(stated) == len(entries) and not leads_on(opens, entries):
            is_confirmed = any(d < day and b is not None for d, _, b in rows)
            if not is_confirmed or set(stated) != {balance}:
                return False
        alone = [b for d, a, b in rows if d == day and a is None and b is not None]
        if any(b not in [opens, balance, *stated] for b in alone):
            return False
    return True


def negated(rows):
    return [(day, amount and -amount, balance) for day, amount, balance in rows]


def verdict(rows):
    if all(balance is None for _, _, balance in rows):
        return "none", None
    found = [opening for opening in OPENINGS if fits(rows, opening)]
    if found:
        return ("one", found[0]) if len(found) == 1 else ("more than one opening", None)
    is_reversed = any(fits(negated(rows), opening) for opening in OPENINGS)
    return "signs reversed" if is_reversed else "doubled", None


def some_statement():
    balance, rows, share = rng.randrange(-20, 20), [], rng.choice([0.2, 0.6, 1, 1])
    entries = rng.choice([0.5, 0.9, 0.9])
    for day in sorted(rng.choices(range(rng.choice([1, 5, 5])), k=rng.randint(1, 8))):
        amount = rng.choice(AMOUNTS) if rng.random() < entries else None
        balance += amount or 0
        stated = balance if rng.random() < share else None
        rows.append((date(2024, 2, 27) + timedelta(day), amount, stated))
    damage = rng.randrange(6)
    if damage == 0 and len(rows) > 1:
        rows.remove(rng.choice(rows))
    rows += [rng.choice(rows)] * (damage == 1)
    return rng.sample(negated(rows) if damage == 2 else rows, len(rows))


def query(rows, zeros):
    def cell(number):
        return "NULL" if number is None else f"'{number}{zeros}'"

    values = ", ".join(f"('{day}', {cell(a)}, {cell(b)})" for day, a, b in rows)
    return f"SELECT daily_totals(column1, column2, column3) FROM (VALUES {values})"


class Balances(unittest.TestCase):
    def test_statements_in_any_order(self):
        # With the zeros, the figures do not fit 64 bits.
        cases = [(some_statement(), rng.choice(["", "", "0" * 25])) for _ in range(STATEMENTS)]
        seen = Counter()
        for (rows, zeros), got in zip(cases, outcomes_of(query(*c) for c in cases), strict=True):
            kind, opening = verdict(rows)
            seen[kind] += 1
            if kind in ("one", "none"):
                stored = json.loads(got).get("opening")
                wanted = opening and int(f"{opening}{zeros}")
                self.assertEqual(stored and int(stored), wanted, rows)
                continue
            # Two steps must fit for that advice. Rows with no amount may or may not make one.
            stated = [amount for _, amount, balance in rows if balance is not None]
            is_sure = sum(amount is not None for amount in stated) >= 3
            if kind == "signs reversed" and (len(stated) < 3 or not is_sure and kind not in got):
                kind = "doubled"
            self.assertIn(kind, got, rows)
            if kind == "doubled":
                days = sorted({row[0] for row in rows})
                first = next(d for d in days if self.disagrees([r for r in rows if r[0] <= d]))
                self.assertIn(f"balance on {first} ", got, rows)
        self.assertEqual(len(seen), 5)
        self.assertGreater(min(seen.values()), 100)

    @staticmethod
    def disagrees(rows):
        return not any(fits(rows, opening) for opening in OPENINGS)


if __name__ == "__main__":
    unittest.main()
