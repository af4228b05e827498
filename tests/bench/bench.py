"""Measures Epura and its peers in one run, and prints Markdown tables.

usage: bench.py BUILD_FOLDER [lines] [read] [growth]        (no name: all three)

Every figure is the best of a few runs. Models are written once, to build/bench.
"""
import json
import re
import subprocess
import sys
import time
from pathlib import Path

import make_models
import numpy as np

HERE = Path(__file__).parent
BUILD = Path(sys.argv[1]).resolve()
FOLDER = BUILD.parent / "bench"


def model(name):
    path = FOLDER / f"{name}.obj"
    if not path.exists():
        FOLDER.mkdir(exist_ok=True)
        unfinished = path.with_suffix(".part")
        make_models.write_obj(unfinished, *make_models.MODELS[name]())
        unfinished.rename(path)
    return path


def measured(*command):
    """The output of a process, its wall seconds, and its peak memory in MB."""
    start = time.perf_counter()
    run = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True, text=True, check=True)
    return run.stdout, time.perf_counter() - start, int(run.stderr.split()[-1]) / 1024


def best_of(count, run):
    runs = [run() for _ in range(count)]
    return {key: min(figures[key] for figures in runs) for key in runs[0]}


def epura(name, *flags, runs=5):
    def once():
        report = FOLDER / "report.json"
        _, whole, memory = measured(BUILD / "epura", "draw", model(name), "-o", FOLDER / "out.svg",
                                    "--units", "mm", "--report", report, *flags)
        facts = json.loads(report.read_text())
        return {**facts["seconds"], "whole": whole, "memory": memory, "scale": facts["views"][0]["scale"] or 0}

    return best_of(runs, once)


def drawn_length():
    """Of the last drawing, in millimetres."""
    length = 0
    for data in re.findall(r' d="([^"]*)"', (FOLDER / "out.svg").read_text()):
        points = np.array(re.findall(r"-?[\d.]+", data), float).reshape(-1, 2)
        points = np.vstack([points, points[:1]]) if data.endswith("Z") else points
        length += np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
    return length


def blender(name):
    def once():
        text, whole, memory = measured("blender", "-b", "--factory-startup", "-P", HERE / "blender_lineart.py",
                                       "--", model(name), "--cull", "--intersections")
        facts = dict(re.findall(r"(\w+)=([\d.]+)", text))
        return {"lines": float(facts["hlr_wall"]), "whole": whole, "memory": memory, "length": float(facts["length"])}

    return best_of(2, once)


def table(title, heads, rows):
    print(f"\n{title}\n\n| " + " | ".join(heads) + " |\n|" + "---|" * len(heads))
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)


def against(ours, theirs):
    return f"{ours:.3f} s / {theirs:.2f} s = {theirs / ours:.1f}×"


def lines():
    def row(name):
        ours = epura(name)
        length = drawn_length() / ours["scale"]
        theirs = blender(name)
        return [name, against(ours["lines"], theirs["lines"]), against(ours["whole"], theirs["whole"]),
                f"{ours['memory']:.0f} / {theirs['memory']:.0f} MB", f"{length / theirs['length'] - 1:+.2%}"]

    table("Isometric view: Epura / Blender's Line Art",
          ["model", "lines", "whole process", "peak memory", "visible length"],
          map(row, ["knot-1m", "plant-1m", "city-1m"]))


def read():
    def row(name):
        theirs = min(float(measured(BUILD / "tests/bench/read_with_tinyobj", model(name))[0]) for _ in range(5))
        return [name, against(epura(name)["read"], theirs)]

    table("File to triangles: Epura / tinyobjloader", ["model", "read"], map(row, ["knot-1m", "plant-1m"]))


def growth():
    def row(case):
        small, large, *flags = case.split()
        before, after = epura(small, *flags, runs=3), epura(large, *flags, runs=2)
        ratios = [f"{after[key] / before[key]:.1f}×" for key in ("read", "lines", "whole", "memory")]
        return [f"{small} to {large} {' '.join(flags)}".strip(), *ratios, f"{after['whole']:.2f} s"]

    table("Ten times the triangles", ["models", "read", "lines", "whole", "memory", "larger takes"], map(row, [
        "knot-100k knot-1m", "plant-100k plant-1m", "knot-1m knot-10m", "plant-1m plant-10m",
        "plant-100k plant-1m --hidden", "ground-100k ground-1m", "comb-24k comb-240k --hidden",
        "cone-20k cone-200k --hidden", "stack-24k stack-240k --hidden --view front"]))


if __name__ == "__main__":
    for part in sys.argv[2:] or ["lines", "read", "growth"]:
        {"lines": lines, "read": read, "growth": growth}[part]()
