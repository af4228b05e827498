#!/usr/bin/env python3
"""Writes the sample pavilion.obj beside this script. It has each kind of material that stills know."""
import math
from pathlib import Path

from make_samples import Model, Point, at_x, at_y, at_z, circle, rectangle

FLOOR, CEILING = 0.45, 3.45

MATERIALS = {
    "travertine": "0.84 0.8 0.72",
    "plaster": "0.94 0.93 0.91",
    "oak": "0.66 0.47 0.3\nKs 0.5 0.5 0.5\nNs 300",
    "linen": "0.72 0.28 0.18",
    "lawn": "0.36 0.45 0.24",
    "hedge": "0.22 0.33 0.18",
    "water": "0.06 0.14 0.17\nKs 0.5 0.5 0.5\nNs 1000",
    "steel": "0.2 0.21 0.23\nKs 0.5 0.5 0.5\nNs 400",
    "bronze": "0.92 0.74 0.5\nPm 1\nPr 0.2",
    "glass": "0.7 0.86 0.86\nd 0.2",
    "globe": "0.9 0.9 0.9\nKe 420 260 120",
    "lantern": "0.9 0.9 0.9\nKe 900 560 250",
}


def add_ball(model: Model, middle: Point, radius: float, rings: int) -> None:
    def point(ring: int, step: int) -> Point:
        down, turn = math.pi * ring / rings, math.pi * step / rings
        level = radius * math.sin(down)
        return (middle[0] + level * math.sin(turn), middle[1] + radius * math.cos(down),
                middle[2] + level * math.cos(turn))

    for ring in range(rings):
        for step in range(2 * rings):
            corners = [point(ring, step), point(ring + 1, step), point(ring + 1, step + 1), point(ring, step + 1)]
            model.face({0: corners[:3], rings - 1: corners[:2] + corners[3:]}.get(ring, corners))


def add_garden(model: Model) -> None:
    model.part("Lawn", "lawn")
    model.box((-30, 30), (-0.05, 0), (-12, 34))
    model.part("Hedges", "hedge")
    model.box((-30, 30), (0, 2.2), (-12, -11))
    for x in (-30.0, 29.0):
        model.box((x, x + 1), (0, 2.2), (-11, 34))
    model.part("Terrace", "travertine")
    model.prism(at_y(0), at_y(FLOOR), rectangle(-10, 8, -9, 4), [rectangle(-9, 1, -8.4, -4.4)])
    for step in (1, 2):
        model.box((3, 7), (0, FLOOR - 0.15 * step), (8.6 + 0.4 * step, 9 + 0.4 * step))
    for slab in range(12):
        model.box((4, 6), (0, 0.03), (10 + 1.1 * slab, 10.95 + 1.1 * slab))
    model.part("Pool", "water")
    model.box((-9, 1), (0, FLOOR - 0.06), (4.4, 8.4))
    model.part("Sculpture", "bronze")
    add_ball(model, (-6.5, FLOOR + 0.6, 6.4), 0.7, 16)
    places = [(x, 10.5 + 3.3 * row) for x in (3.5, 6.5) for row in range(4)]
    model.part("Bollards", "steel")
    for x, z in places:
        model.box((x - 0.04, x + 0.04), (0, 0.7), (z - 0.04, z + 0.04))
        model.box((x - 0.05, x + 0.05), (0.78, 0.8), (z - 0.05, z + 0.05))
    model.part("Lanterns", "lantern")
    for x, z in places:
        model.box((x - 0.03, x + 0.03), (0.7, 0.78), (z - 0.03, z + 0.03))


def add_building(model: Model) -> None:
    model.part("Roof", "plaster")
    model.box((-7.5, 7.5), (CEILING, CEILING + 0.3), (-4, 3.8))
    model.part("Walls", "plaster")
    model.box((-6, 2), (FLOOR, CEILING), (-3.3, -3))
    model.box((-6.3, -6), (FLOOR, CEILING), (-3.3, 2))
    model.part("Screen wall", "oak")
    model.box((-1, 4), (FLOOR, CEILING), (-1.7, -1.5))
    model.part("Columns", "steel")
    for x in (-6.9, -2.3, 2.3, 6.9):
        model.prism(at_y(FLOOR), at_y(CEILING), circle(x, -3.2, 0.07)[::3])
    for plane, middle, start, end, count in ((at_z, 2, -6, 6, 6), (at_x, 6, -2, 3, 3), (at_z, -3, 2, 6, 2)):
        width = (end - start) / count
        panes = [rectangle(start + i * width + 0.025, start + (i + 1) * width - 0.025, FLOOR + 0.05, CEILING - 0.05)
                 for i in range(count)]
        model.part("Window frames", "steel")
        model.prism(plane(middle - 0.04), plane(middle + 0.04), rectangle(start, end, FLOOR, CEILING), panes)
        model.part("Glass", "glass")
        for pane in panes:
            model.prism(plane(middle - 0.005), plane(middle + 0.005), pane)


def add_furniture(model: Model) -> None:
    model.part("Table", "oak")
    model.box((0.2, 3.4), (FLOOR + 0.7, FLOOR + 0.75), (-0.4, 0.6))
    for x in (0.5, 3.04):
        model.box((x, x + 0.06), (FLOOR, FLOOR + 0.7), (-0.3, 0.5))
    model.part("Sofa", "linen")
    model.box((-5.2, -2.4), (FLOOR, FLOOR + 0.42), (-2.6, -1.9))
    model.box((-5.2, -2.4), (FLOOR, FLOOR + 0.8), (-2.85, -2.6))
    globes = [(0.8, 0.1), (1.8, 0.1), (2.8, 0.1), (-3.8, -1)]
    model.part("Cords", "steel")
    for x, z in globes:
        model.box((x - 0.005, x + 0.005), (2.66, CEILING), (z - 0.005, z + 0.005))
    model.part("Globes", "globe")
    for x, z in globes:
        add_ball(model, (x, 2.5, z), 0.16, 8)


if __name__ == "__main__":
    pavilion = Model("pavilion", "metres", MATERIALS)
    for add in (add_garden, add_building, add_furniture):
        add(pavilion)
    pavilion.write(Path(__file__).parent)
