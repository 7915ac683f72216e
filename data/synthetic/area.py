"""One synthetic exchange area: a small town, six country roads, and the farms along them."""

import math
import random
from dataclasses import dataclass, field, replace

Point = tuple[float, float]

RADIUS_M = 5800.0


@dataclass(frozen=True)
class Build:
    installation: str
    shield: str
    insulation: str
    pairs: int
    conductor_mm: float
    environment: str


@dataclass
class Cable:
    id: str
    build: Build
    points: list[Point]


@dataclass
class Site:
    id: str
    kind: str
    place: Point
    earth_ohm: float | None = None
    spd: bool = False
    withstand_kv: float | None = None


def step(start: Point, heading: float, length_m: float) -> Point:
    return start[0] + length_m * math.cos(heading), start[1] + length_m * math.sin(heading)


@dataclass
class Area:
    """About 2,000 cables and 500 lines, in metres from the exchange. Every id starts with `prefix`."""

    prefix: str
    seed: int
    radius_m: float = RADIUS_M
    upkeep: float = 1  # over 1, more is buried, shielded and protected
    cables: list[Cable] = field(default_factory=list)
    sites: list[Site] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._random = random.Random(self.seed)
        self._land: dict[tuple[int, int], int] = {}
        self._counts: dict[str, int] = {}
        self._add_site("X", "exchange", (0, 0), earth_ohm=1)
        self._lanes: list[tuple[Point, float, int]] = []
        for number, (start, heading) in enumerate(self._town()):
            self._road(start, heading, number)
        for number, (start, heading, road) in enumerate(self._lanes):
            self._lane(start, heading, 100 + number, road)

    def _id(self, letter: str) -> str:
        self._counts[letter] = self._counts.get(letter, 0) + 1
        return f"{self.prefix}{letter}{self._counts[letter]}"

    def _add_site(
        self,
        letter: str,
        kind: str,
        place: Point,
        earth_ohm: float | None = None,
        spd: bool = False,
        withstand_kv: float | None = None,
    ) -> None:
        self.sites.append(Site(self._id(letter), kind, place, earth_ohm, spd, withstand_kv))

    def _span(self, start: Point, heading: float, length_m: float, build: Build) -> Point:
        end = step(start, heading, length_m)
        bend = step(start, heading + self._random.uniform(-0.05, 0.05), length_m / 2)
        self.cables.append(
            Cable(self._id("C"), build, [start, bend, end] if build.installation == "buried" else [start, end])
        )
        return end

    def _claim(self, place: Point, owner: int, parent: int) -> bool:
        """Keep routes apart, as fields and fences do. False where another route already runs."""
        holder = self._land.setdefault((round(place[0] / 150), round(place[1] / 150)), owner)
        return holder in (owner, parent) and math.hypot(*place) < self.radius_m

    def _town(self) -> list[tuple[Point, float]]:
        """An avenue of lead-sheathed feeder with side streets. Returns where the country roads leave."""
        avenue = self._random.uniform(0.1, 0.5)
        exits = []
        for heading in (avenue, avenue + math.pi):
            corner: Point = (0, 0)
            for block in range(6):
                environment = ("high_rise", "urban", "urban")[block] if block < 3 else "suburban"
                feeder = Build("buried", "lead", "paper", (900, 600, 400)[block // 2], 0.5, environment)
                corner = self._span(corner, heading, 60 if block == 0 else 115, feeder)
                for side in (1, -1):
                    end = self._street(corner, heading + side * math.pi / 2, 11 - block, block)
                    if block == 2:
                        exits.append((end, heading + side * 1.1))
            self._add_site("J", "joint", corner, earth_ohm=self._random.randint(8, 15))
            exits.append((corner, heading))
        return exits

    def _street(self, start: Point, heading: float, spans: int, block: int) -> Point:
        build = Build(
            "buried" if block < 3 else "aerial", "aluminium", "plastic", 100, 0.4, "urban" if block < 2 else "suburban"
        )
        for _ in range(spans):
            start = self._span(start, heading, self._random.uniform(38, 48), build)
            self._claim(start, -1, -1)
            for side in (1, -1):
                if self._random.random() < 0.72:
                    drop = replace(build, installation="aerial", shield="none", pairs=2, conductor_mm=0.65)
                    house = self._span(
                        start, heading + side * self._random.uniform(1.2, 1.9), self._random.uniform(16, 30), drop
                    )
                    self._add_site("S", "subscriber", house, withstand_kv=self._random.choice([1.5, 1.5, 6]))
        return start

    def _road(self, place: Point, heading: float, number: int) -> None:
        """Buried out of town, then shielded on poles, then bare on poles. One road has a remote half way."""
        buried_m = self._random.uniform(400, 1500) * self.upkeep
        shielded_m = buried_m + self._random.uniform(900, 2600) * self.upkeep
        bearing, turn, along_m, next_lane_m, side = heading, 0.0, 0.0, 500.0, 1
        build = Build("buried", "aluminium", "plastic", 200, 0.51, "rural")
        for span in range(95):
            wanted = build
            if along_m > shielded_m:
                wanted = Build("aerial", "none", "plastic", 20, 0.65, "rural")
            elif along_m > buried_m:
                wanted = Build("aerial", "aluminium", "plastic", 50, 0.64, "rural")
            if wanted != build:
                self._add_site("J", "joint", place, self._random.randint(12, 45), spd=self._random.random() < 0.6)
            elif number == 0 and span == 50:
                self._add_site("R", "remote", place, earth_ohm=10)
            build = wanted
            turn = 0.85 * turn + self._random.gauss(0, 0.035) + 0.02 * (bearing - heading)
            heading += turn
            length_m = self._random.uniform(50, 65)
            if not self._claim(step(place, heading, length_m), number, -1):
                break
            place = self._span(place, heading, length_m, build)
            along_m += length_m
            if along_m > next_lane_m:
                side = -side
                self._lanes.append((place, heading + side * self._random.uniform(1.1, 1.7), number))
                next_lane_m = along_m + self._random.uniform(220, 480)
            elif self._random.random() < 0.1:
                self._farm(place, heading - side * 1.5)
        self._farm(place, heading)

    def _lane(self, place: Point, heading: float, number: int, road: int) -> None:
        installation = "buried" if self._random.random() < 0.3 * self.upkeep else "aerial"
        build = Build(installation, "none", "plastic", 10, 0.65, "rural")
        for span in range(self._random.randint(3, 17)):
            heading += self._random.gauss(0, 0.13)
            length_m = self._random.uniform(50, 70)
            if not self._claim(step(place, heading, length_m), number, road if span < 4 else number):
                break
            place = self._span(place, heading, length_m, build)
            if self._random.random() < 0.14:
                self._farm(place, heading + self._random.choice([-1.4, 1.4]))
        self._farm(place, heading)

    def _farm(self, pole: Point, heading: float) -> None:
        drop = Build("aerial", "none", "plastic", 2, 0.9, "rural")
        house = self._span(pole, heading, self._random.uniform(35, 90), drop)
        protected = self._random.random() < 0.3 * self.upkeep
        self._add_site(
            "S",
            "subscriber",
            house,
            self._random.randint(20, 80) if protected else None,
            protected,
            self._random.choice([None, None, None, 6, 6, 1.5]),
        )
