"""Run SQL in the sqlite3 shell, with the library that the command line names."""

import subprocess
import sys

LIBRARY = sys.argv.pop(1)


def results_of(queries, setup=""):
    """Each query's rows, as lists of text."""
    script = f".load {LIBRARY}\n{setup}\n" + "".join(f"{q};\n.print end\n" for q in queries)
    shell = ["sqlite3", "-bail", "-init", "/dev/null", ":memory:"]
    *outputs, _ = subprocess.check_output(shell, input=script, text=True).split("end\n")
    return [[line.split("|") for line in output.splitlines()] for output in outputs]
