"""Calendar and exact arithmetic for SQLite.

>>> connection = sqlite3.connect(":memory:")
>>> sqlite_reckon.load(connection)
>>> connection.execute("SELECT quarters_sub('2023-05-31', 1)").fetchone()
('2023-02-28',)
"""

import sqlite3
import sys
from pathlib import Path

__all__ = ["load", "loadable_path"]


def loadable_path() -> str:
    """Return the path of the extension's file, for any tool that can load one."""
    suffix = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")
    return str(Path(__file__).resolve().with_name("reckon" + suffix))


def load(connection: sqlite3.Connection) -> None:
    """Register reckon's functions on the connection, and leave extension loading switched off."""
    if not hasattr(connection, "enable_load_extension"):
        raise sqlite3.NotSupportedError(
            f"this Python ({sys.executable}) was built without support for SQLite extensions. "
            "Use one that has it, such as your Linux distribution's own python3, or build Python "
            "with --enable-loadable-sqlite-extensions (for pyenv, in PYTHON_CONFIGURE_OPTS)."
        )
    connection.enable_load_extension(True)
    try:
        connection.load_extension(loadable_path())
    finally:
        # Left on, it would let any SQL on this connection load a library.
        connection.enable_load_extension(False)
