"""import_csv beside the shell's .import and DuckDB's read_csv, and the way on to a statement."""

import sys
import tempfile
from pathlib import Path
from statistics import median

import chart
import duck
import exports
from limits import missed, missed_twice
from shell import Shell

MILLION, MEGABYTE, ROUNDS = 1_000_000, 1_000_000, 7
TIME_LIMITS = {"iso": 0.4, "us": 0.45, "german": 0.45}
AMOUNTS = "types = {amount: 'DOUBLE', balance: 'DOUBLE'}"
DUCKDB_OPTIONS = {
    "iso": "",
    "us": f", thousands = ',', {AMOUNTS}",
    "german": f", decimal_separator = ',', thousands = '.', dateformat = '%d.%m.%Y', {AMOUNTS}",
}
STATEMENT = """SELECT label, printf('%.2f', total), printf('%.2f', closing)
    FROM period_report((SELECT daily_totals(date, amount, balance) FROM t), 'quarter');"""
# These two are told the opening balance, and check nothing.
PLAIN_STATEMENT = """SELECT label, printf('%.2f', sum(total)),
      printf('%.2f', 1000 + sum(sum(total)) OVER (ORDER BY label))
    FROM (SELECT substr(date, 1, 4) || '-Q' || ((substr(date, 6, 2) + 2) / 3) AS label,
                 sum(amount) AS total FROM t GROUP BY substr(date, 1, 7)) GROUP BY label;"""
DUCKDB_STATEMENT = """SELECT printf('%d-Q%d|%.2f|%.2f', year(start), quarter(start), total,
      1000 + sum(total) OVER (ORDER BY start))
    FROM (SELECT date_trunc('quarter', date) AS start, sum(amount) AS total FROM t GROUP BY 1)
    ORDER BY start"""


def ours(path, option="", function="import_csv"):
    return f"SELECT {function}('t', readfile('{path}'), '{option}') ->> 'added';"


def theirs(path, spelling="iso"):
    return f'.mode csv\n.separator "{exports.SPELLINGS[spelling][0]}"\n.import {path} t\n.mode list'


def show(name, figure, base, limit=None, unit="s"):
    verdict = f"{limit}{missed(name, figure > limit * base)}" if limit else ""
    cells = f"{figure:.3f} {unit} | {base:.3f} {unit} | {figure / base:.2f} | {verdict}"
    print(f"| {name} | {cells} |", flush=True)


def expect(what, got, wanted):
    if got != wanted:
        sys.exit(f"{what}: wanted {wanted}, but got {got}")


class Loading:
    def __init__(self, extensions, folder):
        self.extensions, self.folder = extensions, folder
        self.source = Shell(*extensions)
        self.source.run(exports.ROWS.format(10 * MILLION))

    def file(self, spelling, first, stop):
        path = self.folder / f"{spelling}-{first}-{stop}.csv".replace(" ", "-")
        return path if path.exists() else exports.write(self.source, path, spelling, first, stop)

    def once(self, script, before="", database=":memory:"):
        """In a new shell: the script's seconds, its lines, and the shell's peak megabytes."""
        shell = Shell(*self.extensions, database=database)
        shell.run(before)
        start, *lines, stop = shell.run(f"SELECT clock_ns();\n{script}\nSELECT clock_ns();")
        return (int(stop) - int(start)) / 1e9, lines, shell.close() / MEGABYTE

    def in_turn(self, *scripts):
        """Each script's quickest run, since a busy machine slows a long one the most."""
        rounds = [[self.once(*script) for script in scripts] for _ in range(ROUNDS)]
        return [min(runs) for runs in zip(*rounds)]

    def time_spellings(self):
        total = self.source.run(f"SELECT sum(amount) FROM export WHERE rowid <= {MILLION};")
        cents = "SELECT CAST(round(100 * sum(amount)) AS BIGINT) || '' FROM t"
        for spelling, limit in TIME_LIMITS.items():
            path = self.file(spelling, 0, MILLION)
            expect(spelling, self.once(f"{cents};", ours(path))[1], total)
            typed, text = self.in_turn([ours(path)], [theirs(path, spelling)])
            load = f"CREATE OR REPLACE TABLE t AS FROM read_csv('{path}'{DUCKDB_OPTIONS[spelling]})"
            (duckdb, _), (_, lines) = duck.run([load, cents], ROUNDS, choose=min)
            expect(f"DuckDB on {spelling}", lines, total)
            show(f"{spelling}, against .import", typed[0], text[0], limit)
            show(f"{spelling}, against DuckDB on one thread", typed[0], duckdb)
            allowed = text[2] + path.stat().st_size / MEGABYTE + 16
            show(f"{spelling}, peak against .import's + file + 16", typed[2], allowed, 1, "MB")

    def time_merge(self):
        first, second = (self.file("iso", at, at + MILLION) for at in (0, MILLION // 2))
        merge, plain = self.in_turn([ours(second, "mode=merge"), ours(first)], [ours(second)])
        expect("the merge", merge[1], [str(MILLION // 2)])
        show("a merge, half shared, against an import", merge[0], plain[0], 3)
        empty = ours(self.file("iso", 0, 20)) + "DELETE FROM t;"
        appended, plain = self.in_turn([ours(second, "mode=append"), empty], [ours(second)])
        show("an append, against a new table", appended[0], plain[0], 1.15)

    def time_bank(self):
        for spelling in ("iso", "german"):
            path = self.file(spelling, 0, MILLION)
            bank, plain = self.in_turn([ours(path, function="import_bank")], [ours(path)])
            expect("import_bank", bank[1], [str(MILLION)])
            show(f"import_bank on {spelling}, against import_csv", bank[0], plain[0], 1.3)
        database = self.folder / "entries.db"
        self.once(ours(self.file("iso", 0, MILLION), function="import_bank"), database=database)
        month = self.file("iso", MILLION - 30 * exports.ROWS_A_DAY, MILLION)
        scan = "SELECT count(*) FROM t WHERE day BETWEEN '2005-01-01' AND '2005-01-31';"
        again = ours(month, function="import_bank")
        merge, plain = self.in_turn([again, "", database], [scan, "", database])
        expect("the second download", merge[1], ["0"])
        show("a second download of a month, against a scan", merge[0], plain[0], 1.5)

    def time_encoding(self):
        path = self.file("german", 0, MILLION)
        other = path.with_suffix(".1252")
        other.write_bytes(path.read_text("utf-8").encode("cp1252"))
        decoded, plain = self.in_turn([ours(other, "encoding=windows-1252")], [ours(path)])
        show("german in Windows-1252, against UTF-8", decoded[0], plain[0], 1.35)

    def time_other_files(self):
        for spelling, rows in [
            ("iso", 20),
            ("iso", 2000),
            ("timestamps", MILLION),
            ("month names", MILLION),
            ("prose", MILLION // 20),
        ]:
            path = self.file(spelling, 0, rows)
            typed, text = self.in_turn([ours(path)], [theirs(path, spelling)])
            expect(spelling, typed[1], [str(rows)])
            name = f"{rows:,} rows of {spelling}, against .import"
            show(name, 1000 * typed[0], 1000 * text[0], unit="ms")

    def time_on_disk(self):
        database = self.folder / "bank.db"

        def load(rows):
            database.unlink(missing_ok=True)
            seconds, lines, _ = self.once(ours(self.file("iso", 0, rows)), database=database)
            expect("the import", lines, [str(rows)])
            return seconds

        rounds = [[load(MILLION), load(10 * MILLION)] for _ in range(5)]
        small, large = map(min, zip(*rounds))
        show("ten million rows on disk, against a million", large, small, 11)
        rows = 30 * exports.ROWS_A_DAY
        month = ours(self.file("iso", 10 * MILLION - rows, 10 * MILLION), "mode=merge")
        scan = "SELECT count(*) FROM t WHERE date BETWEEN '2010-01-01' AND '2010-01-31';"
        merge, plain = self.in_turn([month, "", database], [scan, "", database])
        expect("the month's merge", merge[1], ["0"])
        show("a month's merge into them, against a scan", merge[0], plain[0], 1.5)
        show("its peak, against that scan's", merge[2], plain[2], unit="MB")

    def time_reports(self):
        shell = Shell(*self.extensions)
        shell.run(ours(self.file("iso", 0, MILLION)))
        shell.run("""CREATE TABLE sides AS SELECT date, details, reference,
            iif(amount >= 0, amount, NULL) AS credit, iif(amount < 0, -amount, NULL) AS debit,
            balance FROM t;""")
        for arguments, sums, table, limit in [
            ("amount", "sum(amount)", "t", 1.25),
            ("money_net(credit, debit)", "sum(credit), sum(debit)", "sides", 1.5),
            ("amount, balance", "sum(amount), sum(balance)", "t", 2),
        ]:
            days = f"SELECT daily_totals(date, {arguments}) FROM {table}"
            report = f"SELECT label, total, closing FROM period_report(({days}), 'quarter')"
            queries = report, f"SELECT count(date), {sums} FROM {table}"
            rounds = [[shell.nanoseconds(query) / 1e9 for query in queries] for _ in range(15)]
            show(f"a report on {arguments}, against their sums", *map(median, zip(*rounds)), limit)
        peak = shell.run(f"SELECT peak_bytes(); {report}; SELECT peak_bytes();")[-1]
        show("its heap, against 48 bytes for each balance", int(peak) / MEGABYTE, 48, 1, "MB")
        shell.close()

    def draw_whole_way(self):
        path = self.file("iso", 0, MILLION)
        plain, typed = self.in_turn(
            [f"{theirs(path)}\n{PLAIN_STATEMENT}"], [f"{ours(path)}\n{STATEMENT}"]
        )
        load = f"CREATE OR REPLACE TABLE t AS FROM read_csv('{path}'); {DUCKDB_STATEMENT}"
        ((duckdb, lines),) = duck.run([load], ROUNDS, choose=min)
        expect("the statements", [plain[1], lines], [typed[1][1:]] * 2)
        show("from the file to a statement, against the plain shell", typed[0], plain[0])
        show("the same, against DuckDB on one thread", typed[0], duckdb, 1)
        times = {
            "the plain shell, with no check": plain[0],
            "reckon, checking every balance": typed[0],
            "DuckDB on one thread, with no check": duckdb,
        }
        title = "From a file of a million rows to a statement by quarter"
        (duck.FOLDER / "file_to_statement.svg").write_text(chart.draw(title, times))


def time_each(*extensions):
    print("\n| Loading | Ours | Theirs | Ratio | Limit |\n" + "|---" * 5 + "|")
    with tempfile.TemporaryDirectory() as folder:
        loading = Loading(extensions, Path(folder))
        reports = [
            loading.time_spellings,
            loading.time_merge,
            loading.time_bank,
            loading.time_encoding,
            loading.time_other_files,
            loading.time_on_disk,
            loading.time_reports,
            loading.draw_whole_way,
        ]
        misses = [row for report in reports for row in missed_twice(report)]
        loading.source.close()
        return misses
