"""Run the programs of docs/hosts.md, and check its table of drivers: hosts_test.py BUILD_FOLDER"""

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


class Hosts(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        shutil.copy(BUILD / "reckon.so", cls.folder)
        cls.call("/usr/bin/python3", "-m", "venv", "--system-site-packages", "venv")
        cls.call("venv/bin/pip", "install", "--no-index", *BUILD.glob("dist/*.whl"))
        cls.call("npm", "install", "--prefix", ".", "node@22", *BUILD.glob("dist/*.tgz"))
        cls.sql(re.search(r"```sql\n(.*?)```", PAGE, re.S)[1])

    @classmethod
    def call(cls, *command):
        return subprocess.check_output(command, cwd=cls.folder, env=ENVIRONMENT, text=True)

    @classmethod
    def sql(cls, script):
        return cls.call(
            "sqlite3", "-init", "/dev/null", "ledger.db", ".load ./reckon", script
        ).strip()

    def test_each_program_prints_the_report(self):
        programs = re.findall(r"^## (\w+)\n(?:(?!^## ).)*?^```(\w+)\n(.*?)^```", PAGE, re.M | re.S)
        for host, language, program in programs:
            with self.subTest(host):
                name, runner = RUNNERS[language]
                (self.folder / name).write_text(DJANGO * (host == "Django") + program)
                self.assertEqual(self.call(*runner, name), "2023-07-01 1000.30\n2023-10-01 5.00\n")
        self.assertEqual(len(programs), 9)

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
