"""The peers: SciPy's SLSQP on the whole problem, and a vectorised NumPy search on the multipliers.

Usage: peers.py slsqp|numpy SCENARIO.json. Prints the least milliseconds and the total, as JSON. Reading the file and
building the arrays are not timed. Both peers find a stationary point, and neither proves it best.
"""

import json
import sys
import time

import numpy as np
from scipy.optimize import minimize
from scipy.special import gammainc, gammaln


def columns(items: list[dict], *paths: str) -> list[np.ndarray]:
    def read(item: dict, path: str) -> float:
        for key in path.split("."):
            item = item[key]
        return item

    return [np.array([read(item, path) for item in items], dtype=float) for path in paths]


class Newsvendor:
    """Price-dependent gamma demand, with a unit cost that falls with the order."""

    def __init__(self, items: list[dict]) -> None:
        self.cost, self.slope, self.markup, self.salvage, self.holding, self.penalty, self.space, self.shape, self.k = (
            columns(items, "unitCost", "costSlope", "markup", "salvage", "holdingCost", "shortageCost", "space",
                    "demand.shape", "demand.k"))
        self.log_gamma = gammaln(self.shape)
        self.start = self.shape * self.k / (self.markup * self.cost)

    def at(self, q: np.ndarray) -> tuple[np.ndarray, ...]:
        """Each item's profit and its two derivatives, from one incomplete gamma function."""
        cost = self.cost - self.slope * q
        price, fall = self.markup * cost, self.markup * self.slope
        scale, growth = self.k / price, fall / price
        z = q / scale
        under = gammainc(self.shape, z)
        weight = np.exp(self.shape * np.log(z) - z - self.log_gamma)
        mean, below, over = self.shape * scale, scale * (self.shape * under - weight), 1 - under
        sales = below + q * over
        stake = self.penalty - self.salvage + self.holding / 2
        profit = (price + stake) * sales + (self.salvage - self.holding - cost) * q - self.penalty * mean
        moving = growth * (stake * below - self.penalty * mean)
        first = over * (price + stake - fall * q) + self.salvage - self.holding - cost + self.slope * q + moving
        second = -weight / q * (1 - q * growth) ** 2 * (price + stake) - 2 * fall * over + 2 * growth * moving
        return profit, first, second + 2 * self.slope

    def use(self, q: np.ndarray) -> np.ndarray:
        return np.array([self.space @ q, (self.cost - self.slope * q) @ q])

    def use_slopes(self, q: np.ndarray) -> np.ndarray:
        return np.stack([self.space, self.cost - 2 * self.slope * q])

    def respond(self, prices: np.ndarray, q: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        for _ in range(50):
            profit, first, second = self.at(q)
            slopes = self.use_slopes(q)
            bend = np.minimum(second + 2 * prices[1] * self.slope, -1e-9)
            moved = np.clip(q - (first - prices @ slopes) / bend, np.maximum(q / 3, 1e-9), 2 * q)
            step, q = moved - q, moved
            if np.abs(step).max() < 1e-5:
                break
        return q, self.use(q), (slopes * ((q > 1e-4) / -bend)) @ slopes.T, (profit + first * step).sum()


class Eoq:
    def __init__(self, items: list[dict]) -> None:
        self.demand, order, self.cost, rate, space = columns(items, "demand", "orderCost", "unitCost", "holdingRate", "space")
        self.fixed, self.holding, self.per_unit = self.demand * order, rate * self.cost / 2, np.stack([space, self.cost])
        self.start = self.demand

    def respond(self, prices: np.ndarray, _: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        carrying = self.holding + prices @ self.per_unit
        q = np.sqrt(self.fixed / carrying)
        total = self.demand @ self.cost + (self.fixed / q).sum() + self.holding @ q
        return q, self.per_unit @ q, (self.per_unit * (q / (2 * carrying))) @ self.per_unit.T, total


class Pricing:
    def __init__(self, items: list[dict]) -> None:
        self.a, self.b, self.c, self.cost, self.order, self.holding, space = columns(
            items, "demand.a", "demand.b", "demand.c", "unitCost", "orderCost", "holdingCost", "space")
        self.per_unit = np.stack([space, self.cost])
        self.start = self.a / (self.b + np.sqrt(self.b**2 + 3 * self.a * self.c))

    def respond(self, prices: np.ndarray, price: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
        carrying = self.holding + 2 * prices @ self.per_unit
        for _ in range(50):
            rate, fall = self.a - (self.b + self.c * price) * price, self.b + 2 * self.c * price
            q = np.sqrt(2 * self.order * rate / carrying)
            margin = price - self.cost - self.order / q
            bend = 2 * fall + 2 * self.c * margin - fall**2 * self.order / (2 * q * rate)
            step = (rate - fall * margin) / bend
            if np.abs(step).max() < 1e-8:
                break
            price = price + step
        give = q / carrying + (fall * q / (2 * rate)) ** 2 / bend
        return price, self.per_unit @ q, (self.per_unit * give) @ self.per_unit.T, margin @ rate - self.holding @ q / 2


def search_multipliers(model: Newsvendor | Eoq | Pricing, capacity: np.ndarray) -> float:
    """Newton steps on the two multipliers, with each item's own search warm-started."""
    prices, state = np.zeros(2), model.start
    for _ in range(100):
        state, use, give, total = model.respond(prices, state)
        if np.abs(use / capacity - 1).max() < 1e-9:
            return total
        prices = np.maximum(prices + np.linalg.solve(give, use - capacity), 0)
    raise RuntimeError("the multipliers did not converge")


def slsqp(model: Newsvendor, capacity: np.ndarray) -> float:
    def loss(q: np.ndarray) -> tuple[float, np.ndarray]:
        profit, first, _ = model.at(q)
        return -profit.sum(), -first

    limits = {"type": "ineq", "fun": lambda q: capacity - model.use(q), "jac": lambda q: -model.use_slopes(q)}
    found = minimize(loss, 0.75 * model.start, jac=True, method="SLSQP", bounds=[(1e-9, None)] * len(model.start),
                     constraints=[limits], options={"ftol": 1e-6, "maxiter": 500})
    return -found.fun


def main(peer: str, path: str) -> None:
    with open(path, encoding="utf8") as file:
        scenario = json.load(file)
    model = {"newsvendor": Newsvendor, "eoq": Eoq, "pricing": Pricing}[scenario["model"]](scenario["items"])
    capacity = np.array(list(scenario["limits"].values()))
    times = []
    for _ in range(1 if peer == "slsqp" else 5):
        start = time.perf_counter()
        total = (slsqp if peer == "slsqp" else search_multipliers)(model, capacity)
        times.append(1000 * (time.perf_counter() - start))
    print(json.dumps({"ms": min(times), "total": total}))


if __name__ == "__main__":
    main(*sys.argv[1:])
