"""What a library's own header says about the machines that can load it.

It is read by objdump, which comes with the compiler, or by the program that OBJDUMP names.
"""

from __future__ import annotations

import os
import re
import subprocess
from pathlib import Path
from typing import NamedTuple


class Processor(NamedTuple):
    """Its names in each ecosystem."""

    uname: str
    npm: str
    debian: str
    windows: str = ""
    apple: str = ""


X86_64 = Processor("x86_64", "x64", "amd64", "win_amd64", "x86_64")
X86 = Processor("i686", "ia32", "i386", "win32")
ARM64 = Processor("aarch64", "arm64", "arm64", "win_arm64", "arm64")
ARM = Processor("armv7l", "arm", "armhf")
# By the names that GNU's and LLVM's objdump give their formats.
ELF = {
    "elf32-i386": X86,
    "elf32-littlearm": ARM,
    "elf64-littleaarch64": ARM64,
    "elf64-littleriscv": Processor("riscv64", "riscv64", "riscv64"),
    "elf64-powerpcle": Processor("ppc64le", "ppc64", "ppc64el"),
    "elf64-s390": Processor("s390x", "s390x", "s390x"),
    "elf64-x86-64": X86_64,
}
PE = {"i386": X86, "x86-64": X86_64, "arm64": ARM64, "aarch64-little": ARM64}
MACH_O = {"X86_64": X86_64, "ARM64": ARM64}

# musl answers to glibc's file names, and has the standard functions, but few of glibc's own.
# Only on x86-64 is a glibc build tested there.
GLIBC_FILES = {"libc.so.6", "libm.so.6"}
ALSO_IN_MUSL = {"__assert_fail", "__cxa_atexit", "__errno_location", "__stack_chk_fail"}
FIRST_GLIBC_WITH = {"DT_RELR": 36}


class Target(NamedTuple):
    system: str  # as Node names it
    processors: list[Processor]
    wheel_tags: list[str]
    c_libraries: list[str]

    def name(self) -> str:
        """Such as linux-aarch64."""
        system = {"win32": "windows"}.get(self.system, self.system)
        return "-".join([system, *(processor.uname for processor in self.processors)])


def dump(library: Path, *options: str) -> str:
    command = [os.environ.get("OBJDUMP", "objdump"), *options, str(library)]
    return subprocess.check_output(command, text=True, env={**os.environ, "LC_ALL": "C"})


def of_elf(library: Path, processor: Processor, headers: str) -> Target:
    files = set(re.findall(r"^\s+NEEDED\s+(\S+)", headers, re.M))
    # A weak symbol has a w among its flags, and may be missing.
    symbols = set(re.findall(r"^\w+ [^w*]*\*UND\*.*\s(\S+)$", dump(library, "-T"), re.M))
    # A version such as GLIBC_ABI_DT_RELR names a feature of the loader, and no release.
    features = set(re.findall(r"GLIBC_ABI_(\w+)", headers))
    features |= {"DT_RELR"} if re.search(r"^\s+(RELR|0x24)\s", headers, re.M) else set()
    tags, c_libraries = [], []
    if "libc.so.6" in files:
        c_libraries.append("glibc")
        if features <= FIRST_GLIBC_WITH.keys():
            named = map(int, re.findall(r"GLIBC_2\.(\d+)", headers))
            minor = max([17, *named, *(FIRST_GLIBC_WITH[feature] for feature in features)])
            tags += ["manylinux2014"] * (minor == 17) + [f"manylinux_2_{minor}"]
    is_standard = all(not name.startswith("_") for name in symbols - ALSO_IN_MUSL)
    suits_musl = processor == X86_64 and files <= GLIBC_FILES and is_standard and not features
    if suits_musl or any(re.fullmatch(r"libc\.(so|musl-.*)", name) for name in files):
        c_libraries.append("musl")
        # The tag covers releases of musl that packed relocations would crash.
        tags += [] if features else ["musllinux_1_2"]
    wheel_tags = [f"{tag}_{processor.uname}" for tag in tags or ["linux"]]
    return Target("linux", [processor], wheel_tags, c_libraries)


def of_mach_o(library: Path) -> Target:
    headers = dump(library, "--macho", "--arch=all", "-p")
    processors = [MACH_O[name] for name in re.findall(r"^MH_MAGIC_64\s+(\w+)", headers, re.M)]
    # A wheel names only a major version, so it must be one that needs no update.
    oldest = max(
        int(major) + (minor.strip(".0") != "")
        for major, minor in re.findall(r"^\s+minos (\d+)(\S*)", headers, re.M)
    )
    name = processors[0].apple if len(processors) == 1 else "universal2"
    return Target("darwin", processors, [f"macosx_{max(oldest, 11)}_0_{name}"], [])


def target_of(library: Path) -> Target:
    headers = dump(library, "-p")
    if "\nMach header\n" in headers:
        return of_mach_o(library)
    form = re.findall(r"file format (\S+)", headers)[0]
    if form in ELF:
        return of_elf(library, ELF[form], headers)
    if processor := PE.get(re.sub("^(pei|coff)-", "", form)):
        return Target("win32", [processor], [processor.windows], [])
    raise ValueError(f"no package is made for {form}: for a cross build, set OBJDUMP=llvm-objdump")
