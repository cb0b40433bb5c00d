"""Paths, the Java command line, and table output."""
import json
import os
import subprocess
import time
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ["UGM_DATA"])
WORK = ROOT / "benchmarks/target/work"
WORK.mkdir(parents=True, exist_ok=True)
UGM = next((ROOT / "ugm-cli/target/dist").glob("ugm-*/bin/ugm"))
CLASSPATH = f"{ROOT}/benchmarks/target/classes:{(ROOT / 'benchmarks/target/classpath.txt').read_text()}"
GAP = 1e-8
Process = namedtuple("Process", "seconds megabytes output")


def java(main, *arguments, options=(), classpath=CLASSPATH):
    """A JVM with the vector module, and with huge pages, which NumPy asks for too."""
    main = main if "." in main else f"org.ugm.benchmarks.{main}"
    return ["java", "--add-modules=jdk.incubator.vector", "-Xmx12g", "-XX:+UseTransparentHugePages", *options, "-cp", classpath, main, *map(str, arguments)]


def output(command, env=None):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, env=env)
    if done.returncode != 0:
        raise SystemExit(f"{command[0]} failed:\n{done.stderr[-3000:]}")
    return done.stdout


def timed_process(command, env=None):
    """Wall time and peak resident memory. GNU time forks, so this process's own memory is not inherited."""
    start = time.perf_counter()
    printed = output(["/usr/bin/time", "-f", "%M", "-o", WORK / "peak", *command], env)
    return Process(time.perf_counter() - start, int((WORK / "peak").read_text()) / 1024, printed)


def median_processes(commands, rounds, env=None, budget=25):
    """They take turns, because a shared machine's speed drifts. One that has used up its seconds drops out."""
    runs = [[] for _ in commands]
    for _ in range(rounds):
        for command, own in zip(commands, runs):
            if sum(run.seconds for run in own) < budget:
                own.append(timed_process(command, env))
    return [sorted(own)[(len(own) - 1) // 2] for own in runs]


def kept_tolerance(key, search):
    """The search is slow and its outcome is no timing, so it is kept for later runs."""
    kept = WORK / f"tolerance {key}.json"
    if not kept.exists():
        kept.write_text(json.dumps(search()))
    return json.loads(kept.read_text())


def released():
    """The launcher of the release, which is built from the history when it is first needed."""
    commit = (ROOT / ".ci/released-commit").read_text().strip()
    folder = WORK / f"release-{commit[:7]}"
    if not (folder / "built").exists():
        folder.mkdir(exist_ok=True)
        output(["git", "-C", ROOT, "archive", "-o", folder / "sources.tar", commit])
        output(["tar", "xf", folder / "sources.tar", "-C", folder])
        output([folder / "ugm", "list", "--json"])
        (folder / "built").touch()
    return next((folder / "ugm-cli/target/dist").glob("ugm-*/bin/ugm"))


def header(*names):
    row(*names)
    row(*["---"] * len(names))


def row(*cells):
    texts = [(f"{cell:.0f}" if cell >= 100 else f"{cell:.3g}") if isinstance(cell, float) else str(cell) for cell in cells]
    print("| " + " | ".join(texts) + " |", flush=True)
