"""The requests of the load test: a mix of small, heavy and broken ones. Each knows the statuses that are right for it."""

import gzip
import json
import math
import random
from dataclasses import dataclass, field
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
JSON = {"Content-Type": "application/json"}
WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
AS_WORKBOOK = {**JSON, "Accept": WORKBOOK}


@dataclass
class Call:
    kind: str
    path: str
    body: bytes
    weight: float = 1
    statuses: tuple = (200,)
    headers: dict = field(default_factory=lambda: JSON)
    cut_short: bool = False


def encoded(value):
    return json.dumps(value, separators=(",", ":")).encode()


def triangle(periods, seed=1):
    noise = random.Random(seed)
    values = [
        [round(9000 * math.exp(-3 * age / periods) * noise.uniform(0.7, 1.3)) for age in range(periods - origin)]
        for origin in range(periods)
    ]
    return {"basis": "incremental", "originMonths": 12 if periods <= 50 else 1, "values": values}


def estimate(kind, periods, weight, headers=JSON, **model):
    body = encoded({"triangle": triangle(periods), "model": model})
    return Call(kind, "/v1/estimates", body, weight, headers=headers)


def review(kind, segments, periods, weight, headers=JSON):
    """A review under the default methods, with the same data as its previous one."""
    parts = [
        {"id": f"line {k}", "triangle": {**triangle(periods, k), "exposure": [4000 * periods] * periods}}
        for k in range(segments)
    ]
    settings = {"riskAdjustment": {"level": 0.75}, "options": {"discountRates": [0.03]}}
    body = encoded({"segments": parts, "previous": {"segments": parts}, **settings})
    return Call(kind, "/v1/reviews", body, weight, headers=headers)


def samples():
    index = json.loads((EXAMPLES / "index.json").read_text())["samples"]
    return [Call("sample", s["route"], (EXAMPLES / f"{s['name']}.json").read_bytes(), 0.5) for s in index]


def heavy():
    model = {"type": "chain-ladder"}
    items = [{"id": str(k), "triangle": triangle(10, k)} for k in range(5000)]
    lines = b"\n".join(map(encoded, [{"model": model}, *items]))
    records = "line,year,age,paid\n" + "".join(
        f"{line},{2000 + origin},{12 * age + 12},{1000 + line + age}\n"
        for line in range(1000)
        for origin in range(15)
        for age in range(15 - origin)
    )
    priors = {"priorMean": [3000] * 480, "priorMeanSd": [2000] * 480, "priorSd": [1000] * 480}
    columns = "basis=incremental&origin=year&development=age&value=paid&groupBy=line"
    return [
        estimate("Mack 120", 120, 8, type="chain-ladder"),
        estimate("Mack 600", 600, 2, type="chain-ladder"),
        estimate("Poisson 400", 400, 1, type="cross-classified"),
        estimate("Poisson 600", 600, 0.5, type="cross-classified"),
        estimate("bootstrap 40", 40, 2, type="bootstrap"),
        estimate("bootstrap 10, many runs", 10, 0.5, type="bootstrap", simulations=500_000),
        estimate("workbook 200", 200, 0.5, AS_WORKBOOK, type="chain-ladder"),
        estimate("workbook 600", 600, 0.2, AS_WORKBOOK, type="chain-ladder"),
        estimate("workbook, credibility 480", 480, 0.2, AS_WORKBOOK, type="credibility", **priors),
        review("review 12", 12, 10, 2),
        review("review 300", 300, 10, 0.3),
        review("review 12, workbook", 12, 10, 1, AS_WORKBOOK),
        review("monthly review, workbook", 3, 120, 0.2, AS_WORKBOOK),
        Call("batch, workbook", "/v1/batches", encoded({"items": items[:779], "model": model}), 0.2, headers=AS_WORKBOOK),
        Call("batch", "/v1/batches", encoded({"items": items, "model": model}), 0.5),
        Call("batch in lines", "/v1/batches", lines, 0.5, headers={"Content-Type": "application/x-ndjson"}),
        Call("import", f"/v1/imports?{columns}", records.encode(), 0.5, headers={"Content-Type": "text/csv"}),
    ]


def broken():
    whole = encoded({"triangle": triangle(200), "model": {"type": "chain-ladder"}})
    spaces = b" " * (20 << 20)
    faulty = {"id": "a", "triangle": {"basis": "cumulative", "values": [["x"] * 100]}}
    calls = [
        Call("cut short", "/v1/estimates", whole, 2, (400,), cut_short=True),
        Call("too many periods", "/v1/estimates", estimate("", 601, 1, type="chain-ladder").body, 0.5, (413,)),
        Call("batch of faults", "/v1/batches", encoded({"items": [faulty] * 10_000}), 0.2, (200, 413)),
    ]
    for path in "/v1/estimates", "/v1/batches":
        calls += [
            Call("malformed", path, whole[:-7], 1, (400,)),
            Call("oversized", path, spaces, 0.3, (413,)),
            Call("gzip bomb", path, gzip.compress(spaces), 0.5, (413,), {**JSON, "Content-Encoding": "gzip"}),
            Call("too deep", path, b"[" * 100_000, 0.5, (413,)),
            Call("swelling", path, b'{"model":[' + b"{}," * 5_000_000 + b"{}]}", 0.2, (413,)),
            Call("swelling", path, b'{"model":[' + b"{}," * 300_000 + b"{}]}", 0.3, (400, 413)),
        ]
    return calls


def mix():
    return [estimate("Mack 10", 10, 50, type="chain-ladder"), *samples(), *heavy(), *broken()]
