import numpy as np
import pytest
from numpy.testing import assert_allclose

from viewer.render.stage import shapes
from viewer.scene.meshes.mesh import circle, loft

# The second runs straight out from the origin, which gives a tube no side to start from.
CURVES = {"arc": circle(80)[:60], "ray": np.outer(np.linspace(0, 1, 9), (1, 2, 2))}


@pytest.mark.parametrize("name", CURVES)
def test_a_tube_is_the_loft_of_its_circles(name):
    points = CURVES[name]
    tube = shapes.tube(points, 0.05, 8)
    circles = tube.positions.reshape(len(points), 8, 3)
    assert_allclose(np.linalg.norm(circles - points[:, None], axis=2), 0.05)
    lofted = loft(circles)
    assert (tube.triangles == lofted.triangles).all()
    assert_allclose(tube.normals, lofted.normals, atol=0.05)
