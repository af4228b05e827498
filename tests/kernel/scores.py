"""Scores what Epura makes of a model against a CAD kernel's truth. Each score is a count and its total."""
import json
import re
import tempfile
from collections import namedtuple
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from scipy.spatial import cKDTree

from tools import MILLIMETRES, epura

NEAR_MM = 0.011  # A sheet prints two decimals.
NEAR_SHARE = 1 / 600  # Of the part's size: both the mesh and the kernel's points are this coarse.
LEAST_DEGREES = 80

Cylinder = namedtuple("Cylinder", "radius point axis span degrees")


def is_on(one, other):
    return (abs(one.radius - other.radius) < NEAR_MM and abs(one.axis @ other.axis) > 0.9999
            and np.linalg.norm(np.cross(one.point - other.point, other.axis)) < 2 * NEAR_MM)


def cylinders_of(faces, unit=1):
    """Exporters split a hole into halves, so faces side by side on one cylinder count as one."""
    found = []
    for face in faces:
        start, end = unit * np.array(face["start"]), unit * np.array(face["end"])
        length = np.linalg.norm(end - start)
        if length < 0.1:
            continue
        axis = (end - start) / length
        new = Cylinder(unit * face["radius"], (start + end) / 2, axis, (start @ axis, end @ axis), face["degrees"])
        for place, old in enumerate(found):
            low, high = sorted((start @ old.axis, end @ old.axis))
            if is_on(new, old) and min(high, old.span[1]) - max(low, old.span[0]) > NEAR_MM:
                found[place] = old._replace(degrees=old.degrees + new.degrees)
                break
        else:
            found.append(new)
    return found


def score_cylinders(facts, truth):
    true, listed = cylinders_of(truth["cylinders"]), cylinders_of(facts["cylinders"], MILLIMETRES[facts["units"]])
    wanted = [cylinder for cylinder in true if cylinder.degrees >= LEAST_DEGREES]
    # Some exporters write true cylinders as splines, so a part with those cannot show what is invented.
    judged = [] if truth["has_free_form"] else [cylinder for cylinder in listed if cylinder.degrees >= LEAST_DEGREES]
    return {"cylinders": (sum(any(is_on(own, other) for own in listed) for other in wanted), len(wanted)),
            "invented": (sum(not any(is_on(own, other) for other in true) for own in judged), len(judged))}


def points_drawn(svg, line_class, step):
    """Spread evenly along the straight lines of a class."""
    lines = []
    for group in ElementTree.parse(svg).iter():
        for path in group if group.get("class") == line_class else []:
            corners = np.array(re.findall(r"[ML](\S+?) ([-\d.]+)", path.get("d")), float)
            corners = np.vstack([corners, corners[:1]]) if path.get("d").endswith("Z") else corners
            lines += zip(corners, corners[1:])
    if not lines:
        return np.zeros((0, 2))
    starts, ends = np.array(lines).transpose(1, 0, 2)
    reached = np.cumsum(np.linalg.norm(ends - starts, axis=1))
    places = np.arange(step / 2, reached[-1], step)
    line = np.searchsorted(reached, places)
    back = (reached[line] - places) / np.diff(reached, prepend=0)[line]
    return ends[line] + back[:, None] * (starts[line] - ends[line])


def score_edges(model, facts, truth):
    with tempfile.TemporaryDirectory() as name:
        svg, report = Path(name) / "view.svg", Path(name) / "report.json"
        epura("draw", model, "--up", "z", "--view", "isometric", "-o", svg, "--report", report).check_returncode()
        matrix = np.array(json.loads(report.read_text())["views"][0]["model_to_page"])[:2]
        matrix[:, :3] /= MILLIMETRES[facts["units"]]
        size = truth["size"] * np.linalg.norm(matrix[0, :3])
        thin = points_drawn(svg, "tangent", size / 1000)
        drawn = np.concatenate([points_drawn(svg, "visible", size / 1000), thin])

    def on_page(*kinds):
        return np.array(sum((truth[kind] for kind in kinds), [])).reshape(-1, 3) @ matrix[:, :3].T + matrix[:, 3]

    def near(points, others):
        return cKDTree(others).query(points)[0] < NEAR_SHARE * size

    sharp, tangent = on_page("sharp", "outline"), on_page("tangent")
    tangent = tangent[~near(tangent, sharp)]
    return {"sharp": (near(sharp, drawn).sum(), len(sharp)),
            "tangent": (near(tangent, thin).sum(), len(tangent)),
            "stray": ((~near(drawn, on_page("sharp", "outline", "tangent", "smooth"))).sum(), len(drawn))}
