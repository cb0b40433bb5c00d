"""Runs the named benchmarks, or all of them."""
import sys

import backends
import bounds
import counts
import kernels
import paths
import process
import scale
import warm

PARTS = {
    "warm": warm.run,
    "process": process.run,
    "paths": paths.run,
    "lasso": paths.single_fits,
    "kernels": kernels.run,
    "backends": backends.run,
    "counts": counts.run,
    "bounds": bounds.run,
    "scaling": scale.rows,
    "spark": scale.spark,
    "endurance": scale.endurance,
}

for part in sys.argv[1:] or PARTS:
    if part not in PARTS:
        sys.exit(f"unknown benchmark '{part}'; known: {', '.join(PARTS)}")
    print(f"\n## {part}\n", flush=True)
    PARTS[part]()
