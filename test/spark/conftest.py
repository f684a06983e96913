import os
import shutil

import pytest
from cluster import MASTER, SETTINGS
from pyspark.sql import SparkSession

# Stands in for Node on the executors. It counts its runs, and one that finds "crash" is cut off in mid-stream.
NODE = """#!/bin/sh
echo >> "{folder}/runs"
if rmdir "{folder}/crash" 2> /dev/null; then "{node}" "$@" | head -c 50000; exit "$(cat "{folder}/status")"; fi
exec "{node}" "$@"
"""


class Executors:
    def __init__(self, folder):
        self.folder = folder
        self.node = folder / "node"
        self.node.write_text(NODE.format(folder=folder, node=shutil.which("node")))
        self.node.chmod(0o755)

    @property
    def runs(self):
        return (self.folder / "runs").stat().st_size

    def crash_once(self, status=137):
        (self.folder / "status").write_text(str(status))
        (self.folder / "crash").mkdir()

    def reset(self):
        (self.folder / "runs").write_text("")


@pytest.fixture(scope="session")
def executors(tmp_path_factory):
    return Executors(tmp_path_factory.mktemp("executors"))


@pytest.fixture(scope="session")
def spark(executors, tmp_path_factory):
    # A local cluster's workers start executors as a source build of Spark would, which needs this named.
    os.environ.setdefault("SPARK_SCALA_VERSION", "2.13")
    settings = {
        **SETTINGS,
        "spark.executorEnv.TEMPOGRAM_NODE": str(executors.node),
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        # Another file system than "file:", with no server.
        "spark.hadoop.fs.viewfs.mounttable.test.link./remote": tmp_path_factory.getbasetemp().as_uri(),
    }
    session = SparkSession.builder.master(MASTER).config(map=settings).getOrCreate()
    session.sparkContext.setLogLevel("OFF")
    yield session
    session.stop()
