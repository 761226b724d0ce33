"""Write a bank's export of five columns, in date order, in each of several spellings."""

from tables import money

ROWS_A_DAY = 300
ROWS = f"""CREATE TABLE export AS
    WITH entry AS MATERIALIZED (
      SELECT value AS id, date('2000-01-01', (value / {ROWS_A_DAY}) || ' days') AS day,
             printf('%s Store %d', substr('Alder Birch Cedar Hazel ', 1 + 6 * draw(4), 5),
                    draw(9000)) || ' Leeds' AS details,
             printf('TX%08d-%c', value, char(65 + draw(26))) AS reference,
             draw(400001) - 200000 AS amount
      FROM generate_series(0, {{}} - 1))
    SELECT *, 100000 + sum(amount) OVER (ORDER BY id) AS balance FROM entry;"""
GROUPED = "printf('%s%,d.%02d', iif({0} < 0, '-', ''), abs({0}) / 100, abs({0}) % 100)"
SWAPPED = f"replace(replace(replace({GROUPED}, ',', '_'), '.', ','), '_', '.')"
WORDS = "the Payment to invoice 12 of May Street order 2023 GmbH card thanks for your items".split()
WORD = f"trim(substr('{''.join(word.ljust(8) for word in WORDS)}', 1 + 8 * draw({len(WORDS)}), 8))"
# The separator, a date and an amount.
SPELLINGS = {
    "iso": (",", "%Y-%m-%d", money("{0}")),
    "us": (",", "%m/%d/%Y", f"'\"' || {GROUPED} || '\"'"),
    "german": (";", "%d.%m.%Y", SWAPPED),
    "timestamps": (",", "%Y-%m-%d %T", money("{0}")),
    "month names": (",", "%d %b %Y", money("{0}")),
    "prose": (",", "%Y-%m-%d", money("{0}")),
}


def write(shell, path, spelling, first, stop):
    """Those rows of the table `export`."""
    separator, date, amount = SPELLINGS[spelling]
    at = f"seconds_add(day, id % {ROWS_A_DAY} * 281)"
    details = "replace(details, 'Store', 'Bäcker')" if spelling == "german" else "details"
    cells = [f"date_format({at}, '{date}')", details, "reference"]
    names = ["date", "details", "reference", "amount", "balance"]
    cells += [amount.format("amount"), amount.format("balance")]
    if spelling == "prose":
        cells += [" || ' ' || ".join([WORD] * (2 + i % 5)) for i in range(40)]
        names += [f"note{i}" for i in range(40)]
    line = f" || '{separator}' || ".join(cells)
    header = separator.join(names)
    shell.run(
        f""".once {path}\nSELECT '{header}' UNION ALL
        SELECT {line} FROM export WHERE rowid > {first} AND rowid <= {stop};"""
    )
    return path
