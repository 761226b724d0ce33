"""Write a wheel around each built library, and one npm package around them all.

Both are small archives with a fixed layout, so neither needs its ecosystem's build tools. Every
package is labelled from the library in it.
"""

import argparse
import shutil
import subprocess
from pathlib import Path

from metadata import VERSION
from npm_package import write_npm_package
from python_package import write_wheel
from target import Target, target_of


def write_archives(target: Target, folder: Path, cpack: str) -> None:
    name = f"CPACK_PACKAGE_FILE_NAME=sqlite-reckon-{VERSION}-{target.name()}"
    debian = f"CPACK_DEBIAN_PACKAGE_ARCHITECTURE={target.processors[0].debian}"
    subprocess.check_call([cpack, "-B", folder, "-D", name, "-D", debian])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("libraries", type=Path, nargs="+")
    parser.add_argument("--wasm", type=Path, help="the module for the browser entry")
    parser.add_argument("--cpack", help="run this CPack too, for the .deb and the .tar.gz")
    parser.add_argument("--copy", action="store_true", help="copy each library into a folder too")
    given = parser.parse_args()

    given.folder.mkdir(parents=True, exist_ok=True)
    for library in given.libraries:
        target = target_of(library)
        write_wheel(library, given.folder)
        if given.cpack:
            write_archives(target, given.folder, given.cpack)
        if given.copy:
            (given.folder / target.name()).mkdir(exist_ok=True)
            shutil.copy(library, given.folder / target.name())
    write_npm_package(given.libraries, given.wasm, given.folder)


if __name__ == "__main__":
    main()
