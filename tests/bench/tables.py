"""The tables that are scanned. Each holds the same seeded rows in one spelling."""

SEED = """CREATE TABLE seed AS
SELECT datetime(473385600 + draw(45 * 365 * 86400), 'unixepoch') AS ts,
       datetime(473385600 + draw(45 * 365 * 86400), 'unixepoch') AS ts2,
       printf('.%09d', draw(1e9)) AS ts_fraction, printf('.%09d', draw(1e9)) AS ts2_fraction,
       1 + draw(9999999) AS a, 1 + draw(9999999) AS b,
       (1 - 2 * draw(2)) * draw(('1e' || (3 + draw(9))) + 0) AS signed_a,
       (1 - 2 * draw(2)) * draw(('1e' || (3 + draw(9))) + 0) AS signed_b
FROM generate_series(1, {rows});"""


def money(cents):
    sign = f"iif({cents} < 0, '-', '')"
    return f"printf('%s%d.%02d', {sign}, abs({cents}) / 100, abs({cents}) % 100)"


def interval(seconds):
    days = f"(abs({seconds}) / 86400)"
    return f"""'INTERVAL ''' || iif({seconds} < 0, '-', '') || {days} || ' '
        || time(abs({seconds}), 'unixepoch') || ''' DAY'
        || iif({days} > 99, '(' || length({days}) || ')', '') || ' TO SECOND'"""


def instants(spelling):
    return f"{spelling.format('ts')} AS ts, {spelling.format('ts2')} AS ts2"


def amounts(spell, prefix=""):
    return f"{spell(prefix + 'a')} AS a, {spell(prefix + 'b')} AS b"


ISO = {
    "plain": instants("{0}"),
    "date": instants("substr({0}, 1, 10)"),
    "t_z": instants("replace({0}, ' ', 'T') || 'Z'"),
    "ms": instants("{0} || substr({0}_fraction, 1, 4)"),
    "us": instants("{0} || substr({0}_fraction, 1, 7)"),
    "ns_z": instants("replace({0}, ' ', 'T') || {0}_fraction || 'Z'"),
}
MONTH_NAME = "substr('JanFebMarAprMayJunJulAugSepOctNovDec', 3 * substr({0}, 6, 2) - 2, 3)"
ZONES = '["Europe/Berlin", "America/New_York", "Asia/Kolkata", "Australia/Sydney"]'
COLUMNS = {
    **ISO,
    "offset": instants("datetime({0}, '+2 hours') || '+02:00'"),
    "no_seconds": instants("substr({0}, 1, 16)"),
    "slashes": instants("strftime('%m/%d/%Y', {0})"),
    "dots": instants("strftime('%d.%m.%Y', {0})"),
    "go": instants("datetime({0}, '+2 hours') || {0}_fraction || ' +0200 CEST m=+245.850917001'"),
    "month_name": instants(f"substr({{0}}, 9, 2) || ' ' || {MONTH_NAME} || strftime(' %Y', {{0}})"),
    "daytime": instants("substr({0}, 1, 11) || '1' || substr({0}, 13)"),  # when no clock changes
    "zones": f"ts, json_extract('{ZONES}', printf('$[%d]', a % 4)) AS zone",
    "unix": instants("strftime('%s', {0}) + 0"),
    "unix_real": instants("strftime('%s', {0}) + substr({0}_fraction, 1, 4)"),
    "julian": instants("julianday({0})"),
    "amounts": amounts(money),
    "mixed_sizes": amounts(money, "signed_"),
    "reals": amounts(lambda cents: f"{cents} / 100.0"),
    "thirds": amounts(lambda cents: f"{cents} / 300.0"),  # mostly of 16 or 17 digits
    "dollars": amounts(lambda cents: f"printf('$%,d.%02d', {cents} / 100, {cents} % 100)"),
    "literals": amounts(lambda cents: f"'DECIMAL(12,2) ' || quote({money(cents)})"),
    "long": amounts(lambda c: f"printf('1%08d%09d%07d.%02d', {c}, {c}, {c}, {c} % 100)"),
    "intervals": amounts(lambda number: interval(f"({number} * 10)")),
}


def make(shell, table):
    shell.run(f"CREATE TABLE IF NOT EXISTS {table} AS SELECT {COLUMNS[table]} FROM seed;")
