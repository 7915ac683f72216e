"""A synthetic region: exchange areas of uneven size and upkeep, on land whose lightning and soil vary."""

import math
import random
from pathlib import Path

from .area import RADIUS_M, Area, Point, step
from .files import write_areas, write_hazard

GAP_M = 300  # between areas, for the drops that reach past a radius


def _pack(radii: list[float], chance: random.Random) -> list[Point]:
    """Lays each circle against an earlier one, at the nearest to the middle of some tries, so the outline is ragged."""
    places: list[Point] = [(0, 0)]
    for radius in radii[1:]:
        free: list[Point] = []
        while len(free) < 12:
            host = chance.randrange(len(places))
            place = step(places[host], chance.uniform(0, math.tau), radii[host] + radius + GAP_M + 1)
            if all(math.dist(place, other) >= radius + own + GAP_M for other, own in zip(places, radii)):
                free.append(place)
        places.append(min(free, key=lambda at: math.hypot(at[0] / 1.3, at[1])))
    return places


def write_region(folder: Path, areas: int, seed: int) -> None:
    """The west was rebuilt more lately than the east."""
    chance = random.Random(seed)
    radii = [chance.uniform(2600, RADIUS_M) for _ in range(areas)]
    places = _pack(radii, chance)
    reach_m = max(abs(axis) for place in places for axis in place) + RADIUS_M + 1000
    upkeep = [math.exp(0.45 - 0.7 * east / reach_m + chance.gauss(0, 0.35)) for east, _ in places]
    write_areas(
        folder / "network.gpkg",
        ((places[n], Area(f"A{n + 1}-", seed + n, radii[n], upkeep[n])) for n in range(areas)),
    )
    write_hazard(folder, (-reach_m, -reach_m), 2 * reach_m, seed, soil_cell_m=250, grain=7, spread=2)
