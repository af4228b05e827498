"""Measures Epura and its peers in one run, and prints Markdown tables.

usage: bench.py BUILD_FOLDER [lines] [fills] [read] [ifc] [growth] [sheet] [still] [window]        (no name: all)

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
import still_bench

HERE = Path(__file__).parent
BUILD = Path(sys.argv[1]).resolve()
FOLDER = BUILD.parent / "bench"
SHARED = HERE.parents[2] / "shared"
SUNLIT = ["--faces", "shaded", "--sun", "215,35"]


def model(name):
    """A path stays as it is."""
    if isinstance(name, Path):
        return name
    path = FOLDER / f"{name}.obj"
    if not path.exists():
        FOLDER.mkdir(exist_ok=True)
        unfinished = path.with_suffix(".part")
        make_models.write_obj(unfinished, *make_models.MODELS[name]())
        unfinished.rename(path)
    return path


def is_there(path):
    if not path.exists():
        print(f"{path.name} is skipped: it is not in ../shared.", file=sys.stderr)
    return path.exists()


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
                                    *([] if isinstance(name, Path) else ["--units", "mm"]), "--report", report, *flags)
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


def blender(name, runs=2):
    def once():
        text, whole, memory = measured("blender", "-b", "--factory-startup", "-P", HERE / "blender_lineart.py",
                                       "--", model(name), "--cull", "--intersections")
        facts = dict(re.findall(r"(\w+)=([\d.]+)", text))
        return {"lines": float(facts["hlr_wall"]), "whole": whole, "memory": memory, "length": float(facts["length"])}

    return best_of(runs, once)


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


def fills():
    def row(case):
        name, *flags = case
        plain, sunlit = epura(name, *flags)["whole"], epura(name, *flags, *SUNLIT)["whole"]
        return [Path(name).stem, f"{sunlit:.2f} s / {plain:.2f} s = {sunlit / plain:.1f}×"]

    real = [[SHARED / "buildings/duplex.ifc"], [SHARED / "parts/voron-adxl-mount.step"],
            [SHARED / "models/engel-house/AngelHouse_Bauhaus-in-Israel.obj", "--up", "z", "--units", "m"]]
    FOLDER.mkdir(exist_ok=True)
    table(f"Whole process: with {' '.join(SUNLIT)} / plain lines", ["model", "whole process"],
          map(row, [*(case for case in real if is_there(case[0])), ["fanned-24k"], ["fanned-240k"], ["plant-1m"]]))

    def growth_of(pair):
        small, large = (epura(name, *SUNLIT, runs=3)["whole"] for name in pair)
        return [" to ".join(pair), f"{large:.2f} s / {small:.2f} s = {large / small:.1f}×"]

    table("Ten times the triangles, with fills and shadows", ["models", "whole process"], map(growth_of, [
        ("fanned-24k", "fanned-240k"), ("cone-20k", "cone-200k"), ("comb-24k", "comb-240k"),
        ("knot-100k", "knot-1m"), ("plant-100k", "plant-1m")]))


def read():
    def row(name):
        theirs = min(float(measured(BUILD / "tests/bench/read_with_tinyobj", model(name))[0]) for _ in range(5))
        return [name, against(epura(name)["read"], theirs)]

    table("File to triangles: Epura / tinyobjloader", ["model", "read"], map(row, ["knot-1m", "plant-1m"]))


def ifc():
    def row(file):
        def once():
            report = FOLDER / "report.json"
            measured(BUILD / "epura", "draw", file, "-o", FOLDER / "out.svg", "--preset", "part", "--report", report)
            theirs = json.loads(measured("node", HERE.parent / "buildings/web_ifc_truth.js", file)[0])
            return {"ours": json.loads(report.read_text())["seconds"]["read"], "theirs": theirs["seconds"]}

        return [file.stem, against(**best_of(5, once))]

    FOLDER.mkdir(exist_ok=True)
    table("IFC to triangles: Epura, with the start of its helper / web-ifc, once it has started", ["model", "read"],
          map(row, [*sorted(SHARED.glob("buildings/*.ifc")),
                    *Path("/usr/share/assimp/models/IFC").glob("AC14-FZK-Haus.ifc")]))


def growth():
    def row(case):
        small, large, *flags = case.split()
        before = epura(small, *flags, "--no-face-edges", runs=3)
        after = epura(large, *flags, "--no-face-edges", runs=2)
        ratios = [f"{after[key] / before[key]:.1f}×" for key in ("read", "lines", "whole", "memory")]
        return [f"{small} to {large} {' '.join(flags)}".strip(), *ratios, f"{after['whole']:.2f} s"]

    table("Ten times the triangles", ["models", "read", "lines", "whole", "memory", "larger takes"], map(row, [
        "knot-100k knot-1m", "plant-100k plant-1m", "knot-1m knot-10m", "plant-1m plant-10m",
        "plant-100k plant-1m --hidden", "ground-100k ground-1m", "comb-24k comb-240k --hidden",
        "cone-20k cone-200k --hidden", "stack-24k stack-240k --hidden --view front"]))


def mesh_of(part):
    """For Blender, which reads no STEP."""
    if part.suffix != ".step":
        return part
    measured(BUILD / "tests/kernel/kernel_truth", part, FOLDER / "part.stl", "faces")
    return FOLDER / "part.stl"


def sheet():
    def ours(path, runs):
        return min(measured(BUILD / "epura", "sheet", path, "-o", FOLDER / "out.pdf")[1] for _ in range(runs))

    def row(path):
        return [path.name, against(ours(path, 3), blender(mesh_of(path), runs=3)["whole"])]

    plant = model("plant-100k")
    files = SHARED.glob("parts/*.st[el]*") if is_there(SHARED / "parts") else []
    parts = sorted(files, key=lambda part: -ours(part, 1))
    table(f"The default sheet as PDF, of the slowest and the median of {len(parts)} parts: Epura / Blender's one view",
          ["model", "whole process"], map(row, [*parts[:6], *parts[len(parts) // 2:][:1], plant]))


def still():
    scenes = {"Duplex, a living room": (SHARED / "buildings/duplex.ifc",
                                        "5.6,-12.9,1.5", "1.5,-17,1.3", "20", "200,35"),
              "Engel House, outside": (SHARED / "models/engel-house/AngelHouse_Bauhaus-in-Israel.obj",
                                       "62,-24,14", "30,25,5", "35", "215,35")}
    FOLDER.mkdir(exist_ok=True)
    speeds, luminances = [], []
    for name, scene in scenes.items():
        if not is_there(scene[0]):
            continue
        rounds, (ours, its) = still_bench.Contest(BUILD, FOLDER, measured, *scene).run()
        speeds += [[name, word, against(seconds, its_seconds), f"{error:.2f} / {its_error:.2f}", str(samples)]
                   for word, (seconds, its_seconds, error, its_error, samples) in zip(("on", "off"), rounds)]
        luminances.append([name, f"{ours:.0f} / {its:.0f} cd/m²", f"{ours / its - 1:+.1%}"])
    table("Stills: Epura's whole process / Cycles with the most samples that are no cleaner",
          ["scene", "our filter", "time", "RMS error of 255", "Cycles' samples"], speeds)
    table("The model's mean luminance in the converged pictures", ["scene", "Epura / Cycles", "difference"], luminances)


def window():
    def on_screen(*command):
        """What it prints as JSON, with its wall seconds and its peak memory in MB."""
        text = subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24 -nolisten tcp", "env",
                               "LIBGL_ALWAYS_SOFTWARE=1", f"XDG_CONFIG_HOME={FOLDER}", f"XDG_DATA_HOME={FOLDER}",
                               "/usr/bin/time", "-f", "%e %M", "-o", FOLDER / "time", *command],
                              capture_output=True, text=True, check=True).stdout
        facts = re.search(r"^{.*}$", text, re.M)
        whole, kilobytes = map(float, (FOLDER / "time").read_text().split())
        return {**json.loads(facts[0] if facts else "{}"), "whole": whole, "peak": kilobytes / 1024}

    def ours(what, name="plant-1m"):
        return on_screen(BUILD / "tests/bench/window_bench", what, model(name))

    first = best_of(5, lambda: ours("first"))
    f3d = best_of(3, lambda: on_screen("f3d", model("plant-1m"), "--output", FOLDER / "f3d.png"))
    drag, one, nine, files = ours("drag"), ours("one"), ours("nine")["memory"], ours("files", "plant-100k")
    table("The window on plant-1m, with Mesa's software renderer", ["figure", "result"], [
        ["start to first picture: Epura / F3D", against(first["whole"], f3d["whole"])],
        ["a frame: dragging / the bare full mesh", against(drag["dragging"], drag["bare"])],
        ["longest stall of the GUI thread", f"{ours('stall')['stall']} ms"],
        ["memory with one pane: at rest, at its peak / F3D's",
         f"{one['memory']:.0f}, {one['peak']:.0f} / {f3d['peak']:.0f} MB"],
        ["memory: nine panes / one", f"{nine:.0f} / {one['memory']:.0f} MB = {nine / one['memory']:.2f}×"],
        ["memory: after fifty opens of plant-100k / five", f"{files['memory']:.0f} / {files['early']:.0f} MB"]])

    def live(name):
        frames = ours("live", name)
        return [name, *(f"{1 / frames[key]:.0f}" for key in ("bare", "plain", "dashed"))]

    table("Frames a second of a drag, with exact lines", ["model", "bare frame", "hidden-line", "dashed"],
          map(live, ["plant-10k", "plant-100k", "knot-100k"]))


if __name__ == "__main__":
    parts = {part.__name__: part for part in (lines, fills, read, ifc, growth, sheet, still, window)}
    for name in sys.argv[2:] or parts:
        parts[name]()
