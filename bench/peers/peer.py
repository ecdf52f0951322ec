"""Times one task in chainladder-python. Usage: peer.py TASK CELLS.csv; Peer.java describes the output."""

import math
import statistics
import sys
import time
import warnings
from collections.abc import Sequence

try:
    import chainladder as cl
    import numpy as np
    import pandas as pd
except ImportError as missing:
    sys.exit(f"the package {missing.name} is not installed")

# The reserve of each triangle, and its standard error.
Answers = tuple[Sequence[float], Sequence[float]]


def reserves(model: cl.Chainladder) -> pd.Series:
    return pd.DataFrame(model.ibnr_.values[:, 0, :, 0]).sum(axis=1)


def mack(triangles: cl.Triangle) -> Answers:
    model = cl.MackChainladder().fit(cl.Development(sigma_interpolation="mack").fit_transform(triangles))
    variances = model.total_process_risk_.values**2 + model.total_parameter_risk_.values**2
    return reserves(model), variances[:, 0, 0, -1] ** 0.5


def poisson(triangle: cl.Triangle) -> Answers:
    """The package gives no errors here. It always adds a ridge penalty, which large amounts make negligible."""
    glm = cl.TweedieGLM(design_matrix="C(origin) + C(development)", power=1, link="log", max_iter=1000)
    return reserves(cl.Chainladder().fit(glm.fit_transform(triangle * 1e6))) / 1e6, [math.nan]


def bootstrap(triangle: cl.Triangle) -> Answers:
    runs = cl.BootstrapODPSample(n_sims=10_000, random_state=1).fit_transform(triangle)
    totals = reserves(cl.Chainladder().fit(runs))
    return [totals.mean()], [totals.std()]


def trend(triangle: cl.Triangle) -> Answers:
    """The package gives medians and no errors. A few products turn the medians into means, so that the answers compare."""
    last = 2 * triangle.shape[2]
    # Origins and valuations count in years here, which are four of our periods.
    model = cl.BarnettZehnwirth(alpha=[0, 1], gamma=[0, 1, 3, last], iota=[0, 1, last]).fit(triangle)
    medians = model.model_.triangle_ml_.values[0, 0, :, : triangle.shape[3]]
    origins, ages = np.indices(medians.shape)
    periods = origins + ages
    design = np.stack([origins >= 0, origins >= 4, ages, ages.clip(1), ages.clip(3), periods, periods.clip(4)], axis=-1)
    future = periods >= triangle.shape[2]
    leverages = ((design[future] @ np.linalg.pinv(design[~future])) ** 2).sum(axis=1)
    return [(medians[future] * np.exp(float(model.mse_resid_) * (1 + leverages) / 2)).sum()], [math.nan]


def read(path: str) -> cl.Triangle:
    """The package needs dates, so each period is given a quarter. Its GLM gives wrong reserves on months."""
    cells = pd.read_csv(path)
    quarters = pd.date_range("1980-01-01", periods=cells.origin.max() + 1, freq="QS")
    cells["from"] = quarters[cells.origin]
    cells["to"] = quarters[cells.origin + cells.dev]
    triangles = cl.Triangle(cells, origin="from", development="to", columns="cumulative", index="id", cumulative=True)
    return triangles.set_backend("numpy")


def main(task: str, path: str) -> None:
    warnings.simplefilter("ignore")
    solve = {"mack": mack, "poisson": poisson, "bootstrap": bootstrap, "trend": trend}.get(task)
    if solve is None:
        sys.exit("not in the package")
    triangles = read(path)
    print("chainladder-python", cl.__version__)
    seconds: list[float] = []
    while sum(seconds) < 3:
        start = time.perf_counter()
        answers = solve(triangles)
        seconds.append(time.perf_counter() - start)
    print(statistics.median(seconds[1:] or seconds))
    for name, *figures in zip(triangles.index["id"], *answers):
        print(name, *(figure if math.isfinite(figure) else "NaN" for figure in figures))


if __name__ == "__main__":
    main(*sys.argv[1:])
