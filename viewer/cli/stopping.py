"""Ctrl+C and SIGTERM, which stop the program by an exception so that it clears up.

Python drops an exception that is raised in a finaliser, and every GL object has one. So a request is
remembered, and long work calls `check` as it goes.
"""

import signal
import sys

_requests: list[BaseException] = []


def listen() -> None:
    signal.signal(signal.SIGTERM, _stop)
    # A shell's background job is deaf to Ctrl+C, and stays so.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _stop)
    sys.unraisablehook = _report


def check() -> None:
    if _requests:
        raise _requests[-1]


def _stop(number: int, _: object) -> None:
    _requests.append(KeyboardInterrupt() if number == signal.SIGINT else SystemExit(128 + number))
    check()


def _report(dropped: "sys.UnraisableHookArgs") -> None:
    if dropped.exc_value not in _requests:
        sys.__unraisablehook__(dropped)
