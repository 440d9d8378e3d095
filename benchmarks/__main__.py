"""python -m benchmarks [--scale 0.1] [NAME ...]"""

import argparse
import os
import platform

from benchmarks import market_alone, over_fix

BENCHMARKS = {
    each.__name__: each
    for each in (
        over_fix.throughput,
        over_fix.latency,
        over_fix.watched,
        over_fix.depth,
        over_fix.closing,
        over_fix.background,
        market_alone.market,
    )
}


def verdict(figure, target):
    if not target:
        return ""
    sign, bound = target.split()
    met = figure >= float(bound) if sign == ">=" else figure <= float(bound)
    return f"{'meets' if met else 'MISSES'} {target}"


def main():
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BENCHMARKS)}; else all")
    parser.add_argument("--scale", type=float, default=1, help="less than 1 for a quick look")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in arguments.names or BENCHMARKS:
        for what, detail, figure, target in BENCHMARKS[name](arguments.scale):
            shown = "" if figure is None else f"{figure:.3g}"
            print(f"{what:<50} {shown:>6}  {verdict(figure, target):<14} {detail}", flush=True)


main()
