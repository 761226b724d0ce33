"""Run queries in DuckDB, on one thread."""

import json
import subprocess
import tempfile
from pathlib import Path
from statistics import median

FOLDER = Path("build/bench")  # where make installs DuckDB
TYPED = "SELECT issued::TIMESTAMP AS issued, amount::DECIMAL(18, 2) AS amount"


def run(queries, rounds, setup="SELECT 1", choose=median):
    """Each query's seconds, chosen among its rounds, and its lines."""
    job = {"setup": setup, "queries": queries, "rounds": rounds}
    command = ["node", Path(__file__).with_name("duckdb.mjs"), FOLDER]
    results = json.loads(subprocess.check_output(command, input=json.dumps(job), text=True))
    return [(choose(result["seconds"]), result["lines"]) for result in results]


def time_queries(shell, table, columns, queries, rounds, setup=""):
    """The same on a copy of the table, which is as_text(columns)."""
    with tempfile.TemporaryDirectory() as folder:
        csv = Path(folder, "rows.csv")
        shell.run(f".once {csv}\nSELECT * FROM {table};")
        types = ", ".join(f"{column}: 'VARCHAR'" for column in columns)
        source = f"read_csv('{csv}', header = false, delim = '|', columns = {{{types}}})"
        return run(queries, rounds, f"CREATE TABLE as_text AS FROM {source}; {setup}")


def time_on_sale(shell, query, rounds):
    """The query on the table `sale`, first as text and then in DuckDB's own types."""
    setup = f"CREATE TABLE own_types AS {TYPED} FROM as_text"
    queries = [query.format(table) for table in ("as_text", "own_types")]
    return time_queries(shell, "sale", ["issued", "amount"], queries, rounds, setup)
