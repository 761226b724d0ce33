"""What the wheel and the npm package share."""

import re
from pathlib import Path
from typing import Dict

HERE = Path(__file__).resolve().parent
SUMMARY = "Calendar and exact arithmetic for SQLite"
VERSION: str = re.findall(
    r'define RECKON_VERSION "(.*)"', (HERE.parent / "include" / "reckon.h").read_text("utf-8")
)[0]
Files = Dict[str, bytes]


def files_in(folder: Path) -> Files:
    return {path.name: path.read_bytes() for path in sorted(folder.iterdir()) if path.is_file()}
