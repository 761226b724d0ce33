"""Compare every zone with Python's zoneinfo, around every change: zoneinfo_test.py LIBRARY FOLDER

The oracle reads Debian's newest tzdata, which is fetched into the folder, or failing that the
installed one. While that is our release, every zone is compared. Once Debian has moved on, the
zones whose rules changed in between are named and left out.
"""

import re
import struct
import subprocess
import sys
import tempfile
from datetime import datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import shell

SOURCE = Path(__file__).resolve().parents[2] / "ext/zone"
REFUSED = {"CET", "EET", "EST", "HST", "MET", "MST", "WET"}
EPOCH = datetime(1970, 1, 1)
STEP = 40 * 86400  # Shorter than any summer or winter of a last rule.
QUERY = """SELECT to_local(at, zone), to_utc(to_date(to_local(at, zone)), zone) <= at FROM probe
WHERE kind = 'instant' UNION ALL
SELECT to_utc(at, zone, 'earlier') || '|' || to_utc(at, zone, 'later'),
       to_utc(at, zone, 'compatible') || '|' || to_utc(at, zone, 'first') FROM probe
WHERE kind = 'clock';"""


def text(seconds):
    return (EPOCH + timedelta(seconds=seconds)).isoformat(" ")


def start_of(year):
    return int((datetime(year, 1, 1) - EPOCH).total_seconds())


def offset_at(zone, instant):
    return int(datetime.fromtimestamp(instant, zone).utcoffset().total_seconds())


def changes_between(zone, first, last):
    """By bisection on the oracle's answers."""
    for low in range(first, last - STEP, STEP):
        high, offset = low + STEP, offset_at(zone, low)
        if offset != offset_at(zone, high):
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if offset_at(zone, middle) == offset else (low, middle)
            yield high


def transitions(zone, data):
    block = data.index(b"TZif", 4)
    (count,) = struct.unpack_from(">I", data, block + 32)
    listed = struct.unpack_from(f">{count}q", data, block + 44)
    ruled = changes_between(zone, start_of(2037), start_of(2101) + STEP)
    late = changes_between(zone, start_of(9996), start_of(9999) + 364 * 86400)
    return sorted({*listed, *ruled, *late, 0})


def expectations(name, path):
    """Each probe's kind, zone and time, the line it must give, and what the default rule does."""
    with path.open("rb") as file:
        zone = ZoneInfo.from_file(file)
    for at in transitions(zone, path.read_bytes()):
        for instant in (at - 1, at, at + 1):
            yield "instant", name, text(
                instant
            ), f"{text(instant + offset_at(zone, instant))}|1", ""
        edges = {at + offset_at(zone, at - 1), at + offset_at(zone, at)}
        for clock in sorted({edge + step for edge in edges for step in (-1, 0, 1)}):
            naive = EPOCH + timedelta(seconds=clock)
            before, after = (
                clock - int(naive.replace(tzinfo=zone, fold=fold).utcoffset().total_seconds())
                for fold in (0, 1)
            )
            rules = [
                min(before, after),
                max(before, after),
                before,
                at if before > after else before,
            ]
            default = (
                "skipped" if before > after else "ambiguous" if before < after else text(before)
            )
            yield "clock", name, text(clock), "|".join(map(text, rules)), default


def definitions(table):
    """What a generated table says of each name."""
    rows = dict(re.findall(r'^  \{"([^"]+)", (.*)\},$', table, re.M))
    blocks = re.findall(r"^Change::first(.*)  // (.*)\n((?:  .*\n)*)", table, re.M)
    zones = {name: (rows[name], first, rest) for first, name, rest in blocks}
    return {
        name: zones[row.strip('"') if row.startswith('"') else name] for name, row in rows.items()
    }


def release_of(table):
    return re.search(r'release = "(.*)"', table)[1]


def comparable_names(folder):
    ours = (SOURCE / "table.inc").read_text("utf-8")
    theirs = subprocess.check_output([sys.executable, SOURCE / "generate.py", folder], text=True)
    print(f"our release is {release_of(ours)}, and the oracle's is {release_of(theirs)}")
    ours_by_name, theirs_by_name = definitions(ours), definitions(theirs)
    if release_of(ours) == release_of(theirs):
        return set(theirs_by_name)
    same = {name for name, zone in ours_by_name.items() if theirs_by_name.get(name) == zone}
    print("left out:", *sorted(set(ours_by_name) - same))
    return same


def run(script):
    done = shell.run(script)
    return done.stdout.splitlines(), done.stderr.splitlines()


def main(folder):
    if subprocess.call([SOURCE / "fetch.sh", folder]) != 0:
        folder = "/usr/share/zoneinfo"
    names = sorted(comparable_names(folder) - REFUSED)
    probes = [probe for name in names for probe in expectations(name, Path(folder, name))]
    probes.sort(key=lambda probe: probe[0] != "instant")
    with tempfile.NamedTemporaryFile("w") as file:
        file.writelines(f"{kind},{name},{at}\n" for kind, name, at, *_ in probes)
        file.flush()
        load = f"CREATE TABLE probe(kind, zone, at);\n.import --csv {file.name} probe\n"
        lines, errors = run(load + QUERY)
    pairs = [(probe, got, probe[3]) for probe, got in zip(probes, lines, strict=True)]

    clocks = [probe for probe in probes if probe[4]]
    values, errors = run("".join(f"SELECT to_utc('{p[2]}', '{p[1]}');\n" for p in clocks))
    causes = [re.search("skipped|ambiguous|$", error)[0] for error in errors]
    for answers, is_value in [(values, True), (causes, False)]:
        asked = [probe for probe in clocks if probe[4][0].isdigit() == is_value]
        pairs += [(probe, got, probe[4]) for probe, got in zip(asked, answers, strict=True)]

    wrong = [(probe, got, wanted) for probe, got, wanted in pairs if got != wanted]
    for probe, got, wanted in wrong[:20]:
        print(*probe[:3], f"\n    zoneinfo {wanted}\n    reckon   {got}")
    print(f"{len(names)} zones\n{len(pairs) - len(wrong)} passed, {len(wrong)} failed")
    return 0 if not wrong and len(names) >= 300 and len(pairs) >= 300 * len(names) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
