"""Whole commands as a newcomer types them, against the release."""
import json
import os

from common import DATA, UGM, WORK, header, median_processes, released, row, timed_process


def against_release(title, arguments, runs, env=None):
    for launcher in [UGM, released()]:
        # The first start on each JDK writes an archive of classes.
        timed_process([launcher, "list", "--json"], env)
    ours, theirs = median_processes([[launcher, *arguments] for launcher in [UGM, released()]], runs, env, budget=60)
    row(title, ours.seconds, theirs.seconds, theirs.seconds / ours.seconds)
    return ours


def run(slow=True):
    header("seconds", "UGM", "UGM 0.1.0", "0.1.0 / UGM")
    model = ["--model", WORK / "model"]
    against_release("train heart_scale", ["train", DATA / "heart_scale", *model], 21)
    for jdk in filter(None, os.environ.get("UGM_TEST_JDKS", "").split(":")):
        against_release(f"the same on {os.path.basename(jdk)}", ["train", DATA / "heart_scale", *model], 21, {**os.environ, "JAVA_HOME": jdk})
    if slow:
        against_release("train news20.bz2", ["train", DATA / "news20.bz2", *model], 3)
    race = against_release("compare", ["compare", "--json"], 3 if slow else 1)
    solves = sum(run["solveSeconds"] for run in json.loads(race.output)["runs"])
    print(f"\n`compare` takes {race.seconds / solves:.2f} times the {solves:.2f} s that its solves sum to.")
