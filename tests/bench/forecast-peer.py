"""Reads weekly series as JSON, and prints statsforecast's median milliseconds to fit one and forecast a quarter."""

import json
import sys
import time

import numpy as np
from statsforecast.models import MSTL, AutoETS, AutoTheta

series = [np.array(sold, float) for sold in json.load(sys.stdin)]
models = {"AutoETS": AutoETS(season_length=52), "AutoTheta": AutoTheta(season_length=52), "MSTL": MSTL(season_length=52)}


def milliseconds(model, sold):
    start = time.perf_counter()
    model.forecast(y=sold, h=13)
    return 1000 * (time.perf_counter() - start)


# The median passes over the first fit, which also compiles.
print(json.dumps({name: np.median([milliseconds(model, sold) for sold in series]) for name, model in models.items()}))
