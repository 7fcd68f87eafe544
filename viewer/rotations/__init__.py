"""The rotation maths, on float64 arrays with any leading batch axes.

Quaternions are wxyz, except in the module `xyzw`, and have the Hamilton product. Matrices act on column
vectors, and angles are radians unless a name ends in `_deg`. The formulas are the same in left- and
right-handed axes.
"""
