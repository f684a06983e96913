#!/bin/sh
# Runs a Python tool from .venv, which it first makes or brings up to date. Spark stays on the loopback address.
set -eu
cd "$(dirname "$0")/.."
if ! cmp -s test/spark/requirements.txt .venv/requirements.txt; then
  python3 -m venv --clear .venv
  .venv/bin/python -m pip install --quiet --disable-pip-version-check --requirement test/spark/requirements.txt
  cp test/spark/requirements.txt .venv/
fi
unset SPARK_HOME
export PATH="$PWD/.venv/bin:$PATH" PYSPARK_PYTHON="$PWD/.venv/bin/python"
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
exec "$@"
