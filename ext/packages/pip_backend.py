"""The hooks of PEP 517, through which pip builds the wheel from a checkout."""

from __future__ import annotations

import os
import subprocess
import tempfile
from pathlib import Path

from metadata import HERE
from python_package import write_wheel

TOOLS = (
    "building reckon needs a C++20 compiler, CMake 3.21 and SQLite's headers. "
    "On Debian and Ubuntu they are the packages g++, make, cmake and libsqlite3-dev. "
    "On macOS, run xcode-select --install and brew install cmake."
)


class UnsupportedOperation(Exception):
    """PEP 517 has a frontend take this as leave to build the wheel directly."""


def build_library(folder: Path) -> Path:
    # Left to itself, CMake would ask for this very update of macOS, which no wheel's tag can name.
    options = ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_OSX_DEPLOYMENT_TARGET=11.0"]
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    try:
        subprocess.check_call(["cmake", "-S", str(HERE.parents[1]), "-B", str(folder), *options])
        subprocess.check_call(["cmake", "--build", str(folder), "--target", "reckon", "-j", jobs])
    except (OSError, subprocess.CalledProcessError) as failure:
        raise SystemExit(f"{failure}\nerror: {TOOLS}") from failure
    (library,) = folder.glob("reckon.*")
    return library


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    with tempfile.TemporaryDirectory() as folder:
        return write_wheel(build_library(Path(folder)), Path(wheel_directory)).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("reckon has no source package: build the wheel from its repository")
