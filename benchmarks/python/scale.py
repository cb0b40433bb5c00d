"""Growth with the rows on one machine, and the race against MLlib."""
import os

from common import CLASSPATH, ROOT, header, java, output, row


def rows():
    header("ugm-3 on", "MB at 400,000 rows", "ms an iteration", "memory at 10 times the rows", "time at 10 times the rows")
    for kind in ["dense", "sparse"]:
        small, large = (list(map(float, output(java("Scaling", kind, count)).split())) for count in [400_000, 4_000_000])
        row(kind, small[0] / 1e6, 1e3 * small[1], large[0] / small[0], large[1] / small[1])


def spark():
    command = java("SparkRace", options=[f"@{ROOT}/ugm-cli/src/dist/share/spark.options"], classpath=f"{ROOT}/ugm-spark/target/spark/jars/*:{CLASSPATH}")
    header("a million rows", "intercept", "UGM, s", "passes", "MLlib, s", "passes", "MLlib / UGM")
    for line in output(command, {**os.environ, "SPARK_LOCAL_IP": "127.0.0.1"}).splitlines():
        if line.startswith("race "):
            _, name, intercept, ours, our_passes, we_reached, theirs, their_passes, they_reached = line.split()
            assert we_reached == "true", f"UGM missed the target on {name}"
            note = "" if they_reached == "true" else " (missed)"
            row(name, "yes" if intercept == "true" else "no", float(ours), our_passes, float(theirs), their_passes + note, float(theirs) / float(ours))
