"""Run the manual's SQL, the recipes and the demo in the real shell: manual_test.py LIBRARY

A ```sql block must print the ```text block after it, or nothing if there is none. In a table whose
last columns are an example and its result, each example must give that result, where
"Error: words" means an error that holds the words and … stands for any text.
"""

import csv
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from shell import LIBRARY, run

TOP = Path(__file__).resolve().parents[2]
PAGES = [TOP / "README.md", *sorted(TOP.glob("docs/*.md"))]
BLOCK = re.compile(r"^```sql\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", re.M | re.S)
PRINTS = re.compile(r"^/\* It prints:\n(.*)^\*/", re.M | re.S)
LINK = re.compile(r"\]\(([^)#]*)#?([^)]*)\)")
TABLE = re.compile(r"^.*\| Example.* \| (?:Result|reckon gives) \|\n.*\n((?:\|.*\n)+)", re.M)


def shell(script):
    """What the shell prints, in a folder laid out like a built checkout."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "sql").symlink_to(TOP / "sql")
        Path(folder, "tests").symlink_to(TOP / "tests")
        Path(folder, "build").mkdir()
        Path(folder, "build", LIBRARY.name).symlink_to(LIBRARY)
        return run(script, "-bail", cwd=folder, stderr=subprocess.STDOUT).stdout


def words(output):
    """Each line's words. Shells differ in how they pad columns and rule them off."""
    return [line.split() for line in output.splitlines() if line.strip("- ")]


def leads_somewhere(page, path, anchor):
    target = page.parent / path if path else page
    if not anchor:
        return target.exists()
    headings = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.M)
    return anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


class Manual(unittest.TestCase):
    maxDiff = None

    def test_blocks(self):
        blocks = [block for page in PAGES for block in BLOCK.findall(page.read_text("utf-8"))]
        for script, output in blocks:
            with self.subTest(script):
                self.assertEqual(words(shell(script)), words(output))
        self.assertEqual(len(blocks), sum(p.read_text("utf-8").count("```sql") for p in PAGES))
        apart = [r for r in TOP.glob("sql/recipes/*.sql") if PRINTS.search(r.read_text("utf-8"))]
        self.assertGreaterEqual(len(blocks) + len(apart), 25)

    def test_tables(self):
        tables = [table for page in PAGES for table in TABLE.findall(page.read_text("utf-8"))]
        rows = "".join(tables).splitlines()
        for row in rows:
            with self.subTest(row):
                example, result = (cell.strip(" `") for cell in row.split("|")[-3:-1])
                got = shell(f".nullvalue NULL\nSELECT {example};").rstrip("\n")
                if result.startswith("Error: "):
                    pieces = map(re.escape, result[len("Error: "):].split("…"))
                    self.assertRegex(got, "(?s)[Ee]rror.*" + ".*".join(pieces))
                else:
                    self.assertEqual(got, result)
        self.assertGreaterEqual(len(rows), 122)

    def test_every_recipe_is_shown_with_its_output(self):
        shown = dict(block for page in PAGES for block in BLOCK.findall(page.read_text("utf-8")))
        recipes = sorted(TOP.glob("sql/recipes/*.sql"))
        for recipe in recipes:
            with self.subTest(recipe.name):
                script = recipe.read_text("utf-8")
                own = PRINTS.search(script)
                self.assertEqual(words(shell(script)), words(own[1] if own else shown[script]))
        self.assertGreaterEqual(len(recipes), 18)

    def test_the_sheet_keeps_a_category_from_being_a_formula(self):
        recipe = (TOP / "sql/recipes/categories.sql").read_text("utf-8")
        more = "".join(f"INSERT INTO expense VALUES ('2024-03-01', '{c}1,2', -1);" for c in "=+-")
        script = recipe.replace("CREATE VIEW", more + "CREATE VIEW")
        shown = shell(f"{script}.mode list\nSELECT readfile('build/expenses.csv') AS file;")
        header, *rows = filter(None, csv.reader(shown.split("file\n")[1].splitlines()))
        self.assertEqual(header, ["category", "q1", "q2", "total"])
        self.assertEqual([row[0] for row in rows[:4]], ["'+1,2", "'-1,2", "'=1,2", "'@home"])
        self.assertEqual(rows[0][1:], ["-1.00", "0.00", "-1.00"])
        self.assertEqual(rows[-1], ["Total", "976.99", "235.49", "1212.48"])

    def test_the_readme_shows_the_file_that_it_imports(self):
        export = (TOP / "sql/bank.csv").read_text("utf-8")
        self.assertIn(f"```csv\n{export}```", (TOP / "README.md").read_text("utf-8"))

    def test_demo(self):
        wanted = (TOP / "tests/manual/demo_output.txt").read_text("utf-8")
        self.assertEqual(words(shell(".read sql/demo.sql")), words(wanted))

    def test_links(self):
        links = [(p, *link) for p in PAGES for link in LINK.findall(p.read_text("utf-8"))]
        self.assertEqual([link for link in links if not leads_somewhere(*link)], [])
        self.assertGreater(len(links), 10)


if __name__ == "__main__":
    unittest.main()
