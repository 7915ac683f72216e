"""Makes a synthetic plant with its grids. `python3 -m data.synthetic data/sample` remakes the sample."""

import argparse
from pathlib import Path

from .files import write_grids, write_network
from .inventory import write_inventory
from .region import write_region


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--areas", type=int, help="exchange areas, of about 2,000 cables each: 1, or 40 in a region")
    parser.add_argument("--region", action="store_true", help="make them uneven, and not a square of like ones")
    parser.add_argument("--seed", type=int, default=46)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    areas = arguments.areas or (40 if arguments.region else 1)
    if arguments.region:
        return write_region(arguments.folder, areas, arguments.seed)
    write_network(arguments.folder / "network.gpkg", areas, arguments.seed)
    if areas == 1:
        write_inventory(arguments.folder / "inventory.gpkg", arguments.seed)
    write_grids(arguments.folder, areas, arguments.seed)


main()
