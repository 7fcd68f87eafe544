import numpy as np
import pytest
from scipy.spatial.transform import Slerp

from tests.support import gap, reference
from viewer.rotations import axis_angle
from viewer.rotations.spline import angle_curves, piecewise_slerp, smooth

TIMES = np.array([0.5, 0.8, 2.9, 3.4, 7.0, 7.6])
KEYS = np.random.default_rng(4).normal(size=(6, 4))
KEYS /= np.linalg.norm(KEYS, axis=1, keepdims=True)
DENSE = np.linspace(0, 8, 4001)
curves = pytest.mark.parametrize("curve", [piecewise_slerp, smooth])


def velocity_jumps(curve, step=1e-7):
    before, at, after = (reference(curve(TIMES, KEYS, TIMES[1:-1] + side * step)) for side in (-1, 0, 1))
    arriving, leaving = (at * before.inv()).as_rotvec() / step, (after * at.inv()).as_rotvec() / step
    assert np.linalg.norm(leaving, axis=1).min() > 0.1
    return np.linalg.norm(leaving - arriving, axis=1)


def test_angular_velocity_is_continuous_at_uneven_keys_for_the_spline_alone():
    assert velocity_jumps(smooth).max() < 1e-4
    assert velocity_jumps(piecewise_slerp).min() > 1


def test_piecewise_slerp_is_scipys():
    expected = Slerp(TIMES, reference(KEYS))(np.clip(DENSE, TIMES[0], TIMES[-1]))
    assert gap(piecewise_slerp(TIMES, KEYS, DENSE), expected) < 1e-12


@curves
def test_through_the_keys_and_still_beyond_them(curve):
    assert gap(curve(TIMES, KEYS, [-5, *TIMES, 99]), KEYS[[0, *range(6), 5]]) < 1e-12


@curves
def test_signs_of_keys_change_nothing_but_the_first(curve):
    path = curve(TIMES, KEYS, DENSE)
    assert np.allclose(path[0], KEYS[0])
    assert np.linalg.norm(np.diff(path, axis=0), axis=1).max() < 0.05
    assert np.allclose(curve(TIMES, KEYS * np.c_[[-1, 1, -1, -1, 1, 1]], DENSE), -path)


@curves
def test_one_key_two_keys_and_shapes(curve):
    assert np.allclose(curve([2.0], KEYS[:1], [[0, 2, 3]]), np.broadcast_to(KEYS[0], (1, 3, 4)))
    assert gap(curve([1, 3], KEYS[:2], 1.5), Slerp([1, 3], reference(KEYS[:2]))(1.5)) < 1e-12
    assert curve(TIMES, KEYS, 1.0).shape == (4,)


def test_a_quick_turn_beside_a_slow_one_does_not_fling_it_and_equal_keys_hold():
    keys = axis_angle.to_quat((0, 0, 1), np.radians([0, 90, 100, 100]))
    path = smooth([0, 0.01, 50, 60], keys, np.linspace(0.01, 60, 500))
    angles = np.degrees(axis_angle.from_quat(path)[1])
    assert (angles.min(), angles.max()) == pytest.approx((90, 100))


def test_angle_curves_go_through_the_values_as_typed_smoothly_and_without_overshoot():
    angles = np.array([[350, 0, 5], [10, 1, 5], [-400, 80, 5], [0, 81, 5], [1, 90, 5], [720, 0, 5]])
    assert np.allclose(angle_curves(TIMES, angles, [-1, *TIMES]), angles[[0, *range(6)]])
    before, at, after = (angle_curves(TIMES, angles, TIMES[1:-1] + side * 1e-7) for side in (-1, 0, 1))
    assert np.allclose((after - at) / 1e-7, (at - before) / 1e-7, atol=0.01)
    path = angle_curves(TIMES, angles, DENSE)
    assert np.allclose([path.min(axis=0), path.max(axis=0)], [angles.min(axis=0), angles.max(axis=0)])
    assert np.allclose(angle_curves([0, 2], angles[:2], 1), [180, 0.5, 5])
    assert np.allclose(angle_curves([0], angles[:1], [4, 5]), angles[[0, 0]])
