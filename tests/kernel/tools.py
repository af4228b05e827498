"""Runs the program, and the two that hold the CAD kernel."""
import json
import os
import subprocess
from pathlib import Path

EPURA = os.environ["EPURA"]
TOOLS = Path(os.environ["KERNEL_TOOLS"])
REAL_PARTS = Path(__file__).resolve().parents[3] / "shared" / "parts"
MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}


def epura(*words, program=EPURA):
    return subprocess.run([program, *map(str, words)], capture_output=True, text=True)


def info(model):
    result = epura("info", model, "--json")
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def make_steps(folder):
    subprocess.run([TOOLS / "make_steps"], cwd=folder, check=True, capture_output=True)


def truth_of(step, stl, *only):
    """Also writes the STL. With "faces", it leaves out the lines, which are slow to find."""
    run = subprocess.run([TOOLS / "kernel_truth", step, stl, *only], check=True, capture_output=True)
    return json.loads(run.stdout)


def holes_of(facts, unit=None):
    """Each as its sizes in millimetres, without its place."""
    unit = unit or MILLIMETRES[facts["units"]]

    def size(length):
        return round(length * unit + 1e-3, 2)  # Nudged, so that a size such as 3.175 is no tie.

    return sorted((size(hole["diameter"]), size(hole["depth"]), hole["through"],
                   tuple(map(size, (hole["counterbore"] or {}).values())),
                   (size(hole["countersink"]["diameter"]), round(hole["countersink"]["angle"]))
                   if hole["countersink"] else ()) for hole in facts["holes"])
