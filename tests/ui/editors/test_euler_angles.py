import numpy as np
from numpy.testing import assert_allclose

from viewer.rotations import euler
from viewer.scene.pose import Pose
from viewer.ui.editors.euler_angles import _is_plainly_canonical


def test_angles_that_are_shown_as_their_own_canonical_form_are_that():
    rng, edges = np.random.default_rng(0), (-180, -178, -90, -88, -30, 0, 2, 30, 88, 90, 120, 178, 180, 200)
    poses = [
        Pose.from_euler(sequence, row) for sequence in euler.SEQUENCES for row in rng.choice(edges, (20, 3))
    ]
    plain = list(filter(_is_plainly_canonical, poses))
    assert 50 < len(plain) < 300
    for pose in plain:
        assert_allclose(np.degrees(euler.from_quat(pose.sequence, pose.quat_wxyz)), pose.euler_deg, atol=1e-9)
