"""What is timed, against what, and the right answers in plain SQLite."""

from typing import NamedTuple

from tables import ISO, interval, money

MONTH = "(substr(ts, 1, 4) * 12 + substr(ts, 6, 2) - 1)"
FRACTION = "rtrim(substr(ts, 20), 'Z')"
MIDNIGHT = f"' 00:00:00' || substr('.000000000', 1, length({FRACTION}))"
CLOCK = "replace(rtrim(substr(ts, 11), 'Z'), 'T', ' ')"
DAY = "substr(ts, 1, 10)"


def day_of(month, day):
    return f"printf('%04d-%02d-%02d', ({month}) / 12, ({month}) % 12 + 1, {day})"


def nrf_start(year):
    return f"date(({year}) || '-01-28', 'weekday 6', '+1 day')"


def nanos(column):
    fraction = f"substr(rtrim(substr({column}, 21), 'Z') || '000000000', 1, 9)"
    return f"(strftime('%s', substr({column}, 1, 19)) * 1000000000 + {fraction})"


START = day_of(f"{MONTH} / 3 * 3", 1)
FLOOR = f"{START} || {MIDNIGHT}"
IS_FLOOR = f"({DAY} = {START} AND trim({CLOCK}, ' 0:.') = '')"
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

EACH_ROW = "SELECT {} AS x FROM {}"
WHOLE = "SELECT {} AS x FROM {} LIMIT 1"
BY_ROW = "SELECT {} AS x FROM {} GROUP BY rowid"
BY_ROW_INSIDE = f"SELECT x FROM ({BY_ROW})"
RUNNING = "SELECT {} OVER (ROWS UNBOUNDED PRECEDING) AS x FROM {}"
SHAPE_NAMES = {
    BY_ROW: " in groups of one row",
    BY_ROW_INSIDE: " in groups of one row, under an outer query",
    RUNNING: " as a running total",
}


class Call(NamedTuple):
    table: str
    sql: str
    limit: float = 0  # none for the calls that are only there to compare with
    right_answer: str = ""
    answer_table: str = "seed"
    against: str = ""  # a call on the same table, or by default the floor
    floor_table: str = "plain"
    shape: str = EACH_ROW

    def name(self):
        return f"`{self.sql}`{SHAPE_NAMES.get(self.shape, '')}"

    def rows(self, sql, table):
        return self.shape.format(sql, table)

    def baselines(self):
        """The expressions and tables to compare with, of which the quickest counts."""
        if self.against:
            return [(self.against, self.table)]
        arguments = self.sql[self.sql.index("("):]
        return [(copy + arguments, self.floor_table) for copy in ("copy_value", "copy_text")]


def iso_dates():
    for sql, limit, right_answer in [
        ("quarter_floor(ts)", 1.25, FLOOR),
        ("quarter_ceil(ts)", 1.25, CEIL),
        ("quarters_sub(ts, 1)", 1.25, BACK),
        ("quarter_floor(ts, 5, '2001-02-15')", 1.5, FROM_ORIGIN),
        ("typed_sub(ts, ts2)", 1.75, BETWEEN),
        ("quarter_label(ts, 'nrf')", 1.75, NRF_LABEL),
    ]:
        for table in ISO:
            yield Call(table, sql, limit, right_answer, table, floor_table=table)
    yield Call("plain", "typed_sub(ts, '3 days')", 1.5, "datetime(ts, '-3 days')")
    yield Call("plain", "datetime(ts, '-3 months')", against="copy_text(ts)")
    yield Call("plain", IDIOM, against="copy_text(ts)")


def other_dates():
    yield Call("offset", "quarter_floor(ts)", 1.5, FLOOR)
    yield Call("no_seconds", "quarter_floor(ts)", 1.5, FLOOR)
    yield Call("slashes", "to_date(ts, 'mdy')", 2, DAY)
    yield Call("dots", "quarter_start(ts)", 2, START)
    yield Call("go", "quarter_start(ts)", 3, START)
    yield Call("month_name", "quarter_start(ts)", 3, START)
    yield Call("unix", "to_datetime(ts, 'unix')", 1, "ts", against="datetime(ts, 'unixepoch')")
    yield Call("unix_real", "to_date(ts, 'unix')", 1, DAY, against="date(ts, 'unixepoch')")
    yield Call("julian", "quarter_start(ts)", 1.1, START, against="date(ts)")


def periods():
    thursday = "date(ts, '-3 days', 'weekday 4')"
    week = f"printf('%s-W%02d', strftime('%Y', {thursday}), (strftime('%j', {thursday}) + 6) / 7)"
    for period, start, label in [
        ("year", "date(ts, 'start of year')", "substr(ts, 1, 4)"),
        ("month", "date(ts, 'start of month')", "substr(ts, 1, 7)"),
        ("week", "date(ts, '-6 days', 'weekday 1')", week),
    ]:
        for name, right_answer in [("start", start), ("label", label)]:
            yield Call("plain", f"{period}_{name}(ts)", 1.75, right_answer)
            yield Call("plain", f"{period}_{name}(ts, 'nrf')", 1.75)
    yield Call("plain", "week_start(ts, 10)", 1.75)


def calendars():
    for cal in [
        "5-4-4 ends last sat of sep, extra week in q1",
        "12-12-12-16 ends sun nearest end of aug",
        "4-4-5 ends sun nearest nov 1, extra week in month 3",
    ]:
        yield Call("plain", f"quarter_label(ts, '{cal}')", 1.75)
        yield Call("plain", f"quarters_sub(ts, 4, '{cal}')", 2)
    yield Call("plain", "quarters_sub(ts, 1, 10)", 2, BACK)
    yield Call("plain", "quarters_diff(ts, ts2, 'clamp')")


def ported():
    year = "substr(ts, 1, 4) + 0"
    thursday = "date(ts, '-3 days', 'weekday 4')"
    week = f"strftime('%Y', {thursday}) * 100 + (strftime('%j', {thursday}) + 6) / 7"
    yield Call("plain", "year(ts)", 1, year)
    yield Call("plain", "yearweek(ts, 3)", 1.25, week)
    yield Call("plain", "timestampdiff('month', ts, ts2)", 1.25, "months_diff(ts2, ts)")
    yield Call("plain", "date_trunc(ts, 'quarter')", 1.4, FLOOR)
    yield Call("plain", "date_sub(ts, '3 months')", 1.4, BACK)
    yield Call("slashes", "str_to_date(ts, '%m/%d/%Y')", 1.75, DAY)
    yield Call("plain", "date_format(ts, '%Y-%m-%d')", 0.5, DAY, against="strftime('%Y-%m-%d', ts)")


def zones():
    local = "datetime(ts, 'localtime')"  # The shell runs in that zone.
    yield Call("plain", "to_local(ts, 'Europe/Berlin')", 2, local)
    yield Call("plain", "to_local(ts, 'Europe/Berlin')", 0.5, against=local)
    yield Call("daytime", "to_utc(ts, 'Europe/Berlin')", 2.25, "datetime(ts, 'utc')", "daytime")
    nested = "quarter_start(to_local(ts, 'Europe/Berlin'))"
    yield Call("plain", nested, against="copy_text(ts)")
    yield Call("zones", "to_local(ts, zone)", floor_table="zones")


def amounts():
    def on(table, sql, limit=0, right_answer="", floor_table="amounts", **more):
        return Call(table, sql, limit, right_answer, floor_table=floor_table, **more)

    for table, a, b in [("amounts", "a", "b"), ("mixed_sizes", "signed_a", "signed_b")]:
        yield on(table, "typed_sub(a, b)", 1.7, money(f"({a} - {b})"), table)
        yield on(table, "typed_sum(a)", 1.25, money(f"sum({a})"), against="sum(a)", shape=WHOLE)
        yield on(table, "decimal_sub(a, b)", floor_table=table)
        yield on(table, "decimal_sum(a)", against="sum(a)", shape=WHOLE)
    yield on("literals", "typed_sub(a, b)", 3.25, money("(a - b)"))
    yield on("intervals", "typed_sub(a, b)", 3, interval("((a - b) * 10)"))
    exact = "decimal_sub(a, b)"
    yield on(
        "long", "typed_sub(a, b)", 0.75, f"decimal({exact})", answer_table="long", against=exact
    )
    for table, limit in [("amounts", 1.75), ("reals", 2), ("dollars", 3)]:
        yield on(table, "to_decimal(a, 2)", limit, money("a"))
    yield on("thirds", "to_decimal(a, 2)", 0, money("((a + 1) / 3)"))
    yield on("reals", "typed_sum(a)", 1.75, money("sum(a)"), against="sum(a)", shape=WHOLE)
    yield on("amounts", "typed_sum(a)", 1.5, money("a"), against="sum(a)", shape=BY_ROW)
    total = money("sum(a) OVER (ROWS UNBOUNDED PRECEDING)")
    yield on("amounts", "typed_sum(a)", 1.25, total, against="sum(a)", shape=RUNNING)
    yield on("amounts", "typed_div(a, b, 2)", 2, money("((200 * a + b) / (2 * b))"))
    yield on("amounts", "typed_round(a, 1)", 2, "printf('%.1f', (a + 5) / 10 / 10.0)")
    yield on("amounts", "typed_round(a, '0.05')", 2, money("((a + 2) / 5 * 5)"))
    mean = money("((2 * sum(a) + count(*)) / (2 * count(*)))")
    yield on("amounts", "typed_avg(a, 2)", 1, mean, against="avg(a)", shape=WHOLE)
    shown = "printf('%,d.%02d', a / 100, a % 100)"
    yield on("amounts", "typed_format(a, '#,##0.00')", 1, shown, against="printf('%.2f', a)")


def numbers():
    def on(table, sql, limit, cents, **more):
        return Call(table, sql, limit, f"({cents}) / 100.0", floor_table="amounts", **more)

    yield on("amounts", "to_number(a)", 1.5, "a")
    yield on("amounts", "money_sub(a, b)", 1.5, "a - b")
    yield on("reals", "money_sub(a, b)", 1.75, "a - b")
    yield on("reals", "typed_sub(a, b)", 1.75, "a - b")
    yield on("amounts", "money_net(a, b)", 0, "a - b")
    tax = "(a * 75 + 500) / 1000"
    yield on("reals", "money_round(a * 0.075, 2)", 1, tax, against="round(a * 0.075, 2)")
    yield on("amounts", "money_sum(a)", 1, "sum(a)", against="sum(a)", shape=WHOLE)
    yield on("reals", "money_sum(a)", 1.25, "sum(a)", against="sum(a)", shape=WHOLE)
    yield on("reals", "money_sum(a * 3)", 2, "sum(a * 3)", against="sum(a * 3)", shape=WHOLE)
    yield on("amounts", "money_sum(a)", 1.5, "a", against="sum(a)", shape=BY_ROW_INSIDE)


def calls():
    kinds = [iso_dates, other_dates, periods, calendars, ported, zones, amounts, numbers]
    return [call for kind in kinds for call in kind()]
