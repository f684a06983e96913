"""What the tests share: the cluster's settings, and the single command that their results must equal."""

import json
import subprocess
from datetime import datetime, timedelta, timezone
from pathlib import Path

from pyspark.sql import functions as sql

ROOT = Path(__file__).parents[2]
MASTER = "local-cluster[2,1,1024]"
NOW = "2024-05-15T10:30:00Z"
SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.shuffle.partitions": "2",
    "spark.sql.session.timeZone": "UTC",
    # An executor's own zone must never matter.
    "spark.executorEnv.TZ": "America/Los_Angeles",
}


def tempogram(*arguments):
    done = subprocess.run(["node", ROOT / "dist/cli.js", *arguments], capture_output=True, text=True)
    assert done.stdout, done.stderr
    return done.stdout


def micros(stamp):
    """Of RFC 3339 text, or None for none."""
    if not stamp:
        return None
    return (datetime.fromisoformat(stamp) - datetime(1970, 1, 1, tzinfo=timezone.utc)) // timedelta(microseconds=1)


def single_stamps(path, *flags):
    """What `normalize` makes of each line or row of a file."""
    return [micros(line) for line in tempogram("normalize", path, "--only", *flags).splitlines()]


def single_records(path, *flags):
    records = map(json.loads, tempogram("records", path, *flags).splitlines())
    return [(one["line"], micros(one["timestamp"]), one["error"], one["text"]) for one in records]


def stamps_of(frame, column="value_timestamp"):
    return [row[0] for row in frame.orderBy("id").select(sql.unix_micros(column)).collect()]


def submit(*arguments):
    settings = [part for name, value in SETTINGS.items() for part in ("--conf", f"{name}={value}")]
    command = ["spark-submit", "--master", MASTER, *settings, ROOT / "integrations/spark/job.py", *arguments]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=600)
    return done.returncode, done.stdout
