"""One short motion, worked out by SciPy, to write in any layout."""

import numpy as np
from scipy.spatial.transform import Rotation

ROWS = 12
YAW_PITCH_ROLL = np.array([[130 + 9.1 * i, 41.3 - 6.7 * i, -20.9 + 3.3 * i] for i in range(ROWS)])
MOTION = Rotation.from_euler("ZYX", YAW_PITCH_ROLL, degrees=True)


def log(header, row):
    """`row` is a format with the fields below. Rows are 20 ms apart."""
    lines = [header] * bool(header)
    for i, (angles, turn) in enumerate(zip(YAW_PITCH_ROLL, MOTION, strict=True)):
        numbers = dict(zip("xyzw", turn.as_quat(), strict=True))
        numbers |= zip(("yaw", "pitch", "roll"), angles, strict=True)
        numbers |= zip(("yaw_rad", "pitch_rad", "roll_rad"), np.radians(angles), strict=True)
        numbers |= {f"m{k}": value for k, value in enumerate(turn.as_matrix().ravel())}
        fields = {key: f"{value:.7f}" for key, value in numbers.items()}
        fields |= {"i": i, "s": f"{i / 50:.2f}", "ms": 20 * i, "us": 5_000_000 + 20_000 * i}
        fields |= {"ns": 1_600_000_000_123_456_789 + 20_000_000 * i, "epoch": f"{1.4e9 + i / 50:.4f}"}
        fields["q"] = "{w},{x},{y},{z}".format(**fields)
        lines.append(row.format(**fields))
    return "\n".join(lines) + "\n"


CLEAN = log("time,qw,qx,qy,qz", "{s},{q}")
