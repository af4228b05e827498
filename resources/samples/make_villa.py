#!/usr/bin/env python3
"""Writes the sample villa.ifc beside this script: a house of two storeys, with its entrance to the south."""
from pathlib import Path

from ifc_writer import Point, Raw, Span, corners, word
from villa_builder import EAVES, INNER, STOREY, Level, Villa, roof_over
from villa_fittings import about

# The clear spans between the walls. The hall and the stair take the middle bay.
LENGTH, DEPTH = (0, 12), (0, 9.6)
WEST, HALL, EAST = (0.3, 5.3), (5.42, 7.62), (7.74, 11.7)
SOUTH, NORTH = (0.3, 4.7), (4.82, 9.3)
INSIDE = (WEST[0], EAST[1]), (SOUTH[0], NORTH[1])
CHIMNEY = (0.3, 0.9), (4.2, 4.7)
BESIDE_CHIMNEY = [(0.3, 0.3), (5.3, 0.3), (5.3, 4.7), (0.9, 4.7), (0.9, 4.2), (0.3, 4.2)]
STAIR_FOOT, SLAB, LAWN = 6.0, 0.25, -0.15
FACING_NORTH, FACING_WEST, FACING_SOUTH, FACING_EAST = range(4)


def ground_floor(villa: Villa, level: Level) -> None:
    south, north, west, east = level.outer_walls(LENGTH, DEPTH)
    south.window((1.3, 4.3), 0.45, 3).door((5.97, 7.07), "north", "high", "Front door").window((8.7, 10.7), 0.9, 2)
    north.window((1.3, 4.3), 1.05, 3).window((8.7, 10.7), 0.9, 2)
    west.door((1.6, 3.4), "west", "both", "Terrace door").window((5.4, 7.4), 0.45, 2)
    east.window((1.15, 2.15), 0.9, 1).window((3.5, 4.3), 1.05, 1)
    level.wall("y", INSIDE[1], WEST[1]).door((2.6, 4.1), "west", "both").door((4.95, 5.85), "west", "low")
    level.wall("y", INSIDE[1], HALL[1]).door((1.95, 2.85), "east", "high").door((3.25, 4.05), "east", "low") \
        .door((4.95, 5.85), "east", "low")
    level.wall("x", WEST, SOUTH[1]).opening((1.7, 3.9), (0, 2.25))
    level.wall("x", EAST, SOUTH[1])
    level.wall("x", EAST, 3.0)
    level.rooms(("Hall", corners(HALL, INSIDE[1])), ("Living room", BESIDE_CHIMNEY),
                ("Kitchen", corners(WEST, NORTH)), ("Study", corners(EAST, (0.3, 3.0))),
                ("Shower room", corners(EAST, (3.0 + INNER, 4.7))), ("Guest room", corners(EAST, NORTH)))

    put, make = level.put, villa.fittings
    put("Sofa", lambda: make.sofa(3), (2.8, 0.4), FACING_NORTH)
    put("Armchair", lambda: make.sofa(1), (5.1, 1.8), FACING_WEST)
    put("Low table", lambda: make.table(1.2, 0.6, 0.4), (2.8, 1.65), FACING_NORTH)
    put("Dining table", lambda: make.table(1.9, 0.9, 0.75), (2.4, 6.05), FACING_NORTH)
    for x in (1.8, 2.4, 3.0):
        put("Chair", make.chair, (x, 5.68), FACING_NORTH)
        put("Chair", make.chair, (x, 7.32), FACING_SOUTH)
    for x in (1.35, 4.25):
        put("Worktop", lambda: make.counter(2.1), (x, 9.3), FACING_SOUTH)
    put("Sink", make.sink, (2.8, 9.3), FACING_SOUTH, "SanitaryTerminal")
    for y in (8.4, 7.2):
        put("Short worktop", lambda: make.counter(0.6), (5.3, y), FACING_WEST)
    put("Cooker", make.cooker, (5.3, 7.8), FACING_WEST, "ElectricAppliance")
    put("Larder", lambda: make.cupboard(0.6, 0.6, 2.1), (5.3, 6.6), FACING_WEST)
    put("Bench", lambda: make.table(1.2, 0.35, 0.45), (5.42, 1.5), FACING_EAST)
    put("Desk", lambda: make.table(1.6, 0.7, 0.75), (9.7, 0.35), FACING_NORTH)
    put("Chair", make.chair, (9.7, 1.45), FACING_SOUTH)
    put("Bookcase", lambda: make.cupboard(2.4, 0.32, 2.1), (10.3, 3.0), FACING_SOUTH)
    put("Basin", make.basin, (9.2, 4.7), FACING_SOUTH, "SanitaryTerminal")
    put("Toilet", make.toilet, (10.15, 4.7), FACING_SOUTH, "SanitaryTerminal")
    put("Long shower", lambda: make.shower(1.58), (11.7, 3.91), FACING_WEST, "SanitaryTerminal")
    double_bed(villa, level, 11.7, 7.4, FACING_WEST)
    put("Wardrobe", lambda: make.cupboard(2, 0.6, 2.1), (10.7, 4.82), FACING_NORTH)


def upper_floor(villa: Villa, level: Level) -> None:
    south, north, west, east = level.outer_walls(LENGTH, DEPTH)
    south.window((1.3, 4.3), 0.9, 3).window((5.97, 7.07), 0.9, 1).window((8.7, 10.7), 0.9, 2)
    north.window((1.3, 4.3), 0.9, 3).window((5.97, 7.07), 0, 1).window((8.7, 10.7), 0.9, 2)
    west.door((1.6, 3.4), "east", "both", "Balcony door").window((5.4, 7.4), 0.9, 2)
    east.window((1.15, 2.15), 0.9, 1).window((5.6, 6.6), 0.9, 1)
    level.wall("y", INSIDE[1], WEST[1]).door((1.65, 2.45), "east", "high").door((3.65, 4.55), "west", "high") \
        .door((4.95, 5.85), "west", "low")
    level.wall("y", INSIDE[1], HALL[1]).door((3.65, 4.55), "east", "high").door((4.95, 5.85), "east", "low")
    level.wall("x", WEST, SOUTH[1])
    level.wall("x", EAST, SOUTH[1])
    level.wall("x", HALL, 2.6)
    level.wall("x", EAST, 7.3).door((7.9, 8.7), "north", "low")
    level.rooms(("Landing", corners(HALL, (2.6 + INNER, STAIR_FOOT))), ("Main bedroom", BESIDE_CHIMNEY),
                ("En suite", corners(HALL, (0.3, 2.6))), ("Bedroom 2", corners(WEST, NORTH)),
                ("Bedroom 3", corners(EAST, SOUTH)), ("Bathroom", corners(EAST, (4.82, 7.3))),
                ("Laundry", corners(EAST, (7.3 + INNER, 9.3))))

    put, make = level.put, villa.fittings
    double_bed(villa, level, 2.7, 4.7, FACING_SOUTH)
    put("Armchair", lambda: make.sofa(1), (2.8, 0.45), FACING_NORTH)
    put("Shower", lambda: make.shower(0.9), (5.87, 0.3), FACING_NORTH, "SanitaryTerminal")
    for at, facing in (((7.62, 0.85), FACING_WEST), ((10.1, 7.3), FACING_SOUTH)):
        put("Toilet", make.toilet, at, facing, "SanitaryTerminal")
    for at, facing in (((7.62, 1.9), FACING_WEST), ((9.3, 4.82), FACING_NORTH), ((10, 4.82), FACING_NORTH)):
        put("Basin", make.basin, at, facing, "SanitaryTerminal")
    put("Bath", make.bath, (11.7, 6.06), FACING_WEST, "SanitaryTerminal")
    for bed, desk, facing in (((0.3, 8.5), (3.7, 9.25), FACING_SOUTH), ((11.7, 3.9), (9.7, 0.35), FACING_NORTH)):
        south_side = facing == FACING_NORTH
        put("Single bed", lambda: make.bed(1), bed, FACING_WEST if south_side else FACING_EAST)
        put("Desk", lambda: make.table(1.6, 0.7, 0.75), desk, facing)
        put("Chair", make.chair, (desk[0], desk[1] + (1.1 if south_side else -1.1)), (facing + 2) % 4)
    put("Wardrobe", lambda: make.cupboard(2, 0.6, 2.1), (2.7, 4.82), FACING_NORTH)
    put("Wardrobe", lambda: make.cupboard(2, 0.6, 2.1), (7.74, 2.3), FACING_EAST)
    put("Sink", make.sink, (11.7, 8.9), FACING_WEST, "SanitaryTerminal")
    put("Short worktop", lambda: make.counter(0.6), (11.7, 8.2), FACING_WEST)


def double_bed(villa: Villa, level: Level, x: float, y: float, facing: int) -> None:
    level.put("Double bed", lambda: villa.fittings.bed(2), (x, y), facing)
    for aside in (-1.13, 1.13):
        at = (x, y + aside) if facing in (FACING_WEST, FACING_EAST) else (x + aside, y)
        level.put("Bedside table", lambda: villa.fittings.cupboard(0.45, 0.4, 0.45), at, facing)


def stair(villa: Villa, level: Level) -> None:
    """A dog-leg: up the east side of the hall to a half landing, and back along the west side."""
    f, oak, metal = villa.file, villa.fittings.oak, villa.fittings.metal
    risers, going, waist, rail = 9, 0.28, 0.2, 0.9
    rise, half, turn = STOREY / 2 / risers, STOREY / 2, STAIR_FOOT + (risers - 1) * going
    steps = [(i * going, (i + up) * rise) for i in range(risers) for up in (0, 1)][:-1]
    lower = [(STAIR_FOOT + run, z) for run, z in steps]
    lower += [(turn, half - waist), (turn + going, half - waist), (STAIR_FOOT + waist * going / rise, 0)]
    upper = [(turn - run, half + z) for run, z in steps] + [(STAIR_FOOT, STOREY - rise - waist), (turn, half - waist)]
    up, down = (HALL[1] - 1, HALL[1]), (HALL[0], HALL[0] + 1)
    whole = level.element("Stair", "Stair", [], word("HALF_TURN_STAIR"))
    for name, side, x in (("Lower flight", lower, up), ("Upper flight", upper, down)):
        level.element("StairFlight", name, [f.along_x(f.profile(side), x, oak)], *[None] * 4, word("STRAIGHT"),
                      whole=whole)
    landing = f.box(HALL, (turn, NORTH[1]), (half - waist, half), oak)
    level.element("Slab", "Half landing", [landing], word("LANDING"), whole=whole)

    east, west, guard = up[0] + 0.04, down[1] - 0.04, STAIR_FOOT - 0.05
    path: list[Point] = [(east, STAIR_FOOT, rise), (east, turn, half), (east, turn + 0.08, half),
                         (west, turn + 0.08, half + rise), (west, turn, half + rise), (west, STAIR_FOOT, STOREY),
                         (west, guard, STOREY), (HALL[1], guard, STOREY)]
    items = [f.styled(f.add("SweptDiskSolid", f.polyline([(x, y, z + rail) for x, y, z in path]), 0.02, None, None,
                            None), oak)]
    feet = [(x, start + way * (i + 0.5) * going, base + (i + 1) * rise, rail + rise / 2) for i in range(risers - 1)
            for x, start, way, base in ((east, STAIR_FOOT, 1, 0), (west, turn, -1, half))]
    feet += [(west + i * 0.24, guard, STOREY, rail) for i in range(5)]
    items += [f.box(about(x, 0.016), about(y, 0.016), (z, z + height), metal) for x, y, z, height in feet]
    level.element("Railing", "Balustrade", items, word("BALUSTRADE"), whole=whole)


def balcony(villa: Villa, level: Level) -> None:
    f, metal, x, y = villa.file, villa.fittings.metal, -1.44, (0.66, 4.34)
    level.element("Slab", "Balcony", [f.box((-1.5, 0), (0.6, 4.4), (-0.2, -0.02), villa.concrete)], word("FLOOR"))
    rail = [(0, y[0]), (0, y[0] + 0.04), (x + 0.04, y[0] + 0.04), (x + 0.04, y[1] - 0.04), (0, y[1] - 0.04), (0, y[1]),
            (x, y[1]), (x, y[0])]
    panes = [((x + 0.015, x + 0.025), (y[0] + 0.04, y[1] - 0.04)),
             *(((x + 0.04, 0), about(at, 0.01)) for at in (y[0] + 0.02, y[1] - 0.02))]
    posts = [f.box(about(x + 0.02, 0.04), about(at, 0.04), (-0.02, 1), metal) for at in (y[0] + 0.02, y[1] - 0.02)]
    level.element("Railing", "Balcony railing",
                  [f.along_z(f.profile(rail), (1, 1.04), metal), *posts,
                   *(f.box(*pane, (-0.02, 1), villa.fittings.glass) for pane in panes)], word("GUARDRAIL"))


def footing(villa: Villa) -> Raw:
    ring = villa.file.profile(corners((-0.15, 12.15), (-0.15, 9.75)), [corners((0.45, 11.55), (0.45, 9.15))])
    return villa.file.along_z(ring, (-0.8, -0.3), villa.concrete)


def structure(villa: Villa, ground: Level, upper: Level) -> None:
    f, concrete, metal = villa.file, villa.concrete, villa.fittings.metal
    ground.element("Slab", "Ground slab", [f.box(LENGTH, DEPTH, (-0.3, 0), concrete)], word("BASESLAB"))
    ground.element("Footing", "Strip footing", [footing(villa)], word("STRIP_FOOTING"))
    floor = upper.element("Slab", "Upper floor", [f.box(*INSIDE, (-SLAB, 0), concrete)], word("FLOOR"))
    upper.cut(floor, f.box(HALL, (STAIR_FOOT, NORTH[1]), (-SLAB, 0)))
    upper.cut(floor, f.box(*CHIMNEY, (-SLAB, 0)))

    roof, ridge, thick = upper.element("Roof", "Roof", [], word("GABLE_ROOF")), DEPTH[1] / 2, 0.28
    top = roof_over(ridge) + 0.9
    for name, edge in (("South slope", -0.6), ("North slope", DEPTH[1] + 0.6)):
        side = [(edge, roof_over(edge)), (ridge, roof_over(ridge)), (ridge, roof_over(ridge) + thick),
                (edge, roof_over(edge) + thick)]
        slope = upper.element("Slab", name, [f.along_x(f.profile(side), (-0.4, 12.4), f.style("Slate", "565e68"))],
                              word("ROOF"), whole=roof)
        if edge < 0:
            upper.cut(slope, f.box(*CHIMNEY, (EAVES, top)))
    stack = f.box(*CHIMNEY, (0, STOREY + top), f.style("Brick", "a5624a"))
    cap = f.box((0.25, 0.95), (4.15, 4.75), (STOREY + top, STOREY + top + 0.08), concrete)
    ground.element("Chimney", "Chimney", [stack, cap], None)

    ground.element("Slab", "Canopy", [f.box((5.12, 7.92), (-1.5, 0), (2.55, 2.7), metal)], word("ROOF"))
    for x in (5.32, 7.72):
        ground.element("Column", "Canopy post", [f.box(about(x, 0.1), about(-1.3, 0.1), (-0.02, 2.55), metal)], None)


def site(villa: Villa, level: Level) -> None:
    f, stone = villa.file, villa.fittings.stone
    lawn = level.element("GeographicElement", "Garden", [f.box((-5, 15), (-4.5, 12.5), (-1.2, LAWN),
                                                               f.style("Lawn", "93ab74"))], word("TERRAIN"))
    level.cut(lawn, f.box(LENGTH, DEPTH, (-0.3, LAWN)))
    level.cut(lawn, footing(villa))
    pavings: list[tuple[str, Span, Span, float]] = [
        ("Doorstep", (5.12, 7.92), (-1.5, 0), -0.02), ("Path", (5.82, 7.22), (-4.5, -1.5), LAWN + 0.02),
        ("Terrace", (-3.2, 0), (0.6, 8), -0.02)]
    for name, x, y, top in pavings:
        level.element("GeographicElement", name, [f.box(x, y, (LAWN, top), stone)], None)


def main() -> None:
    villa = Villa()
    ground, upper = villa.storey("Ground floor", 0, STOREY - SLAB), villa.storey("Upper floor", STOREY, None)
    ground_floor(villa, ground)
    upper_floor(villa, upper)
    stair(villa, ground)
    balcony(villa, upper)
    structure(villa, ground, upper)
    site(villa, villa.site)
    Path(__file__).with_name("villa.ifc").write_text(villa.file.finish("villa.ifc"))


if __name__ == "__main__":
    main()
