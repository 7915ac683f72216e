"""Seeded synthetic maps with every fault that makes one connected part bear on another."""

import math
import random

from support import box, cable, site

KINDS = [
    {"installation": "aerial", "shield": "none"},
    {"installation": "buried", "shield": "none"},
    {"installation": "buried", "shield_ohm_km": 2.0},
    {"installation": "aerial"},
]


class UntidyMap:
    """Small trees, close enough to cross each other. `wired` ones state their ends."""

    def __init__(self, seed, wired=False, exchanges=True, trees=14, width_m=2500):
        self.chance = random.Random(seed)
        self.wired = wired
        self.width_m = width_m
        self.cables, self.sites, self.nodes = [], [], []
        for number in range(trees):
            self.add_tree(number, exchanges and self.chance.random() < 0.75)
        for _ in range(2 * trees):
            self.add_fault()
        self.chance.shuffle(self.cables)
        self.chance.shuffle(self.sites)

    def near(self, place, least_m, most_m):
        angle, distance = self.chance.uniform(0, math.tau), self.chance.uniform(least_m, most_m)
        return round(place[0] + distance * math.cos(angle), 2), round(place[1] + distance * math.sin(angle), 2)

    def name(self, letter):
        """Some repeat, among the cables, among the sites and between the two."""
        if self.chance.random() < 0.25:
            return self.chance.choice(["A", "B", "A#2", "7"])
        return f"{letter}{len(self.cables)}-{len(self.sites)}"

    def add_cable(self, start, end, **fields):
        (start_name, a), (end_name, b) = start, end
        if self.wired and self.chance.random() < 0.9:
            spelt = self.chance.choice([start_name] * 12 + [start_name.upper(), "0", start_name + "x", None])
            fields |= {"from_node": spelt, "to_node": end_name}
        middle = self.near(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), 0, 20)
        self.cables.append(cable(self.name("C"), a, middle, b, **self.chance.choice(KINDS), **fields))

    def add_site(self, kind, node, away_m=0, **fields):
        place = self.near(node[1], away_m / 2, away_m)
        if self.wired and self.chance.random() < 0.4:
            fields["node"] = self.chance.choice([node[0], node[0], node[0].upper(), "0"])
        own = site(self.name("S"), kind, place, **fields)
        if self.wired and self.chance.random() < 0.2:
            own["id"] = node[0]
        if self.chance.random() < 0.15:
            half = self.chance.choice([4, 12, 70])
            own["wkt"] = box(place[0] - half, place[1] - half, place[0] + half, place[1] + half)
        self.sites.append(own)

    def add_tree(self, number, has_exchange):
        nodes = [(f"n{number}-0", self.near((0, 0), 0, self.width_m))]
        if has_exchange:
            self.add_site("exchange", nodes[0], 3)
        for index in range(1, self.chance.randint(2, 9)):
            name, place = self.chance.choice(nodes)
            nodes.append((f"n{number}-{index}", self.near(place, 30, self.chance.choice([150, 900]))))
            self.add_cable((name, self.near(place, 0, self.chance.choice([0, 0, 0, 0.9, 1.1, 6]))), nodes[-1])
            if self.chance.random() < 0.6:
                self.add_site("subscriber", nodes[-1], self.chance.choice([0, 9, 14, 110]), withstand_kv=1.5)
        self.nodes += nodes

    def add_fault(self):
        here, there = self.chance.sample(self.nodes, 2)
        fault = self.chance.randrange(7)
        if fault == 0:
            self.cables.append({**self.chance.choice(self.cables), "id": self.name("T")})
        elif fault == 1:
            self.add_cable(here, there, medium="fibre")
            self.add_site("remote", self.chance.choice([here, there]), 8)
        elif fault == 2:
            far = (f"f{len(self.cables)}", self.near(here[1], 200, 600))
            self.add_cable(here, far, **self.chance.choice([{"medium": "fibre"}, {"state": "abandoned"}]))
            self.add_site("subscriber", far, 8)
        elif fault == 3:
            self.add_site(self.chance.choice(["joint", "subscriber", "remote"]), ("lone", here[1]), 1500)
        elif fault == 4:
            start = (f"g{len(self.cables)}", self.near(here[1], 2, self.chance.choice([9, 700])))
            end = (f"h{len(self.cables)}", self.near(start[1], 50, 300))
            self.add_cable(start, end)
            self.add_site("subscriber", end)
        elif fault == 5 and math.dist(here[1], there[1]) < 900:
            self.add_cable(here, there)
        elif fault == 6:
            self.cables.append({"id": self.name("E"), "wkt": None})
