"""Growth with the rows on one machine, and the race against MLlib."""
import os

from common import CLASSPATH, ROOT, header, java, output, row


def rows():
    header("ugm-3 on", "MB at 400,000 rows", "ms an iteration", "memory at 10 times the rows", "time at 10 times the rows")
    for kind in ["dense", "sparse"]:
        small, large = (list(map(float, output(java("Scaling", kind, count)).split())) for count in [400_000, 4_000_000])
        row(kind, small[0] / 1e6, 1e3 * small[1], large[0] / small[0], large[1] / small[1])


def on_spark(main, tag):
    """The words of the lines that a benchmark prints under this tag, among Spark's own."""
    command = java(main, options=[f"@{ROOT}/ugm-cli/src/dist/share/spark.options"], classpath=f"{ROOT}/ugm-spark/target/spark/jars/*:{CLASSPATH}")
    lines = output(command, {**os.environ, "SPARK_LOCAL_IP": "127.0.0.1"}).splitlines()
    return [line.split()[1:] for line in lines if line.startswith(tag + " ")]


def spark():
    header("a million rows", "model", "UGM, s", "passes to the gap", "then to certify it", "MLlib, s", "passes", "passes, UGM / MLlib", "time, MLlib / UGM")
    for name, task, ours, our_passes, further, we_reached, theirs, their_passes, they_reached in on_spark("SparkRace", "race"):
        assert we_reached == "true", f"UGM missed the target on {name}"
        note = "" if they_reached == "true" else " (missed)"
        row(name, task.replace("+", ", ").replace("-", " "), float(ours), our_passes, further, float(theirs), their_passes + note, int(our_passes) / int(their_passes), float(theirs) / float(ours))


def endurance():
    header("up to iteration", "ms an iteration", "MB alive on the driver")
    for iteration, milliseconds, megabytes in on_spark("SparkEndurance", "stretch"):
        row(iteration, float(milliseconds), float(megabytes))
