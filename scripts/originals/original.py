"""Python's answers, for compare-dialects.js."""

import re
import sys
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
MILLISECOND = timedelta(milliseconds=1)

for line in sys.stdin:
    at, zone, pattern = line.rstrip("\n").split("\t")
    text = (EPOCH + int(at) * MILLISECOND).astimezone(ZoneInfo(zone)).strftime(pattern)
    try:
        read = str((datetime.strptime(text, pattern) - EPOCH) // MILLISECOND)
    except (ValueError, TypeError, re.error):
        read = "-"
    print(text, read, sep="\t")
