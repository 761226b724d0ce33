"""Write a bank's export of five columns, in date order, in each of three spellings."""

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
# The separator, a date and an amount.
SPELLINGS = {
    "iso": (",", "%Y-%m-%d", money("{0}")),
    "us": (",", "%m/%d/%Y", f"'\"' || {GROUPED} || '\"'"),
    "german": (";", "%d.%m.%Y", SWAPPED),
}


def write(shell, path, spelling, first, stop):
    """Those rows of the table `export`."""
    separator, date, amount = SPELLINGS[spelling]
    cells = [f"strftime('{date}', day)", "details", "reference"]
    cells += [amount.format("amount"), amount.format("balance")]
    line = f" || '{separator}' || ".join(cells)
    header = separator.join(["date", "details", "reference", "amount", "balance"])
    shell.run(
        f""".once {path}\nSELECT '{header}' UNION ALL
        SELECT {line} FROM export WHERE rowid > {first} AND rowid <= {stop};"""
    )
    return path
