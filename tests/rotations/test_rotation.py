import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.support import AWKWARD, TOLERANCE, Reference, gap, reference
from viewer import Rotation, slerp


def test_euler_in_and_out():
    r = Rotation.from_euler("YXZ", [30, 20, 10], intrinsic=True, degrees=True)
    expected = Reference.from_euler("YXZ", [30, 20, 10], degrees=True)
    assert_allclose(r.as_euler("ZYX", intrinsic=True, degrees=False), expected.as_euler("ZYX"))
    assert_allclose(r.as_euler("ZXZ", intrinsic=False, degrees=True), expected.as_euler("zxz", degrees=True))
    assert_allclose(r.as_euler("yxz", intrinsic=True, degrees=True), [30, 20, 10])


def test_b_at_a_is_a_first():
    a, b = Rotation.from_rotvec([np.pi / 2, 0, 0]), Rotation.from_rotvec([0, np.pi / 2, 0])
    assert_allclose((b @ a).apply([0, 1, 0]), [1, 0, 0], atol=1e-15)
    assert_allclose((a.inverse() @ a).as_matrix(), np.eye(3), atol=1e-15)


@pytest.mark.parametrize("batch", [(), (0,), (5,), (2, 3)])
def test_batches(batch):
    r = Rotation.from_rotvec(np.random.default_rng(4).normal(size=(*batch, 3)))
    assert r.as_euler("ZYZ", intrinsic=True, degrees=True).shape == r.as_rotvec().shape == (*batch, 3)
    assert_allclose(Rotation.from_matrix(r.as_matrix()).apply([1, 2, 3]), r.as_matrix() @ [1, 2, 3])
    assert slerp(r, r.inverse(), 0.3).as_quat_wxyz().shape == (*batch, 4)


def test_it_keeps_its_sign_and_cannot_be_changed():
    given = np.array([-2.0, 0, 0, 0])
    r = Rotation.from_quat_wxyz(given)
    given[:] = r.as_quat_wxyz()[:] = 9
    assert r.as_quat_wxyz().tolist() == [-1, 0, 0, 0]
    with pytest.raises(AttributeError):
        r._xyzw = given
    assert pickle.loads(pickle.dumps(r)).as_quat_wxyz().tolist() == [-1, 0, 0, 0]
    assert eval(repr(r)).as_quat_wxyz().tolist() == [-1, 0, 0, 0]


@pytest.mark.parametrize("size", [1e-320, 1e-200, 1e308])
def test_any_length_of_quaternion(size):
    assert_allclose(Rotation.from_quat_wxyz([size] * 4).as_quat_wxyz(), 0.5)


def test_slerp_is_short_and_steady():
    other = np.roll(AWKWARD, 37, axis=0)
    a, b = Rotation.from_quat_wxyz(AWKWARD), Rotation.from_quat_wxyz(other)
    whole = (reference(AWKWARD).inv() * reference(other)).magnitude()
    start, third, end = slerp(a, b, [[0], [1 / 3], [1]]).as_quat_wxyz()
    assert_allclose(start, AWKWARD, atol=1e-15)
    assert gap(end, other) < TOLERANCE
    assert_allclose((reference(start).inv() * reference(third)).magnitude(), whole / 3, atol=TOLERANCE)
    assert gap(slerp(a, Rotation.from_quat_wxyz(-AWKWARD), 0.5).as_quat_wxyz(), AWKWARD) < TOLERANCE


ONE = Rotation.from_rotvec([0, 0, 0])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Rotation.from_quat_wxyz([0, 0, 0, 0]), "zero"),
        (lambda: Rotation.from_quat_wxyz([1, 0, 0]), "shape"),
        (lambda: Rotation.from_quat_wxyz([1j, 0, 0, 0]), "real numbers"),
        (lambda: Rotation.from_quat_wxyz([[1, 0], [0]]), "real numbers"),
        (lambda: Rotation.from_rotvec([np.nan, 0, 0]), "NaN"),
        (lambda: Rotation.from_rotvec("north"), "real numbers"),
        (lambda: Rotation.from_matrix(np.eye(4)), "shape"),
        (lambda: Rotation.from_matrix(-np.eye(3)), "reflection"),
        (lambda: Rotation.from_euler("XXY", [0, 0, 0], intrinsic=True, degrees=True), "sequence"),
        (lambda: ONE.apply([np.inf, 0, 0]), "finite"),
        (lambda: slerp(ONE, ONE, np.nan), "finite"),
    ],
)
def test_bad_values_name_their_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
