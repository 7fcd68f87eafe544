"""What formulas cost: the first one, laying one out, and a moving frame with and without them.

It needs a display.
"""

import time
from dataclasses import replace

from frames import SIZE, START, TURNS, Motion, Real, along_the_heading, measure
from measuring import report

from viewer.formats.scenes.lesson_file import find_lesson
from viewer.render.typeset.lines import whole
from viewer.rotations.conventions import DEFAULT
from viewer.ui.shell.desktop import open_window
from viewer.ui.shell.interface import Interface
from viewer.ui.shell.late_swap import LateSwap
from viewer.words.equations.entries import multiplied_out

STEP = find_lesson("between-forms").still(1)
PLAIN_STEP = replace(STEP, caption=replace(STEP.caption, formula=(), text="Plain words. " * 16))
CHAINS = replace(START, mode="chain")


MOTIONS = {
    "a step, without formulas": Motion(PLAIN_STEP),
    "a step, with two matrices": Motion(STEP),
    "chains, without products": Motion(CHAINS.with_layer("product", False)),
    "chains, with products": Motion(CHAINS),
    "the gimbal, without Formula": Motion(START, along_the_heading, drags=True),
    "the gimbal, with Formula": Motion(START.with_layer("formula", True), along_the_heading, drags=True),
}

if __name__ == "__main__":
    layouts = {
        "the first formula, with imports": "q",
        "a line": r"q = \cos\frac{\theta}{2} + \mathbf{n} \sin\frac{\theta}{2}",
        "a matrix of symbols": multiplied_out(DEFAULT),
    }
    for name, latex in layouts.items():
        began = time.process_time()
        whole(latex, True)
        report(name, f"CPU {1e3 * (time.process_time() - began):5.1f} ms")
    window = open_window(SIZE)
    window.vsync = False
    swap = LateSwap(window.swap_buffers)
    interface = Interface(window.ctx, START, swap.settle)
    frames = {name: Real(interface, window.fbo, motion) for name, motion in MOTIONS.items()}
    for name, (wall, cpu, python) in measure(frames, swap, TURNS).items():
        report(name, f"{wall:5.1f} ms; CPU {cpu:.1f} ms, Python {python:.1f} ms")
