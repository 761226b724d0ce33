"""One connection of the real shell, which is where decimal_sub and decimal_sum live."""

import os
import re
import subprocess
import sys
from pathlib import Path


class Shell:
    def __init__(self, *extensions, database=":memory:"):
        self.process = subprocess.Popen(
            ["sqlite3", "-bail", "-batch", "-init", "/dev/null", database],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env={**os.environ, "TZ": "Europe/Berlin"},
        )
        self.run("\n".join(f".load {extension}" for extension in extensions))

    def run(self, script):
        self.process.stdin.write(f"{script}\nSELECT 'done';\n")
        self.process.stdin.flush()
        lines = []
        while (line := self.process.stdout.readline()) != "done\n":
            if not line:
                sys.exit("the shell stopped")
            lines.append(line.strip())
        return lines

    def nanoseconds(self, query):
        start, *_, stop = self.run(f"SELECT clock_ns(); {query}; SELECT clock_ns();")
        return int(stop) - int(start)

    def close(self):
        """Gives the most bytes of memory that the process has held."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        self.process.communicate()
        return 1024 * int(re.search(r"VmHWM:\s*(\d+)", status)[1])
