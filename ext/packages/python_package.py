"""The wheel, which holds one platform's library."""

import base64
import hashlib
import zipfile
from pathlib import Path

from metadata import HERE, SUMMARY, VERSION, files_in
from target import target_of


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(content)}\n"


def write_wheel(library: Path, folder: Path) -> Path:
    binary = library.read_bytes()
    tags = target_of(library).wheel_tags
    package = {**files_in(HERE / "python" / "sqlite_reckon"), library.name: binary}
    files = {f"sqlite_reckon/{name}": content for name, content in package.items()}
    info = f"sqlite_reckon-{VERSION}.dist-info"
    files[f"{info}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: sqlite-reckon\nVersion: {VERSION}\nSummary: {SUMMARY}\n"
        "Classifier: Typing :: Typed\nRequires-Python: >=3.8\n"
        "Description-Content-Type: text/markdown\n\n"
    ).encode() + (HERE / "python" / "README.md").read_bytes()
    files[f"{info}/WHEEL"] = (
        "Wheel-Version: 1.0\nGenerator: reckon\nRoot-Is-Purelib: false\n"
        + "".join(f"Tag: py3-none-{tag}\n" for tag in tags)
    ).encode()
    record = "".join(record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    path = folder / f"sqlite_reckon-{VERSION}-py3-none-{'.'.join(tags)}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path
