"""A million rotations at a time, beside SciPy. Each time is the median of several, taken in turns."""

import os
import time
from collections.abc import Callable
from timeit import repeat

# The threads of BLAS spin after a job, and their time would be put down to the next.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from measuring import report
from scipy.spatial.transform import Rotation as SciPy

from viewer import Rotation, slerp

COUNT, TURNS = 1_000_000, 11

Job = Callable[[], object]


def jobs(shape: tuple[int, ...]) -> dict[str, tuple[Job, Job]]:
    """Ours and SciPy's, on the same numbers."""
    rng = np.random.default_rng(0)
    quats, t = rng.normal(size=(2, *shape, 4)), rng.random(shape)
    a, b = map(Rotation.from_quat_wxyz, quats)
    c, d = (SciPy.from_quat(q, scalar_first=True) for q in quats)
    angles, matrices, vectors = c.as_euler("YXZ"), c.as_matrix(), c.as_rotvec()
    one, scipys_one = Rotation.from_rotvec((1, 2, 3)), SciPy.from_rotvec((1, 2, 3))
    count = len(a) if shape else None
    every = {
        "from_quat_wxyz": (
            lambda: Rotation.from_quat_wxyz(quats[0]),
            lambda: SciPy.from_quat(quats[0], scalar_first=True),
        ),
        "from_quat_xyzw": (lambda: Rotation.from_quat_xyzw(quats[0]), lambda: SciPy.from_quat(quats[0])),
        "as_quat_xyzw": (a.as_quat_xyzw, c.as_quat),
        "as_quat_wxyz": (a.as_quat_wxyz, lambda: c.as_quat(scalar_first=True)),
        "from_euler": (
            lambda: Rotation.from_euler("YXZ", angles, intrinsic=True, degrees=False),
            lambda: SciPy.from_euler("YXZ", angles),
        ),
        "as_euler": (lambda: a.as_euler("YXZ", intrinsic=True, degrees=False), lambda: c.as_euler("YXZ")),
        "from_matrix": (lambda: Rotation.from_matrix(matrices), lambda: SciPy.from_matrix(matrices)),
        "as_matrix": (a.as_matrix, c.as_matrix),
        "from_rotvec": (lambda: Rotation.from_rotvec(vectors), lambda: SciPy.from_rotvec(vectors)),
        "as_rotvec": (a.as_rotvec, c.as_rotvec),
        "inverse": (a.inverse, c.inv),
        "apply": (lambda: a.apply(vectors), lambda: c.apply(vectors)),
        "apply, of one rotation": (lambda: one.apply(vectors), lambda: scipys_one.apply(vectors)),
        "composing": (lambda: b @ a, lambda: d * c),
        "identity": (lambda: Rotation.identity(count), lambda: SciPy.identity(count)),
        "random": (lambda: Rotation.random(count, rng=1), lambda: SciPy.random(count, rng=1)),
        "magnitude": (a.magnitude, c.magnitude),
        "mean": (a.mean, c.mean),
        "mean, weighted": (lambda: a.mean(t), lambda: c.mean(t)),
        "power": (lambda: a**0.3, lambda: c**0.3),
        "approx_equal": (lambda: a.approx_equal(b), lambda: c.approx_equal(d)),
        # SciPy's Slerp class follows one path. These are its steps, for a pair and a time each.
        "slerp": (
            lambda: slerp(a, b, t),
            lambda: c * SciPy.from_rotvec((c.inv() * d).as_rotvec() * t[..., None]),
        ),
    }
    if not count:
        return every
    order, mask = rng.permutation(count), t < 0.5
    return every | {
        "indexing, by numbers": (lambda: a[order], lambda: c[order]),
        "indexing, by a mask": (lambda: a[mask], lambda: c[mask]),
        "iterating, over 10,000": (lambda: list(a[:10_000]), lambda: list(c[:10_000])),
    }


def seconds(job: Job) -> float:
    """Of the processor, so that other programs matter little."""
    began = time.process_time()
    job()
    return time.process_time() - began


if __name__ == "__main__":
    gains = {}
    for name, pair in jobs((COUNT,)).items():
        ours, theirs = np.median([[seconds(job) for job in pair] for _ in range(TURNS)], axis=0)
        gains[name] = theirs / ours
        report(name, f"{1e3 * ours:6.1f} ms; SciPy {1e3 * theirs:6.1f} ms; {gains[name]:.2f} times as fast")
    # A batch of identities is one quaternion at any size, so its gain would swamp the rest.
    del gains["identity"]
    report("geometric mean", f"{np.exp(np.log(list(gains.values())).mean()):.1f} times as fast")
    for name, (job, _) in jobs(()).items():
        report(f"{name}, one value", f"{1e6 * min(repeat(job, number=1, repeat=2000)):.0f} µs")
