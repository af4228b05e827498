"""Runs the program under test, which the variable EPURA names, and measures what it writes."""
import json
import math
import os
import re
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "resources/samples"
EPURA = Path(os.environ.get("EPURA", ROOT / "build/release/epura")).resolve()
SVG = "{http://www.w3.org/2000/svg}"


def box(low, high, name=None):
    """A box as OBJ text, wound outwards."""
    corners = [[(low, high)[corner >> axis & 1][axis] for axis in range(3)] for corner in range(8)]
    faces = [(0, 4, 6, 2), (1, 3, 7, 5), (0, 1, 5, 4), (2, 6, 7, 3), (0, 2, 3, 1), (4, 5, 7, 6)]
    return ((f"o {name}\n" if name else "") + "".join("v {} {} {}\n".format(*corner) for corner in corners) +
            "".join("f " + " ".join(str(corner - 8) for corner in face) + "\n" for face in faces))


class Drawing:
    """An SVG file of straight lines, and the report that came with it."""

    def __init__(self, svg, report):
        self.root, self.report = ElementTree.fromstring(svg), report
        self.views = {view["name"]: view for view in report["views"]}
        self.view = report["views"][0]
        self.texts = [text.text for text in self.root.iter(SVG + "text")]
        self.classes = {group.get("class") for group in self.root.iter(SVG + "g")}

    def groups(self, line_class):
        return [group for group in self.root.iter(SVG + "g") if group.get("class") == line_class]

    def paths(self, line_class):
        return [path for group in self.groups(line_class) for path in group.iter(SVG + "path")]

    def polylines(self, line_class):
        for path in self.paths(line_class):
            for data in re.findall(r"M[^M]*", path.get("d")):
                points = [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", data)]
                yield points + points[:1] if data.endswith("Z") else points

    def length(self, line_class="visible"):
        """In real millimetres."""
        return sum(math.dist(*ends) for line in self.polylines(line_class)
                   for ends in zip(line, line[1:])) / self.view["scale"]

    def area(self, line_class):
        """In real square millimetres."""
        return abs(sum(a[0] * b[1] - a[1] * b[0] for ring in self.polylines(line_class)
                       for a, b in zip(ring, ring[1:]))) / 2 / self.view["scale"] ** 2

    def dimensions(self):
        return sorted(text.text for group in self.groups("dimension") for text in group.iter(SVG + "text"))


class ProgramTest(unittest.TestCase):
    """Each test has a folder of its own, with block.obj, 40 × 20 × 10 mm, and pair.obj, two cubes of 10 mm."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.write("block.obj", box((0, 0, 0), (40, 20, 10), "Block"))
        self.write("pair.obj", box((0, 0, 0), (10, 10, 10), "A") + box((20, 0, 0), (30, 10, 10), "B"))

    def write(self, name, text):
        (self.folder / name).write_text(text)

    def read(self, name):
        return (self.folder / name).read_text()

    def attempt(self, *arguments):
        environment = {key: value for key, value in os.environ.items() if not key.endswith("DISPLAY")}
        return subprocess.run([EPURA, *arguments], cwd=self.folder, env=environment, capture_output=True, text=True)

    def epura(self, command, *more):
        """The words of `command` are split at spaces, and those of `more` are not."""
        run = self.attempt(*command.split(), *more)
        self.assertEqual(run.returncode, 0, run.stderr)
        return run.stdout

    def answer(self, command, *more):
        return json.loads(self.epura(command + " --json", *more))

    def drawing(self, command, *more):
        self.epura(command + " -o out.svg --report report.json", *more)
        return Drawing(self.read("out.svg"), json.loads(self.read("report.json")))

    def assertClose(self, actual, expected, delta=1e-6):
        self.assertEqual(len(actual), len(expected))
        for found, wanted in zip(actual, expected):
            self.assertAlmostEqual(found, wanted, delta=delta, msg=f"{actual} is not {expected}")
