"""An OBJ file in the plain spelling that trimesh reads rightly."""

import re

from viewer.formats.files import decode

_POINTS = ("v", "vt", "vn")


def plain_obj(data: bytes) -> bytes:
    """trimesh wants UTF-8, each statement at the start of its line, and no comment after one."""
    text = decode(data).replace("\t", " ").replace("\r\n", "\n").replace("\r", "\n").replace("\\\n", " ")
    text = re.sub(r" #(?: .*|(?=\n))", "", re.sub(r"\n +", "\n", text))
    return (_absolute(text) if re.search(r"\nf [^-\n]*+-", text) else text).encode()


def _absolute(text: str) -> str:
    """A negative index counts back from its own line. trimesh would count from the end of the file."""
    counts = dict.fromkeys(_POINTS, 0)

    def corner(indices: str) -> str:
        pairs = zip(indices.split("/"), counts.values(), strict=False)
        return "/".join(
            str(count + 1 + int(i)) if i[:1] == "-" and i[1:].isdecimal() else i for i, count in pairs
        )

    lines = text.split("\n")
    for number, line in enumerate(lines):
        keyword, _, rest = line.partition(" ")
        if keyword in counts:
            counts[keyword] += 1
        elif keyword == "f":
            lines[number] = " ".join(["f", *map(corner, rest.split())])
    return "\n".join(lines)
