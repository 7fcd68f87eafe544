"""Batches are worked in blocks, and single values as floats. All must agree."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.support import AWKWARD
from viewer import Rotation, slerp
from viewer.rotations.kernels import BLOCK

COUNT = 2 * BLOCK + 3
QUATS = np.resize(AWKWARD, (COUNT, 4))
OTHER = Rotation.from_quat_wxyz((0.3, -0.5, 0.1, 0.8))
CHECKED = [
    *range(0, len(AWKWARD), 7),
    *(edge + step for edge in (BLOCK, 2 * BLOCK) for step in (-1, 0, 1, 2)),
]
OPERATIONS = {
    "from_euler": lambda r, q: Rotation.from_euler("ZYX", 4 * q[..., 1:], intrinsic=False, degrees=False),
    "as_euler": lambda r, q: r.as_euler("YXZ", intrinsic=True, degrees=False),
    "as_euler, proper": lambda r, q: r.as_euler("ZXZ", intrinsic=False, degrees=False),
    "from_matrix": lambda r, q: Rotation.from_matrix(r.as_matrix()),
    "from_matrix, some rough": lambda r, q: Rotation.from_matrix(
        r.as_matrix() * (1 + (q[..., :1, None] > 0.9))
    ),
    "from_quat_wxyz": lambda r, q: Rotation.from_quat_wxyz(3 * q),
    "from_quat_wxyz, some tiny": lambda r, q: Rotation.from_quat_wxyz(
        q * np.where(q[..., :1] > 0.9, 1e-200, 1)
    ),
    "from_rotvec": lambda r, q: Rotation.from_rotvec(9 * q[..., 1:]),
    "inverse": lambda r, q: r.inverse(),
    "apply, of one rotation": lambda r, q: OTHER.apply(q[..., :3]),
    "as_matrix": lambda r, q: r.as_matrix(),
    "composing": lambda r, q: OTHER @ r,
    "slerp": lambda r, q: slerp(r, OTHER, q[..., 2]),
    "apply": lambda r, q: r.apply(q[..., :3]),
}


def numbers(name, q):
    """Scaling by a batch and by one value may round differently, so the quaternions are taken as they are."""
    result = OPERATIONS[name](Rotation._of(np.roll(q, -1, axis=-1)), q)
    return result.as_quat_wxyz() if isinstance(result, Rotation) else result


@pytest.mark.parametrize("name", OPERATIONS)
def test_a_batch_of_several_blocks_equals_its_single_values(name):
    singles = [numbers(name, QUATS[index]) for index in CHECKED]
    assert_allclose(numbers(name, QUATS)[CHECKED], singles, rtol=0, atol=1e-14)


@pytest.mark.parametrize("name", OPERATIONS)
def test_an_empty_batch_keeps_its_shape(name):
    assert numbers(name, np.empty((2, 0, 4))).shape == (2, 0, *numbers(name, QUATS[0]).shape)


def test_axes_broadcast_across_blocks():
    ends, t = Rotation.from_quat_wxyz(QUATS[-3:, None]), np.linspace(0, 1, BLOCK - 1)
    paths = slerp(OTHER, ends, t).as_quat_wxyz()
    for q, path in zip(QUATS[-3:], paths, strict=True):
        assert_allclose(path, slerp(OTHER, Rotation.from_quat_wxyz(q), t).as_quat_wxyz(), atol=1e-14)


@pytest.mark.parametrize(("diagonal", "word"), [((1, 1, -1), "reflection"), ((1e300, 1e300, 0), "singular")])
def test_one_bad_matrix_in_the_last_block_is_refused(diagonal, word):
    matrices = Rotation.from_quat_wxyz(QUATS).as_matrix()
    matrices[-1] = np.diag(diagonal)
    with pytest.raises(ValueError, match=word):
        Rotation.from_matrix(matrices)


def test_slerp_keeps_a_turn_whose_square_underflows():
    start, end = (Rotation.from_rotvec((0, angle, 0)) for angle in (0.0, 4e-200))
    assert_allclose(slerp(start, end, [0.25, 1.0]).as_rotvec()[:, 1], [1e-200, 4e-200], rtol=1e-14)
