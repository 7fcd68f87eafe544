"""The rotation maths, on float64 arrays with any leading batch axes.

Quaternions have the Hamilton product, and are wxyz unless a name says `xyzw` or `scalar_last`. Matrices act
on column vectors, and angles are radians unless a name ends in `_deg`. The formulas are the same in left- and
right-handed axes.
"""
