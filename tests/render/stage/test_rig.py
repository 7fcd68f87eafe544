import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.support import reference_euler
from viewer.render.plan import plan
from viewer.render.rect import Rect
from viewer.render.stage import rig
from viewer.render.theme import THEMES
from viewer.rotations import gimbal
from viewer.rotations.conventions import PRESETS
from viewer.rotations.euler import SEQUENCES
from viewer.scene.camera import Camera
from viewer.scene.scene import Scene


@pytest.mark.parametrize("sequence", SEQUENCES, ids=str)
def test_the_gimbal_could_be_built(sequence):
    angles = np.array([0.4, 1.0, -2.2])
    outer, middle, inner = rig.ring_placements(sequence, angles)
    # A ring's axle is its x, and it holds the next ring's axle on its y.
    assert_allclose(outer[:, 0], np.eye(3)[sequence.ring_axes[0]], atol=1e-15)
    assert_allclose(middle[:, 0], outer[:, 1], atol=1e-15)
    assert_allclose(inner[:, 0], middle[:, 1], atol=1e-15)
    fixed_to_body = reference_euler(sequence, angles).as_matrix().T @ inner
    assert_allclose(fixed_to_body, rig.ring_placements(sequence, np.zeros(3))[2], atol=1e-15)

    angles[1] = 0 if sequence.proper else np.pi / 2
    outer, middle, _ = rig.ring_placements(sequence, angles)
    assert abs(outer[:, 2] @ middle[:, 2]) == pytest.approx(1)


@pytest.mark.parametrize("preset", ["hpb", "aerospace", "opengl"])
@pytest.mark.parametrize("sequence", SEQUENCES[::5], ids=str)
def test_every_ring_has_pins_on_its_axle(preset, sequence):
    convention, angles = PRESETS[preset].with_sequence(sequence), np.array([0.4, 1.0, -2.2])
    parts = rig.mechanism(convention, rig.Rings(sequence, angles), THEMES["dark"])
    steel = [part for part in parts if part.tint == THEMES["dark"].steel]
    points = np.concatenate([part.mesh.positions @ part.model[:3, :3].T for part in steel])
    holders = (rig.STAND_RADIUS, *rig.RADII[:2])
    for axle, holder in zip(gimbal.axles(sequence, angles), holders, strict=True):
        # A pedestal holds the lower end only.
        ends = [axle, -axle]
        if holder == rig.STAND_RADIUS and (up := convention.enu_from_world[2] @ axle):
            ends = [-up * axle]
        for end in ends:
            assert np.linalg.norm(points - holder * end, axis=1).min() < 0.02


@pytest.mark.parametrize("preset", ["hpb", "aerospace"])
def test_a_sight_line_passes_through_the_point_seen(preset):
    scene = Scene(camera=Camera(40, 35, 1.4)).with_convention(PRESETS[preset])
    lens, point = plan(scene, Rect(100, 50, 800, 600)).views[0].lens, np.array([0.3, -0.8, 0.5])
    start, along = lens.ray(*lens.project(point)[:2])
    assert_allclose(np.cross(point - start, along), 0, atol=1e-9)
