import numpy as np
import pytest


def timed(name, stamps):
    return f"{name};qw;qx;qy;qz\n" + "".join(f"{stamp};1;0;0;0\n" for stamp in stamps.split("|"))


@pytest.mark.parametrize(
    ("name", "stamps", "seconds", "said"),
    [
        ("TimeMS", "1000|1001|1003", [0, 0.001, 0.003], "milliseconds"),
        ("time", "100|120|140", [0, 0.02, 0.04], "assumed to be milliseconds"),
        ("time", "1700000000000|1700000000001", [0, 0.001], "since 1970"),
        ("time", "1000000000|1000004000", [0, 0.004], "microseconds"),
        ("time", "1700000000000000001|1700000000000001002", [0, 1.001e-6], "nanoseconds"),
        ("time", "45000.5|45000.50001", [0, 0.864], "spreadsheet"),
        ("time", "23:59:59.5|00:00:00.25", [0, 0.75], "comes round"),
        ("time", "59:59.5|00:00.5", [0, 1], "comes round"),
        ("time", "10:00:00:100|10:00:00:350", [0, 0.25], "clock"),
        ("when", "2024-03-31T01:59:59+01:00|2024-03-31T03:00:01+02:00", [0, 2], "No name marks"),
        ("date", "31 Dec 2023 23:59:59|1 Jan 2024 00:00:01", [0, 2], "date"),
        ("time", "01/02/2024 23:59:59|01/03/2024 00:00:01", [0, 2], "day or the month"),
        ("time", "01.02.2024 23:59:59,5|02.02.2024 00:00:01,0", [0, 1.5], "day or the month"),
        ("time_s", "7|7|8|8|9|9|60|60", [0, 0.5, 1, 1.5, 2, 2.5, 53, 53.5], "repeats in 4 rows"),
        ("time_s", "0|1|2|0|1", [0, 1, 2, 3, 4], "backwards 1 time"),
        ("time_s", "0|1|900|3|4", [0, 1, 2, 3, 4], "backwards 1 time"),
        ("time_s", "0|2|1|3|4", [0, 1, 2, 3, 4], "backwards 1 time"),
        ("time_s", "9|8|6|5", [0, 1, 3, 4], "reversed"),
        ("time", "1.4E+18|1.4E+18|1.4E+18", [0, 0.01, 0.02], "100 Hz is assumed"),
        ("time", "1.40364E+18|1.40364E+18|1.40364E+18|1.40365E+18", [0, 0.01, 0.02, 0.03], "too coarse"),
        ("time", "5|6|7", [0, 1, 2], "counts up by 1"),
        ("# rate: 20 Hz\ntime", "5|6|7", [0, 0.05, 0.1], "counts samples"),
        ("# low-pass filter 5 Hz\nframe", "5|6|7", [0, 0.01, 0.02], "no time column"),
        ("time", "3.5", [0], "one row"),
    ],
)
def test_time_as_it_comes(read, name, stamps, seconds, said):
    recording = read(timed(name, stamps))
    assert recording.times_s.tolist() == pytest.approx(seconds, rel=1e-6)
    assert said in " ".join([recording.read_as, *recording.notes])


def test_time_as_asked(read):
    text = timed("time", "10|20|40")
    assert np.allclose(read(text, time_unit="us").times_s, [0, 1e-5, 3e-5])
    assert np.allclose(read(text, rate_hz=4.0).times_s, [0, 0.25, 0.5])
    assert np.allclose(read(text, time_column="none").times_s, [0, 0.01, 0.02])
    assert np.allclose(read(timed("frame", "1|2|4"), time_column="1", rate_hz=2.0).times_s, [0, 0.5, 1.5])


def test_reversed_rows_keep_their_rotations(read):
    recording = read("time_s,w,x,y,z\n3,0,1,0,0\n2,0,0,1,0\n1,1,0,0,0\n")
    assert recording.quats.argmax(axis=1).tolist() == [0, 2, 1]
