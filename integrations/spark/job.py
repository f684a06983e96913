"""A job for spark-submit. It reads a table or a folder of logs, and writes it with its timestamps as Parquet."""

from __future__ import annotations

import argparse
import json
import re
import sys
from pathlib import Path

from py4j.protocol import Py4JJavaError  # type: ignore[import-untyped]
from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession
from tempogram_spark import Options, TempogramError, read_logs, with_timestamps


def parser() -> argparse.ArgumentParser:
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("input", help="a file or folder that Spark can read")
    shared.add_argument("output", help="a folder for Parquet, which must not exist")
    for name in Options.__annotations__:
        action = "append" if name in ("empty", "pattern") else "store"
        shared.add_argument(f"--{name}", action=action, default=argparse.SUPPRESS, help="as for tempogram normalize")

    main = argparse.ArgumentParser(description=__doc__)
    kinds = main.add_subparsers(dest="kind", required=True)
    table = kinds.add_parser("table", parents=[shared], help="add a timestamp and an error column to a table")
    table.add_argument("--column", required=True, help="the column that holds the dates")
    table.add_argument("--format", default="csv", help="csv (with a header), parquet, json, or another of Spark's")
    logs = kinds.add_parser("logs", parents=[shared], help="make a table of the records in a folder of logs")
    logs.add_argument("--glob", default="*", help="read only the files whose names fit")
    return main


def read(spark: SparkSession, arguments: argparse.Namespace) -> tuple[DataFrame, str]:
    """The result, and the name of its error column."""
    options = {name: value for name, value in vars(arguments).items() if name in Options.__annotations__}
    if "plan" in options:
        options["plan"] = json.loads(Path(options["plan"]).read_bytes())
    if arguments.kind == "logs":
        return read_logs(spark, arguments.input, glob=arguments.glob, **options), "error"
    # Spark's defaults would cut a row at a line break in quotes, and misread a doubled quote.
    csv = {"header": "true", "multiLine": "true", "escape": '"', "mode": "FAILFAST"}
    reader = spark.read.format(arguments.format).options(**(csv if arguments.format == "csv" else {}))
    frame = with_timestamps(reader.load(arguments.input), arguments.column, **options)
    return frame, frame.columns[-1]


def main() -> int:
    """The exit status is 1 if the job was stopped, or if a value was unreadable."""
    arguments = parser().parse_args()
    spark = SparkSession.builder.appName("tempogram").getOrCreate()
    spark.conf.set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
    try:
        frame, error = read(spark, arguments)
        frame.write.parquet(arguments.output)
        written = spark.read.parquet(arguments.output)
        unreadable = written.where(written[written.columns.index(error)].isNotNull()).count()
        print(f"tempogram: {written.count()} rows written, {unreadable} unreadable", file=sys.stderr)
        return int(unreadable > 0)
    except (TempogramError, FileNotFoundError) as refusal:
        print(f"tempogram: {refusal}", file=sys.stderr)
    except (Py4JJavaError, PySparkException) as failure:
        # A refusal on an executor arrives inside its stack traces.
        inner = re.search(r"TempogramError: (.*(?:\n  .*)*)", str(failure))
        if not inner:
            raise
        print(f"tempogram: {inner[1]}", file=sys.stderr)
    finally:
        spark.stop()
    return 1


if __name__ == "__main__":
    sys.exit(main())
