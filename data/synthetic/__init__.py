"""Seeded, synthetic outside plant and hazard grids, for the sample and the benchmarks."""
