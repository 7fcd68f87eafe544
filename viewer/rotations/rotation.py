"""The public rotation class."""

import math
import operator
from abc import ABCMeta
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NoReturn, Protocol, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from viewer.rotations import alignment, axis_angle, euler, matrix, scipy_habits, xyzw
from viewer.rotations.arrays import Array, checked, checked_unit, finite, shaped
from viewer.rotations.quaternion import nearest_sign


class SciPyRotation(Protocol):
    """How a type checker knows `scipy.spatial.transform.Rotation`."""

    def as_quat(self) -> Any: ...
    def as_mrp(self) -> Any: ...


RotationLike: TypeAlias = "Rotation | SciPyRotation"
Shape: TypeAlias = int | tuple[int, ...]


def _sequence(axes: str, intrinsic: bool) -> euler.Sequence:
    letters = str(axes).upper()
    if len(letters) < 3 and (whole := scipy_habits.full_sequence(letters)):
        raise ValueError(
            f"{axes!r} is not an Euler sequence, which has three axes: use {whole!r}, with 0 for the rest"
        )
    return euler.Sequence(letters, bool(intrinsic))


def _batch_shape(num: int | None, shape: Shape | None) -> tuple[int, ...]:
    if num is not None and shape is not None:
        raise ValueError("give `num` or `shape`, not both")
    given = shape if num is None else num
    sizes = () if given is None else tuple(map(operator.index, np.ravel(given)))
    if min(sizes, default=0) < 0:
        raise ValueError(f"a count of rotations cannot be negative, and {given} is")
    return sizes


# ABCMeta, so that a subclass may still have an abstract base.
class _RotationType(ABCMeta):
    if not TYPE_CHECKING:

        def __getattr__(cls, name: str) -> NoReturn:
            raise scipy_habits.missing_name(name)


@dataclass(frozen=True, eq=False, init=False)
class Rotation(metaclass=_RotationType):
    """One rotation, or a batch along leading axes. Immutable, float64, for column vectors.

    It is held as a unit quaternion whose sign is kept. Bad values raise ValueError. A batch has `len`,
    indexing and iteration, as an array has. `==` and `hash` go by identity: see `approx_equal`.
    """

    _xyzw: Array

    # Makes `array @ rotation` a TypeError, where NumPy would try it element by element.
    __array_ufunc__ = None

    def __init__(self, *args: NoReturn, **kwargs: NoReturn) -> None:
        raise TypeError(
            "make a Rotation with from_euler, from_quat_wxyz, from_quat_xyzw, from_matrix or from_rotvec"
        )

    @classmethod
    def _of(cls, unit_xyzw: Array) -> "Rotation":
        rotation = object.__new__(cls)
        object.__setattr__(rotation, "_xyzw", unit_xyzw)
        return rotation

    @classmethod
    def from_quat_wxyz(cls, quat: ArrayLike) -> "Rotation":
        """From (..., 4), scalar first. Any non-zero length is normalised."""
        return cls._of(checked_unit(quat, 4, "the quaternion", first_last=True))

    @classmethod
    def from_quat_xyzw(cls, quat: ArrayLike) -> "Rotation":
        """From (..., 4), scalar last, as SciPy and ROS list it. Any non-zero length is normalised."""
        return cls._of(checked_unit(quat, 4, "the quaternion"))

    @classmethod
    @scipy_habits.names_its_angles
    def from_euler(cls, axes: str, angles: ArrayLike, *, intrinsic: bool, degrees: bool) -> "Rotation":
        """From (..., 3) angles in the order of `axes`, such as "YXZ". Letter case means nothing."""
        sequence, values = _sequence(axes, intrinsic), checked(angles, (3,), "the angles")
        # Taking out double turns is exact in degrees, and keeps the quaternion's sign.
        radians = np.radians(np.fmod(values, 720.0)) if degrees else values
        return cls._of(xyzw.from_wxyz(euler.to_quat(sequence, radians)))

    @classmethod
    def from_matrix(cls, m: ArrayLike) -> "Rotation":
        """The rotation nearest to each (..., 3, 3) matrix. Reflections and singular matrices are refused."""
        return cls._of(xyzw.from_wxyz(matrix.nearest_quat(checked(m, (3, 3), "the matrix"))))

    @classmethod
    def from_rotvec(cls, rotvec: ArrayLike, degrees: bool = False) -> "Rotation":
        """From (..., 3): the axis times the angle, of any length."""
        vectors = shaped(rotvec, (3,), "the rotation vector")
        return cls._of(xyzw.from_rotvec(np.radians(vectors) if degrees else vectors))

    @classmethod
    def identity(cls, num: int | None = None, *, shape: Shape | None = None) -> "Rotation":
        """No turn: one, or a batch of `num` or of `shape`."""
        return cls._of(np.broadcast_to(xyzw.IDENTITY, (*_batch_shape(num, shape), 4)))

    @classmethod
    @scipy_habits.names_its_generator
    def random(
        cls,
        num: int | None = None,
        rng: "int | np.random.Generator | np.random.RandomState | None" = None,
        *,
        shape: Shape | None = None,
    ) -> "Rotation":
        """Uniform over all rotations: one, or a batch of `num` or of `shape`.

        `rng` is a seed or a generator. Without it, `np.random.seed` decides. SciPy draws the same rotations.
        """
        size = (*_batch_shape(num, shape), 4)
        if rng is None:
            return cls.from_quat_xyzw(np.random.standard_normal(size))  # noqa: NPY002 (as SciPy does)
        source = rng if isinstance(rng, np.random.RandomState) else np.random.default_rng(rng)
        return cls.from_quat_xyzw(source.standard_normal(size))

    def as_quat_wxyz(self) -> Array:
        """Scalar first, with the sign that it was given."""
        return xyzw.to_wxyz(self._xyzw)

    def as_quat_xyzw(self) -> Array:
        """Scalar last, with the sign that it was given."""
        # This copies a big batch more quickly than `copy` does.
        return np.positive(self._xyzw, order="C")

    @scipy_habits.names_its_angles
    def as_euler(self, axes: str, *, intrinsic: bool, degrees: bool) -> Array:
        """Canonical angles, in the order of `axes`.

        The first and third lie in (-180°, 180°]; the middle in [-90°, 90°], or [0°, 180°] when the first
        and third axes are the same. At gimbal lock the innermost ring's angle is 0: the third of an
        intrinsic sequence, the first of an extrinsic one.
        """
        angles = euler.from_quat(_sequence(axes, intrinsic), self.as_quat_wxyz())
        return np.degrees(angles) if degrees else angles

    def as_matrix(self) -> Array:
        """(..., 3, 3), for column vectors."""
        return matrix.from_quat(self._xyzw, scalar_last=True)

    def as_rotvec(self, degrees: bool = False) -> Array:
        """The axis times the angle, which is at most a half turn."""
        vectors = axis_angle.rotvec_from_quat(self.as_quat_wxyz())
        return np.degrees(vectors) if degrees else vectors

    def inverse(self) -> "Rotation":
        """The rotation that undoes this one. `inv` is SciPy's name for it."""
        return self._of(xyzw.conjugate(self._xyzw))

    inv = inverse

    def apply(self, points: ArrayLike, inverse: bool = False) -> Array:
        """Rotate (..., 3) points, or undo that. Their batch axes broadcast against the rotation's."""
        q = xyzw.conjugate(self._xyzw) if inverse else self._xyzw
        given = shaped(points, (3,), "the points")
        if q.ndim == 1:
            return matrix.apply(matrix.from_quat(q, scalar_last=True), given)
        return xyzw.rotate(q, finite(given, "the points"))

    def magnitude(self) -> Array:
        """The angle of the shortest turn, from 0 to π radians. For one rotation it is a float."""
        return xyzw.angle(self._xyzw)

    def mean(self, weights: ArrayLike | None = None, axis: Shape | None = None) -> "Rotation":
        """The rotation whose matrix is nearest to all of theirs by least squares, whatever their signs.

        It is taken over the whole batch, or along `axis`. `weights` broadcast against the batch.
        """
        every = tuple(range(self.ndim))
        averaged = np.lib.array_utils.normalize_axis_tuple(every if axis is None else axis, self.ndim)
        kept = [index for index in every if index not in averaged]
        count = math.prod(self.shape[index] for index in averaged)
        if count == 0:
            raise ValueError("an empty batch has no mean")
        grouped = (*(self.shape[index] for index in kept), count)
        quats = self._xyzw.transpose(*kept, *averaged, -1).reshape(*grouped, 4)
        if weights is None:
            mean = alignment.mean(quats)
        else:
            each = _weights(weights, self.shape).transpose(*kept, *averaged).reshape(grouped)
            mean = alignment.weighted_mean(quats, each)
        # Only the sign of a mean depends on the order of the components.
        return self._of(nearest_sign(mean, xyzw.IDENTITY))

    def approx_equal(
        self, other: RotationLike, atol: float | None = None, degrees: bool = False
    ) -> NDArray[np.bool_]:
        """Whether the turn between the two is less than `atol`, or than 1e-8 radians without that.

        q equals -q. Batches broadcast, and give an array.
        """
        limit = 1e-8 if atol is None else checked(atol, (), "atol") * (np.pi / 180 if degrees else 1.0)
        return xyzw.angle_between(self._xyzw, as_rotation(other, "`other`")._xyzw) < limit

    def __matmul__(self, first: RotationLike) -> "Rotation":
        """`b @ a` is a, then b. So is `b * a`, as in SciPy."""
        if not is_rotation(first):
            return NotImplemented
        return self._of(xyzw.compose(self._xyzw, as_rotation(first, "a factor")._xyzw))

    def __rmatmul__(self, second: SciPyRotation) -> "Rotation":
        if not is_rotation(second):
            return NotImplemented
        return self._of(xyzw.compose(as_rotation(second, "a factor")._xyzw, self._xyzw))

    __mul__ = __matmul__
    __rmul__ = __rmatmul__

    def __pow__(self, exponent: ArrayLike) -> "Rotation":
        """The shortest turn, with its angle multiplied. An array of exponents broadcasts."""
        times = checked(exponent, (), "the exponent")
        if times.ndim == 0 and times == 0:
            return self.identity(shape=self.shape)
        if times.ndim == 0 and abs(times) == 1:
            return self if times > 0 else self.inverse()
        return self._of(xyzw.short_power(self._xyzw, times))

    @property
    def shape(self) -> tuple[int, ...]:
        """That of the batch, or () for one rotation."""
        return self._xyzw.shape[:-1]

    @property
    def ndim(self) -> int:
        """The count of batch axes. By its 0, pandas knows that one rotation is no list."""
        return self._xyzw.ndim - 1

    def _batch(self, lack: str) -> Array:
        if not self.ndim:
            raise TypeError(f"a single Rotation {lack}: its shape is ()")
        return self._xyzw

    def __len__(self) -> int:
        return len(self._batch("has no len()"))

    def __iter__(self) -> Iterator["Rotation"]:
        return map(self._of, self._batch("is not iterable"))

    def __getitem__(self, index: Any) -> "Rotation":
        """Any index of NumPy's, over the batch axes alone."""
        quats = self._batch("cannot be indexed")
        if isinstance(index, np.ndarray) and index.dtype.kind == "i":
            return self._of(quats.take(index, axis=0))
        if isinstance(index, np.ndarray) and index.dtype.kind == "b" and index.shape == quats.shape[:1]:
            return self._of(quats.compress(index, axis=0))
        indices = index if isinstance(index, tuple) else (index,)
        try:
            return self._of(quats[(*indices, slice(None))])
        except IndexError as error:
            mistake = error
        # NumPy's message would count the quaternion's own axis, so let it speak of one component.
        quats[..., 0][indices]
        raise mistake

    def __contains__(self, _: object) -> NoReturn:
        raise TypeError("`in` would compare by identity: type `batch.approx_equal(r).any()`")

    def __bool__(self) -> bool:
        """Always true, so that `if r` tells a rotation from None, whatever its length."""
        return True

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        """NumPy takes a batch as one object, and does not walk through it."""
        if dtype is not None and np.dtype(dtype).kind in "iufc":
            raise TypeError("a Rotation is no array of numbers: use as_quat_wxyz(), as_matrix() or their kin")
        holder = np.empty((), object)
        holder[()] = self
        return holder

    # Pickles keep the key and the order that they have always had.
    def __getstate__(self) -> dict[str, Any]:
        others = {key: value for key, value in vars(self).items() if key != "_xyzw"}
        return {"_quat": self.as_quat_wxyz(), **others}

    def __setstate__(self, state: dict[str, Any]) -> None:
        others = {key: value for key, value in state.items() if key != "_quat"}
        vars(self).update(others, _xyzw=xyzw.from_wxyz(state["_quat"]))

    def __repr__(self) -> str:
        digits = np.array2string(self.as_quat_wxyz(), separator=", ", floatmode="unique", prefix=" " * 24)
        return f"Rotation.from_quat_wxyz({digits})"

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> NoReturn:
            raise scipy_habits.missing_name(name)


def _weights(weights: ArrayLike, shape: tuple[int, ...]) -> Array:
    given = checked(weights, (), "the weights")
    if (given < 0).any():
        raise ValueError("the weights of a mean cannot be negative")
    try:
        return np.broadcast_to(given, shape)
    except ValueError:
        raise ValueError(f"weights of shape {given.shape} do not fit a batch of shape {shape}") from None


def is_rotation(value: object) -> TypeGuard[RotationLike]:
    return isinstance(value, Rotation) or scipy_habits.is_scipy_rotation(value)


def as_rotation(value: RotationLike, what: str) -> Rotation:
    """Ours as it is, and SciPy's as ours. Anything else is a TypeError that names `what`."""
    if isinstance(value, Rotation):
        return value
    if not scipy_habits.is_scipy_rotation(value):
        raise TypeError(
            f"{what} must be a Rotation, ours or SciPy's, not {type(value).__name__}: "
            "make one with Rotation.from_quat_wxyz or its kin"
        )
    return Rotation.from_quat_xyzw(value.as_quat())


def slerp(a: RotationLike, b: RotationLike, t: ArrayLike) -> Rotation:
    """The shortest constant-speed motion: a at t = 0, b at t = 1, and on along the same arc beyond.

    The batch axes of a, b and t broadcast. The quaternion starts with a's sign.
    """
    start, end = (as_rotation(end, "each end of a slerp")._xyzw for end in (a, b))
    return Rotation._of(xyzw.slerp(start, end, checked(t, (), "t")))
