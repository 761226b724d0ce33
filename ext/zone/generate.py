"""Print table.inc from a folder that fetch.sh filled: generate.py FOLDER

The folder holds tzdata.zi and the TZif files (RFC 8536) that zic made of it. Only changes of offset
are kept, and none of those that a zone's last rule would make anyway.
"""

import calendar
import re
import struct
import sys
import time
from pathlib import Path
from typing import NamedTuple

DAY = 86400
NAME = r"(?:<[^>]*>|[A-Za-z]+)"
CLOCK = r"[-+]?[\d:]+"
WHEN = rf",M(\d+)\.(\d)\.(\d)(?:/({CLOCK}))?"
FOOTER = re.compile(rf"{NAME}({CLOCK})(?:{NAME}({CLOCK})?{WHEN}{WHEN})?")


class Change(NamedTuple):
    at: int
    offset: int


class YearlyChange(NamedTuple):
    month: int
    week: int
    weekday: int
    utc_seconds: int
    offset: int

    def in_year(self, year: int) -> Change:
        weeks = calendar.Calendar(calendar.MONDAY).monthdayscalendar(year, self.month)
        days = [week[self.weekday] for week in weeks if week[self.weekday]]
        day = days[min(self.week, len(days)) - 1]
        midnight = calendar.timegm((year, self.month, day, 0, 0, 0))
        return Change(midnight + self.utc_seconds, self.offset)


class Zone(NamedTuple):
    first_offset: int
    changes: list[Change]
    rule: list[YearlyChange]


def seconds_in(clock: str) -> int:
    size = sum(int(part) * unit for part, unit in zip(clock.lstrip("+-").split(":"), (3600, 60, 1)))
    return -size if clock.startswith("-") else size


def read_rule(footer: str) -> list[YearlyChange]:
    match = FOOTER.fullmatch(footer)
    if not match:
        sys.exit(f"zone.hpp has no way to hold the rule {footer}")
    if not match[3]:
        return []
    standard = -seconds_in(match[1])
    summer = -seconds_in(match[2]) if match[2] else standard + 3600
    rule = []
    for group, before, after in [(3, standard, summer), (7, summer, standard)]:
        month, week, from_sunday, clock = match.group(*range(group, group + 4))
        utc_seconds = seconds_in(clock or "2") - before
        rule.append(
            YearlyChange(int(month), int(week), (int(from_sunday) - 1) % 7, utc_seconds, after)
        )
    if standard == summer or not 3 <= min(rule).month < max(rule).month <= 11:
        sys.exit(f"zone.hpp needs two changes between March and November: {footer}")
    return sorted(rule)


def read_tzif(data: bytes) -> Zone:
    """From the second block, which has 64-bit times, and the rule on the last line."""
    utc_flags, flags, leaps, times, types, letters = struct.unpack_from(">6I", data, 20)
    block = 44 + times * 5 + types * 6 + letters + leaps * 8 + flags + utc_flags
    times, types = struct.unpack_from(">2I", data, block + 32)
    instants = struct.unpack_from(f">{times}q", data, block + 44)
    numbers = struct.unpack_from(f">{times}B", data, block + 44 + 8 * times)
    offsets = struct.unpack_from(">" + "i2x" * types, data, block + 44 + 9 * times)
    if any(abs(offset) >= DAY for offset in offsets):
        sys.exit("zone.cpp needs offsets of less than a day")
    changes = [Change(at, offsets[number]) for at, number in zip(instants, numbers)]
    return Zone(offsets[0], changes, read_rule(data.splitlines()[-1].decode()))


def rule_covers(rule: list[YearlyChange], change: Change, until: int) -> bool:
    """Whether the rule alone gives the change's offset for as long as it lasts."""
    year = time.gmtime(change.at).tm_year
    yearly = [one.in_year(each) for each in (year - 1, year, year + 1) for one in rule]
    before = max(one for one in yearly if one.at <= change.at)
    return before.offset == change.offset and until <= min(y.at for y in yearly if y.at > change.at)


def shortened(zone: Zone) -> Zone:
    changes = list(zone.changes)
    while zone.rule and len(changes) > 1 and rule_covers(zone.rule, changes[-2], changes[-1].at):
        changes.pop()
    offsets_before = [zone.first_offset, *(change.offset for change in changes)]
    # The last one says when the rule takes over, even if it moves no clock.
    kept = [
        change
        for change, before in zip(changes, offsets_before)
        if change.offset != before or (zone.rule and change == changes[-1])
    ]
    return zone._replace(changes=kept)


def braces(*fields: object) -> str:
    return "{" + ", ".join(map(str, fields)) + "}"


def array(row_type: str, name: str, size: int, lines: list[str]) -> str:
    return "\n".join([f"constexpr std::array<{row_type}, {size}> {name}{{{{", *lines, "}};\n"])


def change_lines(name: str, zone: Zone) -> list[str]:
    """Only a zone's first line is not indented, so git names the zone above each part of a diff."""
    cells = [braces(*change) + "," for change in zone.changes]
    rows = ["  " + " ".join(cells[i:i + 4]) for i in range(0, len(cells), 4)]
    return [f"Change::first({zone.first_offset}),  // {name}", *rows]


def zone_line(name: str, zone: Zone) -> str:
    rule = [braces(*(braces(*change) for change in zone.rule))] if zone.rule else []
    return "  " + braces(f'"{name}"', len(zone.changes) + 1, *rule) + ","


def main(folder: str) -> None:
    source = Path(folder, "tzdata.zi").read_text("utf-8")
    release = source.split()[2]
    names = sorted(re.findall(r"^Z (\S+)", source, re.M))
    links = sorted((name, target) for target, name in re.findall(r"^L (\S+) (\S+)", source, re.M))
    zones = {name: shortened(read_tzif(Path(folder, name).read_bytes())) for name in names}
    count = sum(len(zone.changes) + 1 for zone in zones.values())
    print("// Generated by `make zones`: do not edit. It holds the IANA time zone database, which")
    print("// is in the public domain, as Debian's tzdata builds it, with `backzone`.\n")
    print(f'constexpr std::string_view release = "{release}";\n')
    print(array("ZoneRow", "zone_rows", len(zones), [zone_line(*item) for item in zones.items()]))
    print(array("LinkRow", "link_rows", len(links), [f'  {{"{a}", "{b}"}},' for a, b in links]))
    lines = [line for item in zones.items() for line in change_lines(*item)]
    print(array("Change", "changes", count, lines), end="")


if __name__ == "__main__":
    main(*sys.argv[1:])
