"""Write the packages around a built library: pack.py LIBRARY VERSION FOLDER [CPACK]

The wheel and the npm package are small archives with a fixed layout, so neither needs its
ecosystem's build tools. CPack, if it is given, writes the rest. All are labelled from the library.
"""

import base64
import hashlib
import io
import json
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

from target import target_of

HERE = Path(__file__).parent
SUMMARY = "Calendar and exact arithmetic for SQLite"
Files = dict[str, bytes]


def files_in(folder: Path) -> Files:
    return {path.name: path.read_bytes() for path in sorted(folder.iterdir()) if path.is_file()}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(content)}\n"


def write_wheel(library: Path, version: str, folder: Path) -> None:
    binary = library.read_bytes()
    tags = target_of(binary).wheel_tags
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
    target = target_of(binary)
    manifest = {
        "name": "sqlite-reckon",
        "version": version,
        "description": SUMMARY,
        "main": "index.js",
        "types": "index.d.ts",
        # npm then refuses a machine that could not load the file.
        "os": [target.system],
        "cpu": [processor.npm for processor in target.processors],
        **({"libc": target.c_libraries} if target.c_libraries else {}),
    }
    files = {**files_in(HERE / "npm"), library.name: binary}
    files["package.json"] = json.dumps(manifest, indent=2).encode() + b"\n"
    with tarfile.open(folder / f"sqlite-reckon-{version}.tgz", "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"package/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))


def write_archives(library: Path, version: str, folder: Path, cpack: str) -> None:
    target = target_of(library.read_bytes())
    system = {"win32": "windows"}.get(target.system, target.system)
    machine = "-".join(processor.uname for processor in target.processors)
    name = f"CPACK_PACKAGE_FILE_NAME=sqlite-reckon-{version}-{system}-{machine}"
    debian = f"CPACK_DEBIAN_PACKAGE_ARCHITECTURE={target.processors[0].debian}"
    subprocess.check_call([cpack, "-B", folder, "-D", name, "-D", debian])


def main(library: str, version: str, folder: str, cpack: str = "") -> None:
    if cpack:
        write_archives(Path(library), version, Path(folder), cpack)
    write_wheel(Path(library), version, Path(folder))
    write_npm_package(Path(library), version, Path(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
