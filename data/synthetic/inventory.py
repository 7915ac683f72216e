"""A small synthetic exchange area as an operator's inventory holds it, with what a clean tree leaves out."""

import math
import random
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from osgeo import ogr

from .area import Point, step
from .files import ORIGIN, add_feature, create_layer

Make = tuple[str, str, str | None, int | None, float | None]  # medium, placement, shield, pairs and conductor
FEEDER: Make = ("Cu", "UG", "Al", 200, 0.51)
SHIELDED: Make = ("Cu", "OH", "Al", 50, 0.64)
BARE: Make = ("Cu", "OH", "none", 10, 0.65)
DROP: Make = ("Cu", "OH", "none", 2, 0.9)
FIBRE: Make = ("FO 48", "OH", None, None, None)
CABLE_COLUMNS = "CABLE_ID A_NODE Z_NODE STATUS MEDIA PLACEMENT SHIELD PAIRS CONDUCTOR_MM".split()
SITE_COLUMNS = "SITE_ID SITE_TYPE STATUS EARTH_OHM WITHSTAND_KV".split()


@dataclass
class Inventory:
    """Cables state their ends, share poles, and include fibre, dead and planned cable. Some drops are not drawn."""

    seed: int
    cables: list[tuple[list[Point], tuple[object, ...]]] = field(default_factory=list)
    sites: list[tuple[Point, tuple[object, ...]]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._random = random.Random(self.seed)
        self._subscribers = 0
        self.sites.append(((0, 0), ("CO", "central office", "in service", 1.0, None)))

        # East: a shielded feeder passes the farms, which are on a bare cable on the same poles.
        east = self._poles((0, 0), 0.2, 34)
        self._lay("CO", "EF", east[:9], FEEDER)
        cabinet = self._lay("EF8", "ES", east[8:25], SHIELDED)
        self._lay("CO", "ED", east[:19], BARE, farms=0.4)
        self.sites.append((east[24], (cabinet, "cabinet", "in service", 15.0, None)))
        self._lay(cabinet, "EL", east[24:], BARE, farms=0.5)
        self._lay(cabinet, "EP", self._poles(east[24], -1.2, 7), BARE, state="planned")

        # North: fibre has replaced the copper to a remote, and the old cable is still on the map.
        north = self._poles((0, 0), 1.9, 26)
        self._lay("CO", "NF", north, FIBRE, last="RT1")
        self._lay("CO", "NO", [step(pole, 0.3, 45) for pole in north], FEEDER, state="abandoned", last="RT1")
        self.sites.append((north[-1], ("RT1", "remote terminal", "in service", 10.0, None)))
        self._lay("RT1", "NA", self._poles(north[-1], 0.5, 14), SHIELDED, farms=0.5)
        self._lay("RT1", "NB", self._poles(north[-1], 2.9, 12), BARE, farms=0.5)

    def _poles(self, start: Point, heading: float, spans: int) -> list[Point]:
        poles = [start]
        for _ in range(spans):
            heading += self._random.gauss(0, 0.06)
            poles.append(step(poles[-1], heading, self._random.uniform(55, 70)))
        return poles

    def _add(self, points: list[Point], ends: tuple[str, str], make: Make, state: str = "in service") -> None:
        drawn = points if self._random.random() < 0.7 else points[::-1]
        self.cables.append((drawn, (f"C{len(self.cables) + 1}", *ends, state, *make)))

    def _lay(
        self,
        node: str,
        prefix: str,
        poles: list[Point],
        make: Make,
        farms: float = 0,
        state: str = "in service",
        last: str = "",
    ) -> str:
        """One cable for each span. Returns the last node."""
        for number, (start, end) in enumerate(pairwise(poles), 1):
            onward = last if last and number == len(poles) - 1 else f"{prefix}{number}"
            self._add([start, end], (node, onward), make, state)
            node = onward
            if farms and (self._random.random() < farms or number == len(poles) - 1):
                self._farm(node, end, math.atan2(end[1] - start[1], end[0] - start[0]), drawn=prefix == "ED")
        return node

    def _farm(self, node: str, pole: Point, heading: float, drawn: bool) -> None:
        self._subscribers += 1
        name = f"S{self._subscribers}"
        house = step(pole, heading + self._random.choice([-1.5, 1.5]), self._random.uniform(35, 80))
        self.sites.append((house, (name, "customer", "in service", None, self._random.choice([None, 1.5, 6.0]))))
        if drawn or self._random.random() < 0.7:
            self._add([pole, house], (node, name), DROP)


def write_inventory(path: Path, seed: int) -> None:
    inventory = Inventory(seed)
    path.unlink(missing_ok=True)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    numbers = {
        "PAIRS": ogr.OFTInteger,
        "CONDUCTOR_MM": ogr.OFTReal,
        "EARTH_OHM": ogr.OFTReal,
        "WITHSTAND_KV": ogr.OFTReal,
    }
    cables = create_layer(
        file, "cables", ogr.wkbLineString, [(c, numbers.get(c, ogr.OFTString)) for c in CABLE_COLUMNS]
    )
    sites = create_layer(file, "sites", ogr.wkbPoint, [(c, numbers.get(c, ogr.OFTString)) for c in SITE_COLUMNS])
    file.StartTransaction()
    for points, values in inventory.cables:
        add_feature(cables, ORIGIN, points, values)
    for place, values in inventory.sites:
        add_feature(sites, ORIGIN, [place], values)
    file.CommitTransaction()
