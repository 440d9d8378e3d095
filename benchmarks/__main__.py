"""python -m benchmarks [--scale 0.1] [--checkout DIRECTORY] [NAME ...]"""

import argparse
import os
import platform
import time
from pathlib import Path

from benchmarks import acceptors, bystander, calls, depth, growth, market_alone, rates, tools

BENCHMARKS = {
    each.__name__: each
    for each in (
        rates.throughput,
        rates.latency,
        rates.marketplaces,
        rates.dialects,
        rates.watched,
        depth.depth,
        depth.memory,
        depth.shapes,
        calls.closing,
        calls.background,
        bystander.bystander,
        growth.growth,
        market_alone.market,
        tools.plugin,
        tools.logs,
    )
}


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; else all")
    parser.add_argument("--scale", type=float, default=1, help="less than 1 for a quick look")
    parser.add_argument("--checkout", type=Path, help="serve the venues from this other checkout")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    acceptors.checkout = arguments.checkout
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in arguments.names or BENCHMARKS:
        start_s = time.perf_counter()
        for row in BENCHMARKS[name](arguments.scale):
            print(row, flush=True)
        print(f"({name} took {time.perf_counter() - start_s:.0f} s)\n", flush=True)


if __name__ == "__main__":
    main()
