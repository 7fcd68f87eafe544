"""Users' models: OBJ, STL, PLY and glTF, parsed by trimesh, which is imported only when one is read."""

from viewer.formats.models.limits import MAX_BYTES, MAX_TRIANGLES
from viewer.formats.models.reader import read_model

__all__ = ["MAX_BYTES", "MAX_TRIANGLES", "read_model"]
