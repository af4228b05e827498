"""The villa's doors, windows and furniture, each in coordinates of its own.

A door or a window has x along its wall, from its jamb, and y through the wall. A piece of furniture stands with the
middle of its back at the origin, and faces y.
"""
import math

from ifc_writer import Flat, IfcFile, Raw, Span, corners

LINING = 0.04
FRAME = 0.06


def about(middle: float, size: float) -> Span:
    return middle - size / 2, middle + size / 2


def oval(y: float, width: float, length: float, power: float = 2) -> list[Flat]:
    """A superellipse about x = 0. A higher power makes it squarer."""
    def bulge(cosine: float) -> float:
        return math.copysign(abs(cosine) ** (2 / power), cosine) / 2
    angles = [math.radians(degrees) for degrees in range(0, 360, 15)]
    return [(round(width * bulge(math.cos(a)), 3), round(y + length * bulge(math.sin(a)), 3)) for a in angles]


class Fittings:
    def __init__(self, file: IfcFile) -> None:
        self.file = file
        self.oak = file.style("Oak", "c9a272")
        self.paint = file.style("White paint", "f5f3ee")
        self.metal = file.style("Dark metal", "3b4045")
        self.glass = file.style("Glass", "a9cbdc", 0.7)
        self.cloth = file.style("Wool", "7d93a0")
        self.china = file.style("China", "fbfbfb")
        self.stone = file.style("Limestone", "cfc9bc")

    def door(self, width: float, height: float, wall: float, hinges: str, outer: bool) -> list[Raw]:
        """It opens towards y. `hinges` is LEFT, RIGHT or BOTH. An outer door with two leaves is glazed."""
        f, clear, top = self.file, (LINING, width - LINING), height - LINING
        depth = (wall - 0.12, wall)
        lining = [(0, 0), (clear[0], 0), (clear[0], top), (clear[1], top), (clear[1], 0), (width, 0), (width, height),
                  (0, height)]
        items = [f.along_y(f.profile(lining), depth, self.metal if outer else self.paint)]
        leaves = {"LEFT": [(clear, 1)], "RIGHT": [(clear, 0)],
                  "BOTH": [((clear[0], width / 2 - 0.002), 1), ((width / 2 + 0.002, clear[1]), 0)]}[hinges]
        for x, free in leaves:
            y = (wall - 0.04, wall)
            if hinges == "BOTH":
                pane = (x[0] + 0.11, x[1] - 0.11), (0.2, top - 0.11)
                stiles = f.profile(corners(x, (0, top)), [corners(*pane)])
                items += [f.along_y(stiles, y, self.metal if outer else self.oak),
                          f.box(pane[0], about(wall - 0.02, 0.01), pane[1], self.glass)]
            else:
                items.append(f.box(x, y, (0, top), self.oak))
            grip = about(x[free] + (-0.055 if free else 0.055), 0.03)
            items += [f.box(grip, about(at, 0.04), (0.98, 1.12), self.metal) for at in (y[0] - 0.02, y[1] + 0.02)]
        return items

    def window(self, width: float, height: float, wall: float, lights: int) -> list[Raw]:
        """The outside is towards y."""
        f, pitch, y = self.file, (width - FRAME) / lights, wall - 0.13
        panes = [((FRAME + i * pitch, (i + 1) * pitch), (FRAME + 0.03, height - FRAME)) for i in range(lights)]
        frame = f.profile(corners((0, width), (0.03, height)), [corners(*pane) for pane in panes])
        return [f.along_y(frame, about(y, 0.07), self.metal),
                f.box((0, width), (0, wall + 0.05), (0, 0.03), self.stone),
                *(f.box(x, about(y, 0.02), z, self.glass) for x, z in panes)]

    def legs(self, x: Span, y: Span, height: float) -> list[Raw]:
        return [self.file.box(about(u, 0.04), about(v, 0.04), (0, height), self.oak) for u, v in corners(x, y)]

    def table(self, width: float, depth: float, height: float) -> list[Raw]:
        return [self.file.box(about(0, width), (0, depth), (height - 0.04, height), self.oak),
                *self.legs(about(0, width - 0.12), (0.06, depth - 0.06), height - 0.04)]

    def chair(self) -> list[Raw]:
        side = [(0, 0.42), (0.44, 0.42), (0.44, 0.46), (0.04, 0.46), (0.04, 0.84), (0, 0.84)]
        return [self.file.along_x(self.file.profile(side), about(0, 0.44), self.oak),
                *self.legs(about(0, 0.38), (0.03, 0.41), 0.42)]

    def sofa(self, seats: int) -> list[Raw]:
        f, inner = self.file, seats * 0.32
        outer = inner + 0.14
        arms = [(-outer, 0), (outer, 0), (outer, 0.85), (inner, 0.85), (inner, 0.2), (-inner, 0.2), (-inner, 0.85),
                (-outer, 0.85)]
        cushions = [about(0.64 * (i + 0.5) - inner, 0.62) for i in range(seats)]
        return [f.along_z(f.profile(arms), (0, 0.7), self.cloth),
                *(f.box(x, (0.2, 0.85), (0, 0.42), self.cloth) for x in cushions)]

    def bed(self, places: int) -> list[Raw]:
        f, x = self.file, about(0, 0.2 + 0.75 * places)
        pillows = [about(0.75 * (i + 0.5 - places / 2), 0.6) for i in range(places)]
        return [f.box(x, (0, 0.05), (0, 0.9), self.oak), f.box(x, (0.05, 2.05), (0, 0.45), self.paint),
                f.box(x, (0.7, 2.05), (0.45, 0.5), self.cloth),
                *(f.box(pillow, (0.14, 0.54), (0.45, 0.55), self.paint) for pillow in pillows)]

    def cupboard(self, width: float, depth: float, height: float) -> list[Raw]:
        return [self.file.box(about(0, width), (0, depth), (0, height), self.oak)]

    def counter(self, width: float) -> list[Raw]:
        return [self.file.box(about(0, width), (0, 0.58), (0, 0.86), self.paint),
                self.file.box(about(0, width), (0, 0.6), (0.86, 0.9), self.stone)]

    def cooker(self) -> list[Raw]:
        f = self.file
        return [f.box(about(0, 0.6), (0, 0.6), (0, 0.89), self.paint),
                *(f.along_z(f.centred("Circle", 0.09), (0.89, 0.9), self.metal, at)
                  for at in corners(about(0, 0.28), about(0.3, 0.28)))]

    def hollow(self, outline: list[Flat], bowl: list[Flat], z: Span, depth: float) -> list[Raw]:
        f = self.file
        return [f.along_z(f.profile(outline), (z[0], z[1] - depth), self.china),
                f.along_z(f.profile(outline, [bowl]), (z[1] - depth, z[1]), self.china)]

    def sink(self) -> list[Raw]:
        return self.hollow(corners(about(0, 0.8), (0, 0.6)), corners(about(0, 0.6), (0.12, 0.52)), (0, 0.9), 0.2)

    def basin(self) -> list[Raw]:
        return self.hollow(corners(about(0, 0.6), (0, 0.45)), oval(0.25, 0.46, 0.3), (0.68, 0.85), 0.12)

    def bath(self) -> list[Raw]:
        return self.hollow(corners(about(0, 1.8), (0, 0.8)), oval(0.4, 1.6, 0.62, 3), (0, 0.58), 0.42)

    def shower(self, width: float) -> list[Raw]:
        tray = self.hollow(corners(about(0, width), (0, 0.9)), corners(about(0, width - 0.1), (0.05, 0.85)), (0, 0.08),
                           0.04)
        return [*tray, self.file.box((0.65 - width / 2, width / 2), (0.87, 0.88), (0.08, 2), self.glass)]

    def toilet(self) -> list[Raw]:
        return [self.file.box(about(0, 0.42), (0, 0.18), (0, 0.8), self.china),
                *self.hollow(oval(0.43, 0.38, 0.5), oval(0.44, 0.26, 0.36), (0, 0.42), 0.15)]
