"""Write to three dqlite nodes on loopback, stop the leader, and read the same report.

run.py BUILD_FOLDER
"""

import contextlib
import os
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SCHEMA = """CREATE TABLE sale(
    at TEXT, amount TEXT, label TEXT GENERATED ALWAYS AS (quarter_label(at, 10)) STORED)"""
ROWS = """INSERT INTO sale(at, amount)
    VALUES ('2023-09-30', '0.10'), ('2023-09-30 23:59:59', '0.20'), ('2024-01-01', '5.00')"""
REPORT = """SELECT label || ' ' || coalesce(typed_sum(amount), 'none')
    FROM quarter_buckets('2023-09-01', '2024-01-31', 10) LEFT JOIN sale USING (label)
    GROUP BY start ORDER BY start"""
STATEMENT = Path("tests/platforms/clients/statement.sql").read_text("utf-8")
WANTED = "FY2023-Q4 0.30\nFY2024-Q1 none\nFY2024-Q2 5.00"


def free_addresses(count):
    with contextlib.ExitStack() as stack:
        probes = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [f"127.0.0.1:{probe.getsockname()[1]}" for probe in probes]


def ask(nodes, command):
    shell = ["dqlite", "--servers", ",".join(nodes), "ledger", command]
    return subprocess.check_output(shell, text=True, timeout=20, stderr=subprocess.STDOUT).strip()


def wait_until(what, holds):
    for _ in range(60):
        with contextlib.suppress(subprocess.SubprocessError):
            if holds():
                return
        time.sleep(0.5)
    sys.exit(f"gave up waiting for {what}")


def expect(what, got, wanted):
    if got != wanted:
        sys.exit(f"{what}: wanted\n{wanted}\nbut got\n{got}")
    print(f"ok: {what}")


def start_cluster(folder, shim, nodes):
    environment = {**os.environ, "LD_PRELOAD": str(shim), "GO_DQLITE_MULTITHREAD": "1"}
    addresses = free_addresses(6)
    for address, api in zip(addresses[:3], addresses[3:]):
        join = ["--join", addresses[0]] if nodes else []
        command = ["dqlite-demo", "--db", address, "--api", api, "--dir", folder, *join]
        nodes[address] = subprocess.Popen(command, env=environment)
        wait_until(f"{address} to join", lambda: address in ask(nodes, ".cluster"))
    wait_until("three voters", lambda: ask(nodes, ".cluster").count("voter") == 3)


def fail_over(nodes):
    ask(nodes, SCHEMA)
    ask(nodes, ROWS)
    expect("the report on three nodes", ask(nodes, REPORT), WANTED)
    export = Path("sql/bank.csv").read_bytes().hex()
    ask(nodes, f"SELECT import_csv('bank', x'{export}')")
    expect("an import's statement", ask(nodes, STATEMENT), "5350.1 6995.5")

    leader = ask(nodes, ".leader")
    stopped = nodes.pop(leader)
    stopped.kill()
    stopped.wait()
    wait_until("a new leader", lambda: ask(nodes, ".leader") in nodes)
    expect("the report without the leader", ask(nodes, REPORT), WANTED)
    expect("the statement without the leader", ask(nodes, STATEMENT), "5350.1 6995.5")

    ask(nodes, "INSERT INTO sale(at, amount) VALUES ('2023-10-01', '7.25')")
    expect("a write under the new leader", ask(nodes, REPORT), WANTED.replace("none", "7.25"))


def main(build):
    nodes = {}
    with tempfile.TemporaryDirectory() as folder:
        shim = Path(folder, "autoload.so")
        sources = ["ext/packages/dqlite/autoload.c", Path(build, "reckon.so").resolve()]
        flags = ["-shared", "-fPIC", "-Iext/include", "-lsqlite3", "-o", shim]
        subprocess.check_call(["cc", *sources, *flags])
        try:
            start_cluster(folder, shim, nodes)
            fail_over(nodes)
        finally:
            for node in nodes.values():
                node.kill()
                node.wait()


if __name__ == "__main__":
    main(*sys.argv[1:])
