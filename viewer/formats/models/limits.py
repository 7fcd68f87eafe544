"""What can be told about a model file before it is parsed: too large, cut off, or of a kind not read."""

import json
import re
import struct
from typing import Any

# For the model and the files that it names, together.
MAX_BYTES = 200_000_000
MAX_TRIANGLES = 500_000
_COMPRESSIONS = ("KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression")


def check_bytes(count: int) -> None:
    if count > MAX_BYTES:
        raise ValueError(
            f"it takes {count / 1e6:,.0f} MB, and the limit is {MAX_BYTES / 1e6:g} MB: simplify it"
        )


def check_triangles(count: int) -> None:
    if count > MAX_TRIANGLES:
        raise ValueError(
            f"it has at least {count:,} triangles, and the limit is {MAX_TRIANGLES:,}: simplify (decimate) it"
        )


def check_contents(suffix: str, data: bytes) -> None:
    if not data.strip():
        raise ValueError("it is empty")
    if data.startswith(b"version https://git-lfs"):
        raise ValueError("it is a Git LFS pointer, not the model: run `git lfs pull`")
    check_triangles({".obj": _obj, ".stl": _stl, ".ply": _ply, ".gltf": _gltf, ".glb": _glb}[suffix](data))


def _obj(data: bytes) -> int:
    return data.count(b"\nf ")


def _stl(data: bytes) -> int:
    stated = int.from_bytes(data[80:84], "little")
    if len(data) == 84 + 50 * stated:
        return stated
    if b"\0" in data[:1000] or b"solid" not in data[:1000].lower():
        raise ValueError("it is cut off, or is no STL file: its length does not match its count of triangles")
    if b"endsolid" not in data[-1000:].lower():
        raise ValueError("it is cut off: there is no `endsolid` at its end")
    return data.count(b"endfacet")


def _ply(data: bytes) -> int:
    header, found, body = data.partition(b"end_header")
    if not found or header[:3].lower() != b"ply":
        raise ValueError("it is cut off, or is no PLY file: it has no whole header")
    counts = {name: int(count) for name, count in re.findall(rb"element\s+(\w+)\s+(\d{1,18})", header)}
    faces = counts.get(b"face", 0)
    check_triangles(faces)
    room = body.strip().count(b"\n") + 1 if b"format ascii" in header else len(body)
    if room < sum(counts.values()):
        raise ValueError("it is cut off: it holds fewer points and faces than its header says")
    return faces


def _glb(data: bytes) -> int:
    if len(data) < 20 or data[:4] != b"glTF":
        raise ValueError("it is no GLB file: it does not start with `glTF`")
    version, total, text = struct.unpack_from("<3I", data, 4)
    if version != 2:
        raise ValueError(f"it is glTF {version}, and only version 2 is read")
    if total > len(data):
        raise ValueError(f"it is cut off: it has {len(data):,} of its {total:,} bytes")
    return _gltf(data[20 : 20 + text])


def _gltf(data: bytes) -> int:
    try:
        tree = json.loads(data)
    except ValueError as error:
        raise ValueError(f"its JSON is damaged ({error})") from None
    for name in _COMPRESSIONS:
        if name in tree.get("extensionsRequired", ()):
            raise ValueError(f"it is compressed with {name}: export it again without compression")
    accessors = tree.get("accessors", [])
    # An accessor with no data behind it is filled with zeros, so a small file can ask for any memory.
    check_bytes(sum(4 * accessor["count"] for accessor in accessors if "bufferView" not in accessor))

    def triangles(part: dict[str, Any]) -> int:
        count = accessors[part.get("indices", part["attributes"].get("POSITION", 0))]["count"]
        return int(count // 3) if part.get("mode", 4) >= 4 else 0

    sizes = [sum(map(triangles, mesh["primitives"])) for mesh in tree.get("meshes", [])]
    return sum(sizes[node["mesh"]] for node in tree.get("nodes", []) if "mesh" in node)
