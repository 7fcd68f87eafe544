"""The colour at each corner of a trimesh mesh, from wherever its format keeps it."""

from typing import Any

import numpy as np

from viewer.rotations.arrays import Array, floats

NEUTRAL = (0.74, 0.77, 0.82)
_GLOSS = 0.4
# Larger textures are left out, since decoding one would take gigabytes.
_MAX_TEXELS = 8192 * 8192


def corner_colours(mesh: Any, linear: bool) -> Array:
    """sRGB and gloss, shape (triangles, 3, 4). `linear` is for glTF, whose numbers are linear light."""
    visual, faces = mesh.visual, np.asarray(mesh.faces)
    colours = np.empty((len(faces), 3, 4))
    colours[...] = (*NEUTRAL, _GLOSS)
    if visual.kind in ("vertex", "face"):
        given = visual.vertex_colors[faces] if visual.kind == "vertex" else visual.face_colors[:, None]
        colours[..., :3] = _srgb(_shares(given), linear)
    elif visual.kind == "texture" and (painted := _painted(mesh, linear)) is not None:
        colours[..., :3] = painted[faces]
        if (roughness := getattr(visual.material, "roughnessFactor", None)) is not None:
            colours[..., 3] = 0.85 - 0.6 * roughness
    return floats(np.clip(np.nan_to_num(colours), 0.0, 1.0))


def _shares(colours: Any) -> Array:
    values = np.asarray(colours)[..., :3]
    return floats(values / np.iinfo(values.dtype).max if values.dtype.kind in "iu" else values)


def _srgb(colours: Array, linear: bool) -> Array:
    if not linear:
        return colours
    return np.where(colours < 0.0031308, 12.92 * colours, 1.055 * np.abs(colours) ** (1 / 2.4) - 0.055)


def _painted(mesh: Any, linear: bool) -> Array | None:
    """Each vertex's colour by its material, or None where that gives none."""
    visual, material = mesh.visual, mesh.visual.material
    if hasattr(material, "baseColorFactor"):
        image, factor = material.baseColorTexture, material.baseColorFactor
    else:
        # trimesh stands in a grey material, with no name, where the file's is missing.
        image = material.image if material.image and material.image.format else None
        factor = material.diffuse if "kd" in material.kwargs else None
    texture = _sampled(image, visual.uv, len(mesh.vertices))
    # Exporters leave an MTL's diffuse colour at grey or black beside a texture.
    tints = [factor if linear or texture is None else None, visual.vertex_attributes.get("color")]
    layers = [_srgb(_shares(tint), linear) for tint in tints if tint is not None]
    layers += [] if texture is None else [texture]
    return (
        floats(np.prod(np.broadcast_arrays(*layers, np.ones((len(mesh.vertices), 3))), axis=0))
        if layers
        else None
    )


def _sampled(image: Any, uv: Any, count: int) -> Array | None:
    if image is None or uv is None or len(uv) != count or image.width * image.height > _MAX_TEXELS:
        return None
    try:
        texels = np.asarray(image.convert("RGB"))
    except (OSError, ValueError, SyntaxError):
        return None
    places = np.nan_to_num(floats(uv)[:, :2], posinf=0.0, neginf=0.0)
    # A texture repeats, but 1 itself is its far edge.
    u, v = np.where((places < 0) | (places > 1), places % 1, places).T
    rows = np.minimum(((1 - v) * image.height).astype(np.intp), image.height - 1)
    return _shares(texels[rows, np.minimum((u * image.width).astype(np.intp), image.width - 1)])
