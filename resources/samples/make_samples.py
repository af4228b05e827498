#!/usr/bin/env python3
"""Writes the two bundled samples, bracket.obj and house.obj, beside this script."""
import math
from pathlib import Path
from typing import Callable, Sequence

Flat = tuple[float, float]
Point = tuple[float, float, float]
Loop = list[Flat]
Lift = Callable[[Flat], Point]


def turn(a: Flat, b: Flat, c: Flat) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def sides(loop: Loop) -> list[tuple[Flat, Flat]]:
    return list(zip(loop, loop[1:] + loop[:1]))


def wound(loop: Loop, sign: int) -> Loop:
    return loop if sign * sum(turn((0, 0), a, b) for a, b in sides(loop)) > 0 else loop[::-1]


def opens_towards(loop: Loop, i: int, point: Flat) -> bool:
    before, here, after = loop[i - 1], loop[i], loop[(i + 1) % len(loop)]
    inside = turn(before, here, point) > 1e-9, turn(here, after, point) > 1e-9
    return all(inside) if turn(before, here, after) > 0 else any(inside)


def bridged(outline: Loop, holes: Sequence[Loop]) -> Loop:
    """Joins each hole to the outline by the shortest cut that meets nothing."""
    loop, inner = wound(outline, 1), [wound(hole, -1) for hole in holes]
    for hole in inner:
        walls = [side for other in [loop, *inner] for side in sides(other)]
        cuts = sorted((math.dist(p, q), i, j) for i, p in enumerate(loop) for j, q in enumerate(hole))
        i, j = next(
            (i, j) for _, i, j in cuts
            if opens_towards(loop, i, hole[j]) and opens_towards(hole, j, loop[i]) and not any(
                turn(loop[i], hole[j], a) * turn(loop[i], hole[j], b) <= 0
                and turn(a, b, loop[i]) * turn(a, b, hole[j]) < 0 for a, b in walls))
        loop = loop[:i + 1] + hole[j:] + hole[:j + 1] + loop[i:]
    return loop


def triangles(outline: Loop, holes: Sequence[Loop]) -> list[Loop]:
    """Clips the smallest ear until none is left."""
    loop, found = list(bridged(outline, holes)), []
    while len(loop) > 2:
        ears = [(loop[i - 1], loop[i], loop[(i + 1) % len(loop)], i) for i in range(len(loop))]
        a, b, c, i = next(
            (a, b, c, i) for a, b, c, i in sorted(ears, key=lambda ear: math.dist(ear[0], ear[2]))
            if turn(a, b, c) > 1e-9 and not any(
                min(turn(a, b, p), turn(b, c, p), turn(c, a, p)) > -1e-9 for p in loop if p not in (a, b, c)))
        found.append([a, b, c])
        del loop[i]
    return found


def arc(x: float, y: float, radius: float, start: float, end: float) -> Loop:
    steps = math.ceil(abs(end - start) / 7.5)
    angles = (math.radians(start + (end - start) * i / steps) for i in range(steps + 1))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def circle(x: float, y: float, radius: float) -> Loop:
    return arc(x, y, radius, 0, 360)[:-1]


def rectangle(left: float, right: float, bottom: float, top: float) -> Loop:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


# Each lays a drawing in a plane, so that anticlockwise faces +x, +y or +z. Y is up.
def at_x(x: float) -> Lift:
    return lambda p: (x, p[1], -p[0])


def at_y(y: float) -> Lift:
    return lambda p: (p[0], y, -p[1])


def at_z(z: float) -> Lift:
    return lambda p: (p[0], p[1], z)


class Model:
    def __init__(self, name: str, units: str, colours: dict[str, str]) -> None:
        self.name, self.colours = name, colours
        self.numbers: dict[str, int] = {}
        self.header = [f"# Epura's sample {name}", f"# Units: {units}", "# Up axis: Y", f"mtllib {name}.mtl"]
        self.lines: list[str] = []

    def part(self, name: str, material: str) -> None:
        self.lines += [f"o {name}", f"usemtl {material}"]

    def face(self, points: Sequence[Point]) -> None:
        keys = ["v " + " ".join(f"{round(x, 6) + 0.0:.9g}" for x in point) for point in points]
        numbers = [self.numbers.setdefault(key, len(self.numbers) + 1) for key in keys]
        self.lines.append("f " + " ".join(map(str, numbers)))

    def cap(self, lift: Lift, sign: int, outline: Loop, holes: Sequence[Loop] = ()) -> None:
        for triangle in triangles(outline, holes):
            self.face([lift(point) for point in triangle[::sign]])

    def band(self, low: Lift, high: Lift, path: Loop) -> None:
        """Faces to the right of the path."""
        for a, b in zip(path, path[1:]):
            self.face([low(a), low(b), high(b), high(a)])

    def tube(self, low: Lift, high: Lift, sign: int, loop: Loop) -> None:
        loop = wound(loop, sign)
        self.band(low, high, loop + loop[:1])

    def prism(self, low: Lift, high: Lift, outline: Loop, holes: Sequence[Loop] = ()) -> None:
        self.cap(low, -1, outline, holes)
        self.cap(high, 1, outline, holes)
        self.tube(low, high, 1, outline)
        for hole in holes:
            self.tube(low, high, -1, hole)

    def box(self, x: Flat, y: Flat, z: Flat) -> None:
        self.prism(at_z(z[0]), at_z(z[1]), rectangle(*x, *y))

    def write(self, folder: Path) -> None:
        (folder / f"{self.name}.obj").write_text("\n".join([*self.header, *self.numbers, *self.lines, ""]))
        materials = "".join(f"newmtl {name}\nKd {values}\n" for name, values in self.colours.items())
        (folder / f"{self.name}.mtl").write_text(materials)


def bracket() -> Model:
    """One closed solid: a base with a slot and two holes, an upright with a bored boss, and a rib."""
    model = Model("bracket", "millimetres", {"steel": "0.56 0.68 0.8"})
    model.part("Bracket", "steel")
    bottom, top, counterbore = at_y(0), at_y(12), at_y(8)
    back, front, boss_end = at_z(0), at_z(14), at_z(22)

    nose = [(-60.0, -14.0), *arc(-46, -66, 14, 180, 270), *arc(46, -66, 14, 270, 360), (60, -14)]
    slot = arc(-38, -34, 6, 0, 180) + arc(-38, -62, 6, 180, 360)
    holes = [circle(38, y, 4.5) for y in (-34, -62)]
    sinks = [circle(38, y, 8) for y in (-34, -62)]
    footprint = [(60.0, -14.0), (60, 0), (-60, 0), (-60, -14)]
    model.cap(bottom, -1, nose + footprint[1:3], [slot, *holes])
    model.cap(top, 1, nose + [(5, -14), (5, -68), (-5, -68), (-5, -14)], [slot, *sinks])
    model.band(bottom, top, [footprint[2], *nose, footprint[1]])
    model.tube(bottom, top, -1, slot)
    for hole, sink in zip(holes, sinks):
        model.tube(bottom, counterbore, -1, hole)
        model.cap(counterbore, 1, sink, [hole])
        model.tube(counterbore, top, -1, sink)

    tangent = math.degrees(math.atan2(-54, 60) + math.acos(28 / math.hypot(60, 54)))
    shoulders = [(60.0, 12.0), *arc(0, 66, 28, tangent, 180 - tangent), (-60, 12)]
    boss, bore = circle(0, 66, 21), circle(0, 66, 13)
    model.cap(back, -1, shoulders + [(-60, 0), (60, 0)], [bore])
    model.cap(front, 1, shoulders + [(-5, 12), (-5, 41), (5, 41), (5, 12)], [boss])
    model.band(back, front, shoulders)
    model.tube(front, boss_end, 1, boss)
    model.cap(boss_end, 1, boss, [bore])
    model.tube(back, boss_end, -1, bore)

    rib = [(-14.0, 41.0), (-68, 12), (-14, 12)]
    model.cap(at_x(-5), -1, rib)
    model.cap(at_x(5), 1, rib)
    model.band(at_x(-5), at_x(5), rib[:2])
    return model


def add_window(model: Model, plane: Callable[[float], Lift], middle: float, opening: Loop) -> None:
    (left, bottom), _, (right, top), _ = opening
    count = max(1, round((right - left) / 0.75))
    step = (right - left - 0.07) / count
    panes = [rectangle(left + 0.07 + i * step, left + (i + 1) * step, bottom + 0.07, top - 0.07)
             for i in range(count)]
    model.part("Windows", "frame")
    model.prism(plane(middle - 0.04), plane(middle + 0.04), opening, panes)
    model.part("Glass", "glass")
    for pane in panes:
        model.cap(plane(middle), 1, pane)


def add_outer_walls(model: Model) -> None:
    """One shell 0.3 thick, so that the corners have no seams."""
    door = rectangle(0.5, 1.5, 0.45, 2.55)
    south = [rectangle(-4, -1.6, 1.1, 2.55), rectangle(2.8, 4.2, 1.3, 2.55), door]
    north = [rectangle(-4, -2.6, 1.3, 2.55), rectangle(0.6, 1.4, 1.7, 2.55), rectangle(2.8, 4.2, 1.3, 2.55)]
    attic = rectangle(-0.7, 0.7, 3.6, 4.6)
    east = [rectangle(-2.5, -1.1, 1.3, 2.55), rectangle(1.1, 2.5, 1.3, 2.55), attic]
    west = [rectangle(-1.5, 1.5, 0.6, 2.55), attic]

    def gable(half: float) -> Loop:
        return [(-half, 0.4), (half, 0.4), (half, 3.2), (0, 3.2 + 0.75 * half), (-half, 3.2)]

    model.part("Walls", "render")
    for sign, long_side, end in ((1, south, east), (-1, north, west)):
        model.cap(at_z(3.5 * sign), sign, rectangle(-5, 5, 0.4, 3.2), long_side)
        model.cap(at_z(3.2 * sign), -sign, rectangle(-4.7, 4.7, 0.4, 3.2), long_side)
        model.cap(at_x(5 * sign), sign, gable(3.5), end)
        model.cap(at_x(4.7 * sign), -sign, gable(3.2), end)
        for opening in long_side:
            model.tube(at_z(3.2 * sign), at_z(3.5 * sign), -sign, opening)
        for opening in end:
            model.tube(at_x(4.7 * sign), at_x(5 * sign), -sign, opening)
    model.cap(at_y(0.4), -1, rectangle(-5, 5, -3.5, 3.5), [rectangle(-4.7, 4.7, -3.2, 3.2)])
    model.band(at_x(-5), at_x(5), gable(3.5)[2:])
    model.band(at_x(-4.7), at_x(4.7), gable(3.2)[:1:-1])

    for plane, middle, openings in ((at_z, 3.35, south[:2]), (at_z, -3.35, north),
                                    (at_x, 4.85, east), (at_x, -4.85, west)):
        for opening in openings:
            add_window(model, plane, middle, opening)
    model.part("Door", "door")
    model.prism(at_z(3.3), at_z(3.36), door)


def add_rooms(model: Model) -> None:
    def partition(start: float, end: float, doors: Sequence[float]) -> Loop:
        gaps = [p for x in doors for p in ((x, 0.4), (x, 2.45), (x + 0.85, 2.45), (x + 0.85, 0.4))]
        return [(start, 0.4), *gaps, (end, 0.4), (end, 3), (start, 3)]

    model.part("Partitions", "render")
    model.prism(at_x(-0.3), at_x(-0.18), partition(-3.2, 3.2, [-2.2]))
    model.prism(at_x(2.1), at_x(2.22), partition(-3.2, 3.2, [-2.2, 0.15]))
    model.prism(at_z(-1.32), at_z(-1.2), partition(-0.18, 2.1, [0.55]))
    model.prism(at_z(-0.06), at_z(0.06), partition(2.22, 4.7, []))
    model.part("Ceiling", "frame")
    model.box((-4.7, 4.7), (3, 3.15), (-3.2, 3.2))


def house() -> Model:
    """Four rooms and a hall under a pitched roof, with a porch and a chimney."""
    model = Model("house", "metres", {
        "render": "0.96 0.92 0.83", "stone": "0.62 0.62 0.6", "tile": "0.78 0.36 0.24", "frame": "1 1 1",
        "brick": "0.66 0.47 0.37", "door": "0.13 0.36 0.45", "glass": "0.35 0.6 0.8\nd 0.6"})
    model.part("Plinth", "stone")
    plan = [(-5.1, -3.6), (-0.5, -3.6), (-0.5, -5.4), (2.5, -5.4), (2.5, -3.6), (5.1, -3.6), (5.1, 3.6), (-5.1, 3.6)]
    model.prism(at_y(0), at_y(0.4), plan)
    model.box((0.1, 1.9), (0, 0.2), (5.4, 5.75))
    add_outer_walls(model)
    add_rooms(model)

    def pitched(middle: float, half: float, ridge: float) -> Loop:
        eaves = ridge - 0.75 * half
        under = [(middle - half, eaves), (middle, ridge), (middle + half, eaves)]
        return under + [(x, y + 0.2) for x, y in reversed(under)]

    model.part("Roof", "tile")
    model.prism(at_x(-5.4), at_x(5.4), pitched(0, 3.95, 5.825))
    model.part("Porch roof", "tile")
    model.prism(at_z(1.8), at_z(5.55), pitched(1, 1.75, 4.3))
    model.part("Porch", "frame")
    model.prism(at_z(5.08), at_z(5.28), [(-0.4, 2.9), (2.4, 2.9), (2.4, 3.25), (1, 4.3), (-0.4, 3.25)])
    for x in (-0.35, 2.19):
        model.box((x, x + 0.16), (0.4, 2.9), (5.1, 5.26))
    model.part("Chimney", "brick")
    model.prism(at_y(0.4), at_y(6.6), rectangle(-3, -2.1, 0.5, 1.2), [rectangle(-2.8, -2.3, 0.7, 1)])
    return model


if __name__ == "__main__":
    for sample in (bracket(), house()):
        sample.write(Path(__file__).parent)
