"""The npm package, which holds the library for any number of platforms, and for the browser."""

from __future__ import annotations

import io
import json
import tarfile
from pathlib import Path

from metadata import HERE, SUMMARY, VERSION, Files, files_in
from target import Target, target_of


def as_json(value: object) -> bytes:
    return json.dumps(value, indent=2).encode() + b"\n"


def native_files(libraries: list[Path]) -> Files:
    """The libraries, and the table in which index.js finds its machine's."""
    files, by_machine = {}, {}
    for library in libraries:
        target = target_of(library)
        # SQLite names the entry point after what stands before the first dot.
        name = f"reckon.{target.name()}{library.suffix}" if library.name in files else library.name
        files[name] = library.read_bytes()
        by_machine.update({f"{target.system}-{one.npm}": name for one in target.processors})
    return {**files, "libraries.json": as_json(by_machine)}


def restrictions(target: Target) -> dict[str, list[str]]:
    """With these, npm refuses a machine that could not load the file."""
    return {
        "os": [target.system],
        "cpu": [processor.npm for processor in target.processors],
        **({"libc": target.c_libraries} if target.c_libraries else {}),
    }


def write_npm_package(libraries: list[Path], wasm: Path | None, folder: Path) -> None:
    files = {**files_in(HERE / "npm"), **native_files(libraries)}
    exports = {".": "./index.js", "./index": "./index.js", "./*": "./*"}
    if wasm is not None:
        files.update({**files_in(HERE / "browser"), wasm.name: wasm.read_bytes()})
        exports["./browser"] = "./browser.mjs"
    files["package.json"] = as_json({
        "name": "sqlite-reckon",
        "version": VERSION,
        "description": SUMMARY,
        "main": "index.js",
        "types": "index.d.ts",
        "exports": exports,
        **(restrictions(target_of(libraries[0])) if len(libraries) == 1 else {}),
    })
    with tarfile.open(folder / f"sqlite-reckon-{VERSION}.tgz", "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"package/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
