from importlib import import_module

import numpy as np
import pytest
from numpy.testing import assert_allclose

from viewer.resources import resource
from viewer.scene.meshes.own_model import BUILT_IN, built_in_model, shown_model

every_model = pytest.mark.parametrize("name", BUILT_IN)


@every_model
def test_a_stored_model_is_what_its_script_builds(name, monkeypatch):
    monkeypatch.syspath_prepend(resource("scripts/assets"))
    built = import_module("model_parts").stored(import_module(f"make_{name}").build())
    mesh = shown_model(built_in_model(name)).mesh
    assert bool(mesh.rough) == ("rough_triangles" in built)
    for prefix, stored in (("", mesh), ("rough_", mesh.rough))[: 1 + bool(mesh.rough)]:
        # Vertices that differ in colour alone may be numbered differently, so go by the triangles' corners.
        for field in ("positions", "normals", "colours"):
            expected = built[prefix + field][built[f"{prefix}triangles"]]
            assert_allclose(getattr(stored, field)[stored.triangles], expected, atol=1e-5)


@every_model
def test_a_model_fits_the_unit_ball_and_faces_outward(name):
    mesh = shown_model(built_in_model(name)).mesh
    assert 2000 < len(mesh.triangles) < 9000
    assert np.linalg.norm(mesh.positions, axis=1).max() < 1.000001
    a, b, c = mesh.positions[mesh.triangles.T]
    facing = np.einsum("ij,ij->i", np.cross(b - a, c - a), mesh.normals[mesh.triangles].sum(axis=1))
    assert (facing > -1e-9).mean() > 0.995
    assert np.einsum("ij,ij", np.cross(a, b), c) > 0


@every_model
def test_every_model_is_amber_in_front_red_on_the_left_and_green_on_the_right(name):
    model = shown_model(built_in_model(name))
    x, y, _ = model.mesh.positions.T
    red, green, blue, _ = model.mesh.colours.T
    assert x[(red > 0.8) & (green < 0.2)].min() < x.min() + 0.05
    assert x[(green > 0.8) & (red < 0.2)].max() > x.max() - 0.05
    assert y[(red > 0.9) & (green > 0.7) & (blue < 0.2)].max() > y.max() - 0.1
    assert abs(model.nose[0]) < 0.01 < 0.7 < model.nose[1]


def test_a_built_in_model_needs_no_reading_and_can_be_pointed_another_way():
    phone = built_in_model("phone")
    assert (phone.built_in, phone.is_waiting) == ("phone", False)
    upright = shown_model(phone.pointed("-z", "+y")).mesh.positions
    assert np.ptp(upright, axis=0).argsort().tolist() == [1, 0, 2]
    with pytest.raises(ValueError, match="choose from airplane, camera, phone"):
        built_in_model("teapot")
