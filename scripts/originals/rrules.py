"""Prints random rules with dateutil's occurrences: python3 rrules.py COUNT > test/recurrence/dateutil.jsonl"""

import json
import random
import sys
from datetime import datetime, timedelta
from itertools import islice
from zoneinfo import ZoneInfo

from dateutil.rrule import rrulestr

DAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"]
random.seed(1997)


def some(values: list[int] | list[str], most: int = 3) -> str:
    return ",".join(map(str, random.sample(list[object](values), random.randint(1, most))))


def rule() -> str:
    frequency = random.choice(["YEARLY", "MONTHLY", "WEEKLY", "DAILY"])
    is_long = frequency in ("YEARLY", "MONTHLY")
    days = [f"BYDAY={some(DAYS)}", f"BYDAY={some(DAYS, 5)};BYSETPOS={random.choice([1, -1])}"][: 2 if is_long else 1]
    if frequency != "WEEKLY":
        days.append(f"BYMONTHDAY={some([1, 2, 15, 28, 29, 30, 31, -1, -3])}")
    if is_long:
        days.append("BYDAY=" + some([f"{nth}{day}" for nth in (1, 2, 4, -1, -2) for day in DAYS]))
    if frequency == "YEARLY":
        days += [f"BYYEARDAY={some([1, 60, 200, 366, -1])}", f"BYWEEKNO={some([1, 10, 52, 53, -1])};BYDAY={some(DAYS)}"]
    parts = [f"FREQ={frequency}", f"INTERVAL={random.choice([1, 1, 2, 5, 7])}", f"WKST={random.choice(DAYS)}"]
    parts += random.sample(days, random.randint(0, 1))
    if "YEARDAY" not in parts[-1] and "WEEKNO" not in parts[-1] and random.random() < 0.3:
        parts.append(f"BYMONTH={some([1, 3, 10])}")
    if random.random() < 0.5:
        parts += [f"BYHOUR={some([1, 2, 9, 23])}", f"BYMINUTE={some([0, 30], 2)}"]
    if random.random() < 0.2:
        parts.append(f"COUNT={random.randint(1, 9)}")
    return ";".join(parts)


for _ in range(int(sys.argv[1])):
    zone = ZoneInfo(random.choice(["America/New_York", "Europe/Berlin", "Australia/Sydney"]))
    start = datetime(2020, 1, 1, tzinfo=zone) + timedelta(minutes=30 * random.randrange(90_000))
    text = rule()
    instants = sorted({int(one.timestamp()) for one in islice(rrulestr(text, dtstart=start), 12)})[:8]
    if instants:
        print(json.dumps([f"DTSTART;TZID={zone.key}:{start:%Y%m%dT%H%M%S}\nRRULE:{text}", instants]))
