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

if sys.argv[1:] == ["short"]:
    chosen = SHORT.items()
elif unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"unknown benchmark '{unknown.pop()}'; known: short, or any of {', '.join(PARTS)}")
else:
    chosen = [(name, PARTS[name]) for name in sys.argv[1:] or PARTS]
for name, run in chosen:
    print(f"\n## {name}\n", flush=True)
    run()
