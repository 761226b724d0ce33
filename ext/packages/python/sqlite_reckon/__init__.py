"""Calendar and exact arithmetic for SQLite.

>>> connection = sqlite3.connect(":memory:")
>>> sqlite_reckon.load(connection)
>>> connection.execute("SELECT quarters_sub('2023-05-31', 1)").fetchone()
('2023-02-28',)
"""

import sqlite3
import sys
from pathlib import Path
from typing import Any

__all__ = ["load", "loadable_path"]


def loadable_path() -> str:
    """Return the path of the extension's file, for any tool that can load one."""
    suffix = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
    return str(Path(__file__).resolve().with_name("reckon" + suffix))


def load(connection: Any) -> None:
    """Register reckon's functions on a connection of sqlite3 or apsw.

    Extension loading is left switched off.
    """
    # Older releases of apsw spell these without underscores.
    for gap in ("_", ""):
        enable = getattr(connection, gap.join(["enable", "load", "extension"]), None)
        if enable is not None:
            load_extension = getattr(connection, gap.join(["load", "extension"]))
            break
    else:
        raise sqlite3.NotSupportedError(
            f"this Python ({sys.executable}) was built without support for SQLite extensions. "
            "Use one that has it, such as your Linux distribution's own python3 or Homebrew's on "
            "macOS, or build Python with --enable-loadable-sqlite-extensions (for pyenv, in "
            "PYTHON_CONFIGURE_OPTS)."
        )
    enable(True)
    try:
        load_extension(loadable_path())
    finally:
        # Left on, it would let any SQL on this connection load a library.
        enable(False)
