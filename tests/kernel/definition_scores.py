"""Scores how fully a sheet defines a part, against a CAD kernel's faces. Each score is a count and its total.

It cannot tell lettering from a feature, so no sheet of a lettered part reaches the total.
"""
import json
import re
import subprocess
import tempfile
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from scores import LEAST_DEGREES, NEAR_MM, cylinders_of, is_on
from tools import MILLIMETRES, epura, info

NUMBER = r"(\d+(?:\.\d+)?)"
HALF_ROUND = 170
LEAST_AREA = 0.5


def distinct(values):
    kept = []
    for value in sorted(values):
        if not kept or value - kept[-1] > NEAR_MM:
            kept.append(value)
    return kept


def is_among(value, values):
    return any(abs(value - other) < NEAR_MM for other in values)


def stated_radii(text, lengths, rounds):
    """Those that are lettered, those of slots whose width is, and the far side of a bend of stated thickness."""
    radii = [float(number) / 2 for number in re.findall("Ø" + NUMBER, text)]
    radii += [float(number) for number in re.findall(r"(?<![A-Za-z])R" + NUMBER, text)]
    radii += [one.radius for one in rounds if abs(one.degrees - 180) < 10 and is_among(2 * one.radius, lengths)]
    return radii + [one.radius for one in rounds for other in rounds
                    if one.degrees < 190 and is_among(other.radius, radii)
                    and is_on(one._replace(radius=other.radius), other)
                    and is_among(abs(one.radius - other.radius), lengths)]


def explained(dimension, text):
    """The points of a dimension whose places its lettered numbers really give."""
    numbers = [float(number) for number in re.findall(NUMBER, dimension["text"])]
    if not numbers or not dimension["along"] or not all(word in text for word in dimension["text"].split()):
        return []
    first, *others = dimension["points"]
    along = np.array(dimension["along"], float)
    if dimension["kind"] == "linear":
        span = along @ (others[0] - first)
        middle = [point for point in others[1:2] if np.allclose(along @ (point - first), span / 2, atol=NEAR_MM)]
        return [first, others[0], *middle] if len(along) == 1 and is_among(abs(span[0]), numbers) else []

    def is_given(point):
        offsets = abs(along @ (point - first))
        if dimension["kind"] != "pattern":
            return all(is_among(offset, [0, *numbers]) for offset in offsets)
        pitches = [number * half / 2 for number in numbers for half in range(2 * len(dimension["points"]))]
        return is_among(2 * np.linalg.norm(offsets), numbers) or all(is_among(offset, pitches) for offset in offsets)
    return [first, *filter(is_given, others)]


def positions(axis, planes, rounds, dimensions, radii):
    """Along an axis: the links of the largest group of places that are tied together, and the links needed."""
    across = [one for one in rounds
              if one.degrees > HALF_ROUND and abs(one.axis[axis]) < 1e-4 and abs(one.axis).max() > 0.99999]
    places = distinct([plane["point"][axis] for plane in planes
                       if abs(plane["normal"][axis]) > 0.999999 and plane["area"] > LEAST_AREA]
                      + [one.point[axis] for one in across])
    ties = [[point[axis] for point in one["points"]] for one in dimensions
            if any(abs(way[axis]) > 0.9999 for way in one["along"])]
    ties += [[one.point[axis] + side * one.radius for side in (-1, 0, 1)]
             for one in across if is_among(one.radius, radii)]
    groups = [[place] for place in places]
    for tie in ties:
        touched = [group for group in groups if any(abs(a - b) < 2 * NEAR_MM for a in group for b in tie)]
        groups = [group for group in groups if not any(group is one for one in touched)] + [sum(touched, []) + tie]
    most = max((sum(place in group for place in places) for group in groups), default=1)
    return max(most - 1, 0), max(len(places) - 1, 0)


def clashes(pdf):
    """Pairs of words that overlap, as Poppler finds them."""
    page = subprocess.run(["pdftotext", "-bbox", pdf, "-"], capture_output=True, text=True, check=True).stdout
    boxes = np.array(re.findall(r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)"', page), float)
    return sum((np.minimum(a[2:], b[2:]) - np.maximum(a[:2], b[:2]) > 0.4 * min(*(a[2:] - a[:2]), *(b[2:] - b[:2])))
               .all() for a, b in combinations(boxes, 2))


def score_sheet(model, truth, *flags):
    with tempfile.TemporaryDirectory() as name:
        svg, pdf, report, saved = (Path(name) / file for file in ("out.svg", "out.pdf", "out.json", "out.epura"))
        epura("sheet", model, "--dimension-units", "mm", *flags, "-o", svg, "--report", report,
              "--save", saved).check_returncode()
        epura("sheet", saved, "-o", pdf).check_returncode()
        text = "\n".join(element.text or "" for element in ElementTree.parse(svg).iter()
                         if element.tag.endswith("}text"))
        unit = MILLIMETRES[info(model)["units"]]
        dimensions = [{**one, "points": np.multiply(one["points"], unit)}
                      for one in json.loads(report.read_text())["dimensions"]]
        clashing = clashes(pdf)

    rounds = [one for one in cylinders_of(truth["cylinders"]) if one.degrees >= LEAST_DEGREES]
    honest = [{**one, "points": points} for one in dimensions if len(points := explained(one, text)) > 1]
    lengths = [abs((one["points"][1] - one["points"][0]) @ one["along"][0])
               for one in honest if one["kind"] == "linear"]
    radii, sizes = stated_radii(text, lengths, rounds), distinct([one.radius for one in rounds])
    return {"sizes": (sum(is_among(size, radii) for size in sizes), len(sizes)),
            "positions": np.sum([positions(axis, truth["planes"], rounds, honest, radii) for axis in range(3)], axis=0),
            "clashes": (clashing, 1)}
