"""Run SQL in the sqlite3 shell, with the library that the command line names."""

import subprocess
import sys
from pathlib import Path

LIBRARY = Path(sys.argv.pop(1)).resolve()
COMMAND = ["sqlite3", "-init", "/dev/null", "-cmd", f".load {LIBRARY}"]
END = "-- end"


def run(script, *options, **more):
    """The finished process. An error does not stop the script, unless an option says -bail."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **more}
    return subprocess.run([*COMMAND, *options, ":memory:"], input=script, encoding="utf-8", **pipes)


def output_of(script, **more):
    """What a script prints, which must not fail."""
    done = run(script, "-bail", stderr=None, **more)
    done.check_returncode()
    return done.stdout


def each_ended(queries, setup):
    return f"{setup}\n" + "".join(f"{query};\n.print {END}\n" for query in queries)


def results_of(queries, setup=""):
    """Each query's rows, as lists of text."""
    *outputs, _ = output_of(each_ended(queries, setup)).split(f"{END}\n")
    return [[line.split("|") for line in output.splitlines()] for output in outputs]


def outcomes_of(queries, setup="", **more):
    """What each query prints, which may be an error."""
    done = run(each_ended(queries, setup), stderr=subprocess.STDOUT, **more)
    *outputs, _ = done.stdout.split(f"{END}\n")
    return [output.rstrip("\n") for output in outputs]
