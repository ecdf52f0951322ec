"""Times pandas on the sums of an import. Usage: listing.py LISTING.csv; it prints the median seconds and the total."""

import statistics
import sys
import time

import pandas as pd

RUNS = 5


def total_paid(path: str) -> float:
    dates = ["Loss date", "Booked"]
    records = pd.read_csv(path, usecols=["Line", *dates, "Paid"], parse_dates=dates, date_format="%Y-%m-%d")
    origins = records["Loss date"].dt.year
    cells = records.groupby([records["Line"], origins, records["Booked"].dt.year - origins])["Paid"].sum()
    return float(cells.sum())


def main(path: str) -> None:
    times: list[float] = []
    total = 0.0
    for _ in range(RUNS):
        start = time.perf_counter()
        total = total_paid(path)
        times.append(time.perf_counter() - start)
    print(statistics.median(times))
    print(total)


if __name__ == "__main__":
    main(sys.argv[1])
