"""Run the programs of docs/hosts.md, and check its table of drivers: hosts_test.py BUILD_FOLDER"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BUILD = Path(sys.argv.pop(1)).resolve()
HERE = Path(__file__).resolve().parent
PAGE = (HERE.parents[1] / "docs/hosts.md").read_text("utf-8")
ENVIRONMENT = {
    **os.environ,
    "TZ": "Europe/Berlin",
    "GO111MODULE": "off",
    "GOPATH": "/usr/share/gocode",
    "GOCACHE": str(BUILD / "go-cache"),
}
JAVA = ["java", "-Djava.library.path=" + ":".join(map(str, Path("/usr/lib").glob("*/jni")))]
NODE = "node_modules/node/bin/node"
# By a block's language: the name of its file, and what runs that.
RUNNERS = {
    "python": ("report.py", ["venv/bin/python"]),
    "js": ("report.mjs", [NODE]),
    "ruby": ("report.rb", ["ruby"]),
    "php": ("report.php", ["php", "-d", f"sqlite3.extension_dir={BUILD}"]),
    "java": ("Report.java", [*JAVA, "-cp", "/usr/share/java/sqlite-jdbc.jar"]),
    "go": ("report.go", ["go", "run", "-tags", "libsqlite3"]),
}
# What a Django project has in its settings.
DJANGO = """import django.conf
database = {"ENGINE": "django.db.backends.sqlite3", "NAME": "ledger.db"}
django.conf.settings.configure(DATABASES={"default": database}, USE_TZ=True)
django.setup()
"""


def block(heading, language):
    return re.search(rf"^## {heading}\n.*?^```{language}\n(.*?)^```", PAGE, re.M | re.S)[1]


class Hosts(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        shutil.copy(BUILD / "reckon.so", cls.folder)
        cls.call("/usr/bin/python3", "-m", "venv", "--system-site-packages", "venv")
        cls.call("venv/bin/pip", "install", "--no-index", *BUILD.glob("dist/*.whl"))
        cls.call("npm", "install", "--prefix", ".", "node@22", *BUILD.glob("dist/*.tgz"))
        (cls.folder / "sales.csv").write_text(re.search(r"```csv\n(.*?)```", PAGE, re.S)[1])

    def setUp(self):
        self.make_ledger(is_loaded=True)

    def make_ledger(self, is_loaded):
        (self.folder / "ledger.db").unlink(missing_ok=True)
        load = "SELECT import_csv('sale', readfile('sales.csv'), 'mode=append')"
        self.sql(re.search(r"```sql\n(.*?)```", PAGE, re.S)[1] + load * is_loaded)

    def run_program(self, language, program):
        name, runner = RUNNERS[language]
        (self.folder / name).write_text(program)
        return self.call(*runner, name)

    @classmethod
    def call(cls, *command):
        settings = {"cwd": cls.folder, "env": ENVIRONMENT, "stderr": subprocess.PIPE}
        try:
            return subprocess.check_output(command, text=True, **settings)
        except subprocess.CalledProcessError as failure:
            failure.add_note(failure.stderr)
            raise

    @classmethod
    def sql(cls, script):
        return cls.call(
            "sqlite3", "-init", "/dev/null", "ledger.db", ".load ./reckon", script
        ).strip()

    def test_each_program_prints_the_report(self):
        programs = re.findall(r"^## (\w+)\n(?:(?!^## ).)*?^```(\w+)\n(.*?)^```", PAGE, re.M | re.S)
        programs = [one for one in programs if one[0] not in ("Datasette", "pandas")]
        apsw = block("Python", "python").replace("sqlite3.connect", "apsw.Connection")
        apsw = re.sub('.*"BEGIN.*\n', "", apsw)
        programs.append(("apsw", "python", apsw.replace("sqlite3", "apsw")))
        for host, language, program in programs:
            with self.subTest(host):
                self.make_ledger(is_loaded=host in ("Django", "SQLAlchemy"))
                # A merge would hide an import that ran twice.
                program = DJANGO * (host == "Django") + program.replace("=merge", "=append")
                printed = self.run_program(language, program)
                self.assertEqual(printed, "2023-07-01 1000.30\n2023-10-01 5.00\n")
        self.assertEqual(len(programs), 9)

    def test_programs_stop_with_the_message_of_a_failed_query(self):
        for host, language, query, words in [
            ("Go", "go", "SELECT to_date('soon'), 1", "is not a date"),
            ("Java", "java", "SELECT load_extension('./reckon'), 1", "not authorized"),
        ]:
            with self.assertRaises(subprocess.CalledProcessError) as failure:
                program = block(host, language).replace("SELECT * FROM report", query)
                self.run_program(language, program)
            self.assertIn(words, failure.exception.stderr)

    def test_datasette_runs_the_saved_query(self):
        tools = BUILD / "datasette"
        if not (tools / "bin/datasette").exists():
            create = ["micromamba", "create", "--yes", "--root-prefix", BUILD / "mamba", "--prefix"]
            self.call(*create, tools, "--override-channels", "-c", "conda-forge", "datasette")
        (self.folder / "metadata.json").write_text(block("Datasette", "json"))
        program, *options = block("Datasette", "sh").split()
        for form, wanted in [
            ("", [["2023-Q3", 0, 1005.3, 1005.3]]),
            ("period=&calendar=&first=&last=", [["2023-Q3", 0, 1005.3, 1005.3]]),
            (
                "period=month&calendar=ends+june+30&first=2023-08-01&last=2023-09-15",
                [["FY2024-P02", 1000.1, 0.2, 1000.3], ["FY2024-P03", 1000.3, 0, 1000.3]],
            ),
        ]:
            page = f"/ledger/statement.json?{form}"
            answer = self.call(tools / "bin" / program, *options, "--get", page)
            self.assertEqual(json.loads(answer)["rows"], wanted)

    def test_pandas_draws_the_statement(self):
        heights = "print(*(bar.get_height() for bar in matplotlib.pyplot.gca().patches))"
        program = f"{block('pandas', 'python')}import matplotlib.pyplot\n{heights}"
        drawn = self.call("venv/bin/python", "-c", program)
        self.assertEqual(drawn, "1000.1 0.2 5.0 1000.1 1000.3 1005.3\n")
        self.assertTrue((self.folder / "statement.png").read_bytes().startswith(b"\x89PNG"))

    def test_each_package_has_a_readme_whose_example_runs(self):
        (metadata,) = self.folder.glob("venv/lib/*/site-packages/sqlite_reckon-*/METADATA")
        readme = self.folder / "node_modules/sqlite-reckon/README.md"
        for language, path in [("python", metadata), ("js", readme)]:
            blocks = dict(re.findall(r"^```(\w+)\n(.*?)^```", path.read_text("utf-8"), re.M | re.S))
            (self.folder / "bank.csv").write_text(blocks["csv"])
            self.assertEqual(self.run_program(language, blocks[language]), blocks["text"])

    def really_stored(self):
        writers = {
            "python": "stored.py",
            "ruby": "stored.rb",
            "java": "Stored.java",
            "go": "stored.go",
        }
        lines = [
            self.call(*RUNNERS[kind][1], HERE / "writers" / name) for kind, name in writers.items()
        ]
        stored = dict(line.split("|") for line in "".join(lines).splitlines())
        script = "new Date(1689287298123).toISOString()"
        stored["JavaScript's `toISOString()`"] = self.call(NODE, "-p", script).strip()
        for name in ("unixepoch", "julianday"):
            stored[f"SQLite's `{name}()`"] = self.sql(f"SELECT {name}('2023-07-13 22:28:18.123')")
        return stored

    def test_the_table_of_drivers(self):
        stored = self.really_stored()
        rows = re.findall(r"^\| (.*?) \| `(.*?)`.*? \| `(.*?)`.* \|$", PAGE, re.M)
        for writer, text, call in rows:
            with self.subTest(writer):
                self.assertEqual(stored.pop(writer, text), text)
                x = text if re.fullmatch(r"[\d.]+", text) else f"'{text}'"
                wanted = "2023-07-13 22:00:00" if "setDate" in writer else "2023-07-13 22:28:18"
                self.assertEqual(
                    self.sql(f"SELECT to_datetime({call}) FROM (SELECT {x} AS x)")[:19], wanted
                )
        self.assertGreaterEqual(len(rows), 17)
        for writer, call in [
            ("Django", "x || ' us'"),
            ("SQLAlchemy", "typed_sub(x, '1970-01-01 00:00:00')"),
        ]:
            self.assertIn(f"`{call}`", PAGE)
            x = stored.pop(f"{writer}'s length")
            self.assertEqual(
                self.sql(f"SELECT interval_total({call}, 'second') FROM (SELECT '{x}' AS x)"),
                "86405.0",
            )
        self.assertEqual(stored, {})


if __name__ == "__main__":
    unittest.main()
