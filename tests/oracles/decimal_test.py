"""Compare division, means, roundings and shares with Python's decimal: decimal_test.py LIBRARY"""

import decimal
import itertools
import random
import unittest
from decimal import Decimal
from fractions import Fraction

from shell import output_of

MODES = "half_up half_even half_down up down ceiling floor".split()
# A quotient is cut far out, in the one way that cannot disturb a later rounding.
decimal.setcontext(decimal.Context(prec=4100, rounding=decimal.ROUND_05UP))
rng = random.Random(12)


def digits(most):
    alphabet = rng.choice(["0123456789", "0123456789", "9", "9990", "0001", "50"])
    return "".join(rng.choices(alphabet, k=rng.randint(1, most)))


def number(most=None):
    most = most or rng.choice([2, 4, 4, 9, 9, 19, 19, 40, 40, 240])
    fraction = rng.choice(["", f".{digits(2)}", f".{digits(most)}"])
    return Decimal(rng.choice(["", "-"]) + digits(most) + fraction)


def nonzero(most=None):
    return number(most) or nonzero(most)


def near_tie(scale):
    tie = (int(digits(rng.choice([3, 25]))) + Decimal("0.5")) * rng.choice([1, -1])
    return (tie + rng.choice([0, 0, 1, -1]) * Decimal(10) ** -rng.randint(1, 20)).scaleb(-scale)


def rounded(value, scale, mode="half_up"):
    return value.quantize(Decimal(1).scaleb(-scale), "ROUND_" + mode.upper())


def plain(value):
    return f"{value or abs(value):f}"


def scale_of(value):
    return max(-value.as_tuple().exponent, 0)


def values(items):
    return ", ".join(f"({i}, '{plain(item)}')" for i, item in enumerate(items))


def division():
    scale, mode, b = rng.choice([0, 2, 2, rng.randint(0, 60)]), rng.choice(MODES), nonzero()
    a = rng.choice([number(), near_tie(scale) * b])
    call = f"typed_div('{plain(a)}', '{plain(b)}', {scale}, '{mode}')"
    return call, plain(rounded(a / b, scale, mode))


def wide_division():
    a, b = number(499), Decimal(f"1{digits(499)}.{digits(499)}")
    scale, mode = rng.randint(0, 500), rng.choice(MODES)
    call = f"typed_div('{plain(a)}', '{plain(b)}', {scale}, '{mode}')"
    return call, plain(rounded(a / b, scale, mode))


def rounding():
    scale, mode = rng.randint(-25, 25), rng.choice(MODES)
    x = rng.choice([number(), near_tie(scale)])
    return f"typed_round('{plain(x)}', {scale}, '{mode}')", plain(rounded(x, scale, mode))


def step_rounding():
    step, mode = Decimal(f"{digits(2)}.{digits(rng.choice([1, 20]))}5"), rng.choice(MODES)
    x = rng.choice([number(), near_tie(0) * step])
    call = f"typed_round('{plain(x)}', '{plain(step)}', '{mode}')"
    return call, plain(rounded(x / step, 0, mode) * step)


def moving_mean():
    """Each window's mean, then the whole's as an aggregate."""
    items, before = [number() for _ in range(rng.randint(1, 6))], rng.randint(0, 3)
    scale = rng.choice([None, 0, 1, 2])
    frames = [items[max(i - before, 0):i + 1] for i in range(len(items))] + [items]
    means = [
        rounded(sum(frame) / len(frame), max(map(scale_of, frame)) + 4 if scale is None else scale)
        for frame in frames
    ]
    call = "typed_avg(x)" if scale is None else f"typed_avg(x, {scale})"
    query = f"""(WITH t(i, x) AS (VALUES {values(items)})
        SELECT group_concat(mean, ' ') || ' ' || (SELECT {call} FROM t)
        FROM (SELECT {call} OVER (ORDER BY i ROWS {before} PRECEDING) AS mean FROM t))"""
    return query, " ".join(map(plain, means))


def answers(expressions):
    return output_of("".join(f"SELECT {one};\n" for one in expressions)).splitlines()


class Money(unittest.TestCase):
    def expect(self, cases, count):
        got = answers(call for call, _ in cases)
        wrong = [(*case, answer) for case, answer in zip(cases, got) if case[1] != answer]
        self.assertEqual((wrong[:3], len(got)), ([], count))

    def test_results_are_those_of_decimal(self):
        kinds = {division: 45, wide_division: 2, rounding: 25, step_rounding: 20, moving_mean: 8}
        self.expect([make() for make, share in kinds.items() for _ in range(1000 * share)], 100_000)

    def test_shares_add_up_and_are_each_within_a_unit(self):
        splits = []
        while len(splits) < 3000:
            weights, scale = [number() for _ in range(rng.randint(1, 9))], rng.randint(0, 4)
            if sum(weights):
                splits.append((rounded(number(), scale), weights, scale))
        got = answers(
            f"""group_concat(part, ' ') FROM (SELECT typed_share('{plain(total)}', column2,
                typed_sum(column2) OVER (ORDER BY column1), typed_sum(column2) OVER (), {scale})
                AS part FROM (VALUES {values(weights)}))"""
            for total, weights, scale in splits
        )
        self.assertEqual(len(got), 3000)
        for (total, weights, scale), line in zip(splits, got):
            parts = [Decimal(part) for part in line.split()]
            self.assertEqual((sum(parts), len(parts)), (total, len(weights)))
            for part, weight in zip(parts, weights):
                exact = Fraction(total * weight) / Fraction(sum(weights))
                self.assertLessEqual(abs(Fraction(part) - exact), Fraction(1, 10**scale))

    def test_what_is_printed_reads_back(self):
        patterns = [
            ("$#,##0.00;($#,##0.00)", ".", 2),
            ("#.##0,00 €", ",", 2),
            ("#,##,##0.000", ".", 3),
            ("# ##0", ".", 0),
            ("#,##0", ".", 0),
            ("CHF #''##0.0;CHF #''##0.0-", ".", 1),
            ("#\u202f##0,0000", ",", 4),
        ]
        cases = [
            (
                f"to_decimal(typed_format('{plain(x)}', '{pattern}'), '{mark}')",
                plain(rounded(x, scale)),
            )
            for x, (pattern, mark, scale) in itertools.product(
                [number() for _ in range(1000)], patterns
            )
        ]
        for x in (number() for _ in range(1000)):
            cases.append(
                (f"to_decimal(typed_format('{plain(x)}', '0.0%;(0.0%)'))", plain(rounded(x, 3)))
            )
        self.expect(cases, 8000)


if __name__ == "__main__":
    unittest.main()
