"""Print assembly that wraps a Mach-O library for Linux's linker: mach_o_as_elf.py LIBRARY

The code and data stay byte for byte where they were. Each pointer that dyld would set becomes a
relocation, so the result tests all of the library but Apple's loader.
"""

import re
import subprocess
import sys
from pathlib import Path

# The rest have the same names in glibc. darwin_stubs.c has these.
STAND_INS = {"__bzero": "darwin_bzero", "dladdr": "darwin_dladdr", "dyld_stub_binder": "abort"}
STAND_INS |= {"__error": "__errno_location", "memset_pattern16": "darwin_memset_pattern16"}
LIBRARY = Path(sys.argv[1])


def listed(option, pattern):
    command = ["llvm-objdump-19", "--macho", option, LIBRARY]
    return re.findall(pattern, subprocess.check_output(command, text=True), re.M)


def image_in_memory():
    content, image = LIBRARY.read_bytes(), bytearray()
    segment = r"vmaddr (\w+)\s+vmsize (\w+)\s+fileoff (\d+)\s+filesize (\d+)"
    for fields in listed("--private-headers", segment):
        address, size, start, stored = (int(field, 0) for field in fields)
        image = image.ljust(address, b"\0") + content[start:][:stored].ljust(size, b"\0")
    return image.ljust(len(image) + -len(image) % 8, b"\0")


image = image_in_memory()
words = {at: str(int.from_bytes(image[at:at + 8], "little")) for at in range(0, len(image), 8)}
for address in listed("--rebase", r" (0x\w+) +pointer$"):
    words[int(address, 16)] += " + image"
for table in ("--bind", "--lazy-bind"):
    for address, name in listed(table, r" (0x\w+) .*lib(?:System|iconv) +_?(\w+)$"):
        words[int(address, 16)] = STAND_INS.get(name, name)
(entry,) = listed("--exports-trie", r"^(0x\w+) +_sqlite3_reckon_init$")

print('.section .note.GNU-stack, "", %progbits')
print('.section .mach_o, "awx", %progbits\n.balign 16384\nimage:')
print("\n".join(f".quad {word}" for word in words.values()))
print(".globl sqlite3_reckon_init\n.type sqlite3_reckon_init, %function")
print(f".set sqlite3_reckon_init, image + {entry}")
