"""`python -m exchange_sim`, which ends when its standard input closes.

A killed test run has no teardown, but the system closes its end of the pipe.
"""

import gc
import os
import runpy
from threading import Thread


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(0)


if __name__ == "__main__":
    Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(200_000)  # imports make many objects and little garbage
    runpy.run_module("exchange_sim", run_name="__main__")
