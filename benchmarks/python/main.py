"""Runs the named benchmarks, or all of them."""
import sys

import backends
import bounds
import counts
import kernels
import paths
import process
import scale
import starts
import tables
import warm

PARTS = {
    "warm": warm.run,
    "process": process.run,
    "tables": tables.run,
    "starts": starts.run,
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

SHORT = {
    "warm": lambda: warm.run(warm.PUBLIC),
    "tables": lambda: tables.run(runs=1),
    "starts": lambda: starts.run(slow=False),
}

chosen = SHORT if sys.argv[1:] == ["short"] else PARTS
for part in SHORT if chosen is SHORT else sys.argv[1:] or PARTS:
    if part not in chosen:
        sys.exit(f"unknown benchmark '{part}'; known: short, or any of {', '.join(PARTS)}")
    print(f"\n## {part}\n", flush=True)
    chosen[part]()
