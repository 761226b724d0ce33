"""Compare the money_ functions with a model in Python's fractions: fractions_test.py LIBRARY"""

import decimal
import math
import random
import struct
import unittest
from decimal import Decimal
from fractions import Fraction

from shell import output_of, run

MODES = "half_up half_even half_down up down ceiling floor".split()
FIFTEEN_DIGITS = decimal.Context(prec=15, rounding=decimal.ROUND_HALF_UP)
decimal.setcontext(decimal.Context(prec=400, rounding=decimal.ROUND_05UP))
rng = random.Random(19)


def as_decimal(fraction):
    return Decimal(fraction.numerator) / fraction.denominator


def digit_count(number):
    return len(number.normalize().as_tuple().digits)


def exact(x):
    return Fraction(repr(x) if isinstance(x, float) else x)


def quiet(x):
    """With a real's noise dropped."""
    if isinstance(x, float) and abs(x) < 1e13:
        near = FIFTEEN_DIGITS.plus(Decimal(repr(x)))
        if digit_count(near) < 15:
            return Fraction(near)
    return exact(x)


def is_approximate(x):
    number = Decimal(repr(x)).normalize() if isinstance(x, float) else Decimal(0)
    return digit_count(number) > 12 and number.as_tuple().exponent < -4


def rounded(value, scale, mode="half_up"):
    return Fraction(as_decimal(value).quantize(Decimal(1).scaleb(-scale), "ROUND_" + mode.upper()))


def bits(real):
    return struct.pack(">d", real).hex().upper()


def result(value):
    too_long = abs(value) >= 10**13 and digit_count(as_decimal(value)) > 15
    return "error" if too_long else bits(float(value))


def sql(x):
    """SQLite may read a real's literal one bit off, so it is given by its bits."""
    return f"ieee754_from_blob(x'{bits(x)}')" if isinstance(x, float) else repr(x)


def amount():
    most = 10 ** rng.choice([2, 4, 7, 7, 12, 15, 17])
    count = rng.choice([rng.randint(0, most), rng.randint(0, most) // 10 * 10 + 5])
    if rng.random() < 0.15:
        return Decimal(10**15 + rng.randint(-300, 300)).scaleb(-2) * rng.choice([1, -1])
    return Decimal(count).scaleb(-rng.choice([0, 2, 2, 2, 3, 6, 20])) * rng.choice([1, 1, -1])


def operand():
    x, kind = amount(), rng.randrange(8)
    if kind < 2:
        return f"{x:f}"
    if kind == 2:
        return int(x)
    if kind == 3:
        return float(x) / rng.choice([3, 7, 12, 60, 365])
    if kind == 4:
        return float(x) * rng.choice([3, 0.1, 0.075, 1.19])
    return float(x) + math.ulp(float(x) or 1) * (rng.randint(-30, 30) if kind == 5 else 0)


def conversion():
    x, scale = operand(), rng.choice([None, 0, 2, 2, 5])
    if scale is None:
        return f"to_number({sql(x)})", result(quiet(x))
    return f"to_number({sql(x)}, {scale})", result(rounded(quiet(x), scale))


def addition():
    a, b, sign = operand(), operand(), rng.choice([1, -1])
    call = f"money_{'add' if sign > 0 else 'sub'}({sql(a)}, {sql(b)})"
    return call, result(quiet(a) + sign * quiet(b))


def product_or_quotient():
    a, b = operand(), rng.choice([operand(), operand(), 0.5, "1.5", 2, 12, 0.1])
    name, value = "mul", exact(a) * exact(b)
    if exact(b) and rng.random() < 0.5:
        name, value = "div", exact(a) / exact(b)
    if rng.random() < 0.3:
        return f"money_{name}({sql(a)}, {sql(b)})", result(value)
    scale, mode = rng.choice([0, 2, 2, 2, 7]), rng.choice(MODES)
    if is_approximate(a) or is_approximate(b):
        value = quiet(float(value))
    call = f"money_{name}({sql(a)}, {sql(b)}, {scale}, '{mode}')"
    return call, result(rounded(value, scale, mode))


def rounding():
    x, mode, to = operand(), rng.choice(MODES), rng.choice([0, 1, 2, 2, 5, -3, 0.05, "0.25"])
    step = Fraction(10) ** -to if isinstance(to, int) else exact(to)
    call = f"money_round({sql(x)}, {sql(to)}, '{mode}')"
    return call, result(rounded(quiet(x) / step, 0, mode) * step)


def aggregate():
    items = [operand() for _ in range(rng.randint(1, 5))]
    total = sum(map(quiet, items))
    call, value = rng.choice(
        [
            ("money_sum(column1)", total),
            ("money_avg(column1)", total / len(items)),
            ("money_avg(column1, 2)", rounded(total / len(items), 2)),
        ]
    )
    return f"(SELECT {call} FROM (VALUES ({'), ('.join(map(sql, items))})))", result(value)


class Money(unittest.TestCase):
    def test_results_are_those_of_the_model(self):
        kinds = {conversion: 20, addition: 20, product_or_quotient: 35, rounding: 15, aggregate: 10}
        cases = [make() for make, share in kinds.items() for _ in range(1000 * share)]
        queries = (f"SELECT {i}, hex(ieee754_to_blob({c[0]}));\n" for i, c in enumerate(cases))
        done = run("".join(queries))
        got = dict(line.split("|") for line in done.stdout.splitlines())
        wrong = [case for i, case in enumerate(cases) if got.get(str(i), "error") != case[1]]
        self.assertEqual((wrong[:3], len(cases)), ([], 100_000))
        self.assertEqual(done.stderr.count("over 15 digits"), len(cases) - len(got))
        self.assertGreater(len(got), 70_000)

    def expect_of_rows(self, columns, rows, checks):
        """Each check is a condition that must hold for all 50,000 rows."""
        values = ", ".join(f"({', '.join(map(sql, row))})" for row in rows)
        script = f"CREATE TABLE t({columns}); INSERT INTO t VALUES {values};"
        done = run(script + "".join(f"SELECT sum({check}) FROM t;" for check in checks))
        self.assertEqual((done.stderr, done.stdout.split()), ("", ["50000"] * len(checks)))

    def expect_cents(self, make, calls):
        """`make` gives an amount in cents, and the top and bottom of what it is multiplied by."""
        rows, ties = [], 0
        for cents, above, below in (make() for _ in range(50_000)):
            product = Fraction(cents * above, 100 * below)
            ties += (product * 100).denominator == 2
            rows.append((cents / 100, above / below, above, below, float(rounded(product, 2))))
        self.assertGreater(ties, 250)
        columns = "amount REAL, factor REAL, above REAL, below REAL, wanted REAL"
        self.expect_of_rows(columns, rows, [f"{call} = wanted" for call in calls])

    def test_every_decimal_of_15_digits_comes_back_from_its_real(self):
        numbers = (
            Decimal(rng.randint(1, 10 ** rng.choice([15, 15, 14, 6]) - 1)).scaleb(
                rng.choice([-2, rng.randint(-20, 5), rng.randint(-300, 290)])
            )
            for _ in range(50_000)
        )
        rows = [(f"{number:f}", float(number)) for number in numbers]
        checks = ["to_number(x) = r", "typed_cmp(to_decimal(r), x) = 0", "money_sub(r, x) = 0"]
        self.expect_of_rows("x TEXT, r REAL", rows, checks)

    def test_no_cent_is_wrong_in_a_price_times_a_quantity(self):
        self.expect_cents(
            lambda: (rng.randint(-9999, 999_999), rng.randint(1, 9999), rng.choice([1, 10, 1000])),
            [*TIMES, "money_round(amount * factor, 2)"],
        )

    def test_no_cent_is_wrong_in_hours_times_a_rate(self):
        clock = "printf('%02d:%02d:00', above / 60, above % 60)"
        self.expect_cents(
            lambda: (25 * rng.randint(20, 2000), rng.randint(1, 6000), 60),
            [*TIMES, f"money_mul(amount, interval_total({clock}, 'hours'), 2)"],
        )

    def test_no_cent_is_wrong_in_twelfths(self):
        self.expect_cents(lambda: (rng.randint(1, 10**9), rng.randint(1, 12), 12), TIMES + PRORATED)

    def test_no_cent_is_wrong_in_days(self):
        def make():
            days = rng.choice([28, 30, 31, 90, 92, 365, 366])
            return rng.randint(1, 10**9), rng.choice([rng.randint(1, days), days // 2]), days

        self.expect_cents(make, TIMES + PRORATED)

    def test_typed_format_agrees_with_money_round(self):
        def prices():
            return rng.randrange(1, 10**6) / 100, rng.choice([0.35, 0.075, 5.5, 1.15, 0.1, 1.6])

        reals = [
            rng.choice([a * b, a / b, -a * b]) for a, b in (prices() for _ in range(50_000))
        ]
        rows = ", ".join(f"({sql(x)})" for x in reals)
        query = f"""SELECT count(*), sum(to_number(typed_format(x, '0.00')) = money_round(x, 2)),
            sum(typed_format(x, '0.00') != typed_round(x, 2))
            FROM (SELECT column1 AS x FROM (VALUES {rows}));"""
        count, agreed, noisy = map(int, output_of(query).split("|"))
        self.assertEqual((count, agreed), (len(reals), len(reals)))
        self.assertGreater(noisy, 250)


TIMES = ["money_mul(amount, factor, 2)", "money_round(money_mul(amount, factor), 2)"]
PRORATED = [
    "money_div(money_mul(amount, above), below, 2)",
    "money_mul(money_div(amount, below), above, 2)",
    "money_round(money_mul(money_div(amount, below), above), 2)",
]


if __name__ == "__main__":
    unittest.main()
