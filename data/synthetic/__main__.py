"""Makes a synthetic plant with its grids. `python3 -m data.synthetic data/sample` remakes the sample."""

import argparse
from pathlib import Path

from .files import write_grids, write_network
from .inventory import write_inventory


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--areas", type=int, default=1, help="exchange areas, of about 2,000 cables each")
    parser.add_argument("--seed", type=int, default=46)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    write_network(arguments.folder / "network.gpkg", arguments.areas, arguments.seed)
    if arguments.areas == 1:
        write_inventory(arguments.folder / "inventory.gpkg", arguments.seed)
    write_grids(arguments.folder, arguments.areas, arguments.seed)


main()
