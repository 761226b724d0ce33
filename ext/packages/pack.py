"""Write the wheel and the npm package around a built library: pack.py LIBRARY VERSION FOLDER

Each is a small archive with a fixed layout, so neither needs its ecosystem's build tools.
"""

import base64
import hashlib
import io
import json
import platform
import re
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).parent
SUMMARY = "Calendar and exact arithmetic for SQLite"
Files = dict[str, bytes]


def glibc_needed(library: bytes) -> int:
    """The N of the newest GLIBC_2.N that the library names, or 0 if it does not use glibc."""
    return max(map(int, re.findall(rb"GLIBC_2\.(\d+)", library)), default=0)


def platform_tags(library: bytes) -> list[str]:
    minor, machine = glibc_needed(library), platform.machine()
    if minor == 0:
        return [re.sub(r"[-.]", "_", sysconfig.get_platform())]
    if minor <= 17:
        return [f"manylinux2014_{machine}", f"manylinux_2_17_{machine}"]
    return [f"manylinux_2_{minor}_{machine}"]


def files_in(folder: Path) -> Files:
    return {path.name: path.read_bytes() for path in sorted(folder.iterdir()) if path.is_file()}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(content)}\n"


def write_wheel(library: Path, version: str, folder: Path) -> None:
    binary = library.read_bytes()
    tags = platform_tags(binary)
    package = {**files_in(HERE / "python" / "sqlite_reckon"), library.name: binary}
    files = {f"sqlite_reckon/{name}": content for name, content in package.items()}
    info = f"sqlite_reckon-{version}.dist-info"
    files[f"{info}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: sqlite-reckon\nVersion: {version}\nSummary: {SUMMARY}\n"
        "Classifier: Typing :: Typed\nRequires-Python: >=3.8\n"
    ).encode()
    files[f"{info}/WHEEL"] = (
        "Wheel-Version: 1.0\nGenerator: reckon\nRoot-Is-Purelib: false\n"
        + "".join(f"Tag: py3-none-{tag}\n" for tag in tags)
    ).encode()
    record = "".join(record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    path = folder / f"sqlite_reckon-{version}-py3-none-{'.'.join(tags)}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)


def write_npm_package(library: Path, version: str, folder: Path) -> None:
    binary = library.read_bytes()
    machine = platform.machine().lower()
    manifest = {
        "name": "sqlite-reckon",
        "version": version,
        "description": SUMMARY,
        "main": "index.js",
        "types": "index.d.ts",
        # npm then refuses a machine that could not load the file.
        "os": [sys.platform],
        "cpu": [{"x86_64": "x64", "amd64": "x64", "aarch64": "arm64"}.get(machine, machine)],
        **({"libc": ["glibc"]} if glibc_needed(binary) else {}),
    }
    files = {**files_in(HERE / "npm"), library.name: binary}
    files["package.json"] = json.dumps(manifest, indent=2).encode() + b"\n"
    with tarfile.open(folder / f"sqlite-reckon-{version}.tgz", "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"package/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))


def main(library: str, version: str, folder: str) -> None:
    write_wheel(Path(library), version, Path(folder))
    write_npm_package(Path(library), version, Path(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
