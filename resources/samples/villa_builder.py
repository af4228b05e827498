"""The sorts of thing that the villa is made of: storeys, walls with their openings, rooms and furniture."""
import math
from dataclasses import dataclass
from typing import Callable

from ifc_writer import DERIVED, Flat, IfcFile, Raw, Span, Value, word
from villa_fittings import Fittings

OUTER, INNER = 0.3, 0.12
STOREY = 3.0
EAVES, RIDGE_AT, PITCH = 2.6, 4.8, math.radians(30)
HEAD, INNER_HEAD = 2.25, 2.1
Maker = Callable[[], list[Raw]]


def roof_over(y: float) -> float:
    """The height of the roof's underside above the upper floor."""
    return EAVES + math.tan(PITCH) * (RIDGE_AT - abs(y - RIDGE_AT))


class Villa:
    def __init__(self) -> None:
        f = self.file = IfcFile()
        self.fittings = Fittings(f)
        self.concrete = f.style("Concrete", "c4c1ba")
        self.types: dict[str, tuple[Raw, Raw]] = {}
        units = [f.add("SIUnit", DERIVED, word(of + "UNIT"), None, word(name))
                 for of, name in (("LENGTH", "METRE"), ("AREA", "SQUARE_METRE"), ("PLANEANGLE", "RADIAN"))]
        project = f.rooted("Project", "Garden Villa", None, None, None, [f.context], f.add("UnitAssignment", units))
        origin = f.placement(None)
        site = f.rooted("Site", "Garden", None, origin, None, None, word("ELEMENT"), *[None] * 5)
        self.site = Level(self, site, origin, 0, None)
        self.placement = f.placement(origin)
        self.building = f.rooted("Building", "Villa", None, self.placement, None, None, word("ELEMENT"), *[None] * 3)
        f.link("Aggregates", project, site)
        f.link("Aggregates", site, self.building)

    def storey(self, name: str, height: float, ceiling: float | None) -> "Level":
        placement = self.file.placement(self.placement, (0, 0, height))
        storey = self.file.rooted("BuildingStorey", name, None, placement, None, None, word("ELEMENT"), height)
        self.file.link("Aggregates", self.building, storey)
        return Level(self, storey, placement, round(height / STOREY), ceiling)


@dataclass
class Level:
    """A storey, or the site. Heights count from it."""
    villa: Villa
    container: Raw
    placement: Raw
    number: int
    ceiling: float | None  # None where the rooms are open to the roof.

    def element(self, kind: str, name: str, items: list[Raw], *rest: Value, whole: Raw | None = None) -> Raw:
        f = self.villa.file
        made = f.rooted(kind, name, None, f.placement(self.placement), f.shape(items) if items else None, None, *rest)
        f.link("Aggregates" if whole else "ContainedInSpatialStructure", whole or self.container, made)
        return made

    def cut(self, element: Raw, solid: Raw) -> Raw:
        f = self.villa.file
        opening = f.rooted("OpeningElement", None, None, f.placement(self.placement), f.shape([solid]), None, None)
        f.rooted("RelVoidsElement", None, element, opening)
        return opening

    def typed(self, kind: str, name: str, make: Maker, placement: Raw, of_type: list[Value], own: list[Value],
              variant: str = "") -> Raw:
        """An occurrence of a type, which is made when its name first comes."""
        f, types = self.villa.file, self.villa.types
        if name + variant not in types:
            source = f.source(make())
            types[name + variant] = source, f.rooted(kind + "Type", name + variant, None, None, [source], None, None,
                                                     *of_type)
        source, its_type = types[name + variant]
        made = f.rooted(kind, name, None, placement, f.copy(source), None, *own)
        f.link("DefinesByType", its_type, made)
        f.link("ContainedInSpatialStructure", self.container, made)
        return made

    def put(self, name: str, make: Maker, at: Flat, quarter_turns: int, kind: str = "Furniture") -> None:
        placement = self.villa.file.placement(self.placement, (*at, 0), quarter_turns)
        self.typed(kind, name, make, placement, [word("NOTDEFINED")] * (2 if kind == "Furniture" else 1), [None])

    def rooms(self, *rooms: tuple[str, list[Flat]]) -> None:
        f = self.villa.file
        for count, (name, outline) in enumerate(rooms, 1):
            shape = f.shape([f.along_z(f.profile(outline), (0, self.ceiling or EAVES), None)])
            f.link("Aggregates", self.container, f.rooted(
                "Space", f"{self.number}.{count:02}", None, f.placement(self.placement), shape, name, word("ELEMENT"),
                word("INTERNAL"), None))

    def wall(self, axis: str, run: Span, face: float, outside: str = "") -> "Wall":
        """`face` is the lesser coordinate across it. An outer wall is told which way it looks."""
        f, across = self.villa.file, (face, face + (OUTER if outside else INNER))
        x, y = (run, across) if axis == "x" else (across, run)
        plaster = f.style("Lime plaster", "f3efe6")
        if self.ceiling is None:
            top = [y[1], *([RIDGE_AT] if y[0] < RIDGE_AT < y[1] else []), y[0]]
            side = [(y[0], 0), (y[1], 0), *((at, roof_over(at)) for at in top)]
            solid = f.along_x(f.profile(side), x, f.style("Larch", "c49a6c") if outside else plaster)
        else:
            solid = f.box(x, y, (0, STOREY if outside else self.ceiling), plaster)
        name = f"{outside.capitalize()} wall" if outside else "Partition"
        return Wall(self, self.element("Wall", name, [solid], None), axis, across, outside)

    def outer_walls(self, x: Span, y: Span) -> tuple["Wall", "Wall", "Wall", "Wall"]:
        between = (x[0] + OUTER, x[1] - OUTER)
        return (self.wall("x", between, y[0], "south"), self.wall("x", between, y[1] - OUTER, "north"),
                self.wall("y", y, x[0], "west"), self.wall("y", y, x[1] - OUTER, "east"))


@dataclass
class Wall:
    level: Level
    element: Raw
    axis: str
    across: Span
    outside: str

    def opening(self, run: Span, z: Span) -> Raw:
        x, y = (run, self.across) if self.axis == "x" else (self.across, run)
        return self.level.cut(self.element, self.level.villa.file.box(x, y, z))

    def placement(self, run: Span, sill: float, towards: str) -> Raw:
        """With y through the wall towards a point of the compass."""
        turns = ("north", "west", "south", "east").index(towards)
        at = ((run[0], self.across[0]), (self.across[1], run[0]), (run[1], self.across[1]),
              (self.across[0], run[1]))[turns]
        return self.level.villa.file.placement(self.level.placement, (*at, sill), turns)

    def door(self, run: Span, towards: str, hinge: str, name: str = "Door") -> "Wall":
        """`hinge` is at the "low" or the "high" end of its run, or at "both"."""
        villa, width, height = self.level.villa, run[1] - run[0], HEAD if self.outside else INNER_HEAD
        hand = "BOTH" if hinge == "both" else "LEFT" if (hinge == "low") == (towards in ("north", "west")) else "RIGHT"
        operation = word("DOUBLE_DOOR_SINGLE_SWING" if hand == "BOTH" else "SINGLE_SWING_" + hand)
        thickness = self.across[1] - self.across[0]
        door = self.level.typed(
            "Door", name, lambda: villa.fittings.door(width, height, thickness, hand, bool(self.outside)),
            self.placement(run, 0, towards), [word("DOOR"), operation, None, None], [height, width, None, None, None],
            f" {1000 * width:.0f}, " + ("double" if hand == "BOTH" else hand.lower()))
        villa.file.rooted("RelFillsElement", None, self.opening(run, (0, height)), door)
        return self

    def window(self, run: Span, sill: float, lights: int) -> "Wall":
        villa, width, height = self.level.villa, run[1] - run[0], HEAD - sill
        window = self.level.typed(
            "Window", "Window", lambda: villa.fittings.window(width, height, OUTER, lights),
            self.placement(run, sill, self.outside), [word("WINDOW"), word("NOTDEFINED"), None, None],
            [height, width, None, None, None], f" {1000 * width:.0f} x {1000 * height:.0f}")
        villa.file.rooted("RelFillsElement", None, self.opening(run, (sill, HEAD)), window)
        return self
