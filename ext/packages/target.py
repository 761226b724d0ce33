"""What a library's own header says about the machines that can load it."""

from __future__ import annotations

import re
import struct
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
# By machine, word size in bits, and byte order.
ELF_PROCESSORS = {
    (3, 32, "<"): X86,
    (21, 64, "<"): Processor("ppc64le", "ppc64", "ppc64el"),
    (22, 64, ">"): Processor("s390x", "s390x", "s390x"),
    (40, 32, "<"): ARM,
    (62, 64, "<"): X86_64,
    (183, 64, "<"): ARM64,
    (243, 64, "<"): Processor("riscv64", "riscv64", "riscv64"),
}
PE_PROCESSORS = {0x014C: X86, 0x8664: X86_64, 0xAA64: ARM64}
MACH_O_PROCESSORS = {0x01000007: X86_64, 0x0100000C: ARM64}

# musl answers to glibc's file names, and has the standard functions, but few of glibc's own.
# Only on x86-64 is a glibc build tested there.
GLIBC_FILES = {"libc.so.6", "libm.so.6"}
ALSO_IN_MUSL = {"__assert_fail", "__cxa_atexit", "__errno_location", "__stack_chk_fail"}
FIRST_GLIBC_WITH = {b"DT_RELR": 36}


class Target(NamedTuple):
    system: str  # as Node names it
    processors: list[Processor]
    wheel_tags: list[str]
    c_libraries: list[str]

    def name(self) -> str:
        """Such as linux-aarch64."""
        system = {"win32": "windows"}.get(self.system, self.system)
        return "-".join([system, *(processor.uname for processor in self.processors)])


class Needs(NamedTuple):
    files: set[str]
    symbols: set[str]  # those that it cannot do without
    packed_relocations: bool


def elf_needs(library: bytes, order: str, bits: int) -> Needs:
    word = "Q" if bits == 64 else "I"
    table, size, count = struct.unpack_from(f"{order}{word}10xHH", library, 24 + bits // 4)
    layout = f"{order}4xI{bits // 4}x2{word}I"
    sections = [struct.unpack_from(layout, library, table + i * size) for i in range(count)]
    files, symbols = set(), set()
    for kind, start, length, link in sections:
        strings_start = sections[link][1]
        content, strings = library[start:][:length], library[strings_start:]
        if kind == 6:  # the dynamic section, in which tag 1 is a needed file
            entries = struct.iter_unpack(f"{order}2{word}", content)
            files |= {text_at(strings, name) for tag, name in entries if tag == 1}
        elif kind == 11:  # dynamic symbols, of which those in no section are imported
            rows = struct.iter_unpack(order + ("IBxH16x" if bits == 64 else "I8xBxH"), content)
            symbols |= {
                text_at(strings, name) for name, info, at in rows if at == 0 and info >> 4 == 1
            }
    return Needs(files, symbols, any(kind == 19 for kind, *_ in sections))  # SHT_RELR


def text_at(strings: bytes, start: int) -> str:
    return strings[start:].partition(b"\0")[0].decode()


def of_elf(library: bytes) -> Target:
    bits, order = 32 * library[4], "<" if library[5] == 1 else ">"
    processor = ELF_PROCESSORS[struct.unpack_from(f"{order}H", library, 18)[0], bits, order]
    needs = elf_needs(library, order, bits)
    # A version such as GLIBC_ABI_DT_RELR names a feature of the loader, and no release.
    features = set(re.findall(rb"GLIBC_ABI_(\w+)", library))
    features |= {b"DT_RELR"} if needs.packed_relocations else set()
    tags, c_libraries = [], []
    if "libc.so.6" in needs.files:
        c_libraries.append("glibc")
        if features <= FIRST_GLIBC_WITH.keys():
            named = map(int, re.findall(rb"GLIBC_2\.(\d+)", library))
            minor = max([17, *named, *(FIRST_GLIBC_WITH[feature] for feature in features)])
            tags += ["manylinux2014"] * (minor == 17) + [f"manylinux_2_{minor}"]
    is_standard = all(not name.startswith("_") for name in needs.symbols - ALSO_IN_MUSL)
    suits_musl = processor == X86_64 and needs.files <= GLIBC_FILES and is_standard and not features
    if suits_musl or any(re.fullmatch(r"libc\.(so|musl-.*)", name) for name in needs.files):
        c_libraries.append("musl")
        # The tag covers releases of musl that packed relocations would crash.
        tags += [] if features else ["musllinux_1_2"]
    wheel_tags = [f"{tag}_{processor.uname}" for tag in tags or ["linux"]]
    return Target("linux", [processor], wheel_tags, c_libraries)


def of_pe(library: bytes) -> Target:
    (header,) = struct.unpack_from("<I", library, 0x3C)
    processor = PE_PROCESSORS[struct.unpack_from("<H", library, header + 4)[0]]
    return Target("win32", [processor], [processor.windows], [])


def read_mach_o(library: bytes) -> tuple[Processor, int]:
    """Also the first major version of macOS that it needs no update of, as wheels name no other."""
    machine, commands = struct.unpack_from("<I8xI", library, 4)
    at = 32
    for _ in range(commands):
        command, size, _, oldest = struct.unpack_from("<4I", library, at)
        if command == 0x32:  # LC_BUILD_VERSION
            return MACH_O_PROCESSORS[machine], max((oldest + 0xFFFF) >> 16, 11)
        at += size
    raise ValueError("the library does not say which macOS it needs")


def of_mach_o(library: bytes, starts: list[int]) -> Target:
    processors, versions = zip(*(read_mach_o(library[start:]) for start in starts))
    name = processors[0].apple if len(processors) == 1 else "universal2"
    return Target("darwin", list(processors), [f"macosx_{max(versions)}_0_{name}"], [])


def target_of(library: bytes) -> Target:
    if library.startswith(b"\x7fELF"):
        return of_elf(library)
    if library.startswith(b"MZ"):
        return of_pe(library)
    if library.startswith(b"\xcf\xfa\xed\xfe"):
        return of_mach_o(library, [0])
    if library.startswith(b"\xca\xfe\xba\xbe"):  # several in one file
        (count,) = struct.unpack_from(">I", library, 4)
        return of_mach_o(
            library, [struct.unpack_from(">I", library, 16 + 20 * i)[0] for i in range(count)]
        )
    raise ValueError("the library is not ELF, PE or Mach-O")
