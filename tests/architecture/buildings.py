"""What the tests of buildings' drawings share. The cases are in metres with z up, but for inches.obj."""
import math
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "release"))
from program import SAMPLES, SVG, ProgramTest, box  # noqa: E402

CASES = Path(__file__).resolve().parent / "cases"
VILLA = SAMPLES / "villa.ifc"
HEADER = "# File units = meters\n# Z up\n"
PLAN = "--view top --floor 0"


def boxes(name, *corners):
    """One object of several boxes, each given by two corners."""
    return f"o {name}\n" + "".join(box(*each) for each in corners)


def walls_around(width, depth, low, high, thickness=0.2):
    """The corners of four walls, for boxes()."""
    return [((0, 0, low), (width, thickness, high)), ((0, depth - thickness, low), (width, depth, high)),
            ((0, thickness, low), (thickness, depth - thickness, high)),
            ((width - thickness, thickness, low), (width, depth - thickness, high))]


def on_page(view, point):
    x, y, _, w = np.array(view["model_to_page"]) @ (*point, 1)
    return x / w, y / w


def distance(point, start, end):
    point, start, end = map(np.array, (point, start, end))
    run = end - start
    return np.linalg.norm(point - start - np.clip(run @ (point - start) / max(run @ run, 1e-18), 0, 1) * run)


def segments(group):
    """Of its stroked paths. An arc counts as its chords."""
    for path in group.iter(SVG + "path"):
        if path.get("stroke") == "none":
            continue
        data = path.get("d")
        pieces = data.rstrip("Z").replace("L", "M").replace("A", "M").split("M")[1:]
        points = [tuple(map(float, piece.split()[-2:])) for piece in pieces]
        yield from zip(points, points[1:] + (points[:1] if data.endswith("Z") else []))


class BuildingTest(ProgramTest):
    def case(self, command, name, flags="", *more):
        return self.drawing(f"{command} --preset building {flags}", *more, CASES / f"{name}.obj")

    def pens_at(self, drawing, point, view=None):
        """The class and width of each line through the picture of a point of the model."""
        place = on_page(view or drawing.view, point)
        return {(group.get("class"), float(group.get("stroke-width")))
                for group in drawing.root.iter(SVG + "g") if group.get("stroke-width")
                if any(distance(place, *ends) < 0.01 for ends in segments(group))}

    def length_of(self, drawing, kind):
        """In metres."""
        lengths = (math.dist(*ends) for group in drawing.groups(kind) for ends in segments(group))
        return sum(lengths) / drawing.view["scale"] / 1000

    def sizes(self, drawing, view):
        return [each["text"] for each in drawing.report["dimensions"] if each["view"] == view]
