"""Checks Gauss' law in a run on triangles, from its VTK snapshots alone. Needs numpy and meshio.

    python3 examples/conservation.py RUN_FOLDER...

For the last snapshot of each folder it prints, in coulombs per metre, the largest charge on an inner vertex and the
largest difference between that charge and the electric flux out of the vertex. Then the mean speed of the electrons
and the sum of the charge on all vertices.
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

import meshio
import numpy as np

EPS0 = 8.8541878188e-12


def last_grid(series):
    name = ElementTree.parse(series).findall(".//DataSet")[-1].get("file")
    return meshio.read(series.parent / name), int(name[name.rindex("-") + 1 : -len(".vtu")])


def flux_and_charge(fields):
    """Both sides of Gauss' law at each vertex, and which vertices lie off the wall."""
    triangles = fields.cells_dict["triangle"]
    corners = fields.points[triangles]
    opposite = np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)
    area = np.cross(opposite[:, 0], opposite[:, 1])[:, 2] / 2
    # E is affine in a cell, so its value at the centroid gives its integral against a constant gradient exactly.
    outflow = EPS0 / 2 * np.cross(fields.cell_data["E"][0][:, None], opposite)[:, :, 2]
    flux = np.bincount(triangles.ravel(), outflow.ravel())
    charge = fields.point_data["charge_density"] * np.bincount(triangles.ravel(), np.repeat(area / 3, 3))
    sides = np.sort(np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=2).reshape(-1, 2), axis=1)
    edges, uses = np.unique(sides, axis=0, return_counts=True)
    return flux, charge, ~np.isin(np.arange(len(flux)), edges[uses == 1])


print(f"{'step':>8} {'largest q':>10} {'flux - q':>10} {'speed':>19} {'net charge':>11}")
for folder in map(Path, sys.argv[1:]):
    fields, step = last_grid(folder / "vtk/fields.pvd")
    electrons, _ = last_grid(folder / "vtk/particles-electron.pvd")
    flux, charge, inner = flux_and_charge(fields)
    speed = np.linalg.norm(electrons.point_data["velocity"], axis=1).mean()
    largest, worst = np.abs(charge[inner]).max(), np.abs(flux - charge)[inner].max()
    print(f"{step:8} {largest:10.2e} {worst:10.1e} {speed:19.12e} {charge.sum():11.1e}")
