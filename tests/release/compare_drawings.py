"""Draws real models with two programs, and lists the files that differ in any byte.

usage: compare_drawings.py OLD_PROGRAM NEW_PROGRAM FOLDER

Both programs' files stay in FOLDER. The models are the samples, and those of ../shared/models if it is there.
"""
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COMMANDS = {
    "isometric.svg": "draw --hidden",
    "front.dxf": "draw --view front --hidden --fit-arcs",
    "cabinet.svg": "draw --view cabinet --seams hide --crease 10",
    "two-point.svg": "draw --view two-point",
    "plan.svg": "draw --view top --floor 0 --preset building",
    "sheet.svg": "sheet",
    "sheet.dxf": "sheet --method third",
    "still.png": "render --size 160x90 --quality draft",
}
SMALL_MODEL_COMMANDS = {"shadows.svg": "draw --view military --faces shaded --sun 215,35"}
SMALL_MODEL_BYTES = 100_000


def outcome(program, model, command, output):
    output.parent.mkdir(parents=True, exist_ok=True)
    output.unlink(missing_ok=True)
    run = subprocess.run([program, *command.split(), model, "-o", output], capture_output=True,
                         env={**os.environ, "SOURCE_DATE_EPOCH": "0"})
    return output.read_bytes() if run.returncode == 0 else run.returncode


def main(old, new, folder):
    shared = sorted(ROOT.parent.glob("shared/models/*/*.obj"))
    if not shared:
        print("There is no ../shared/models, so only the samples are compared.")
    cases = [(model, f"{model.stem}-{name}", command) for model in sorted(ROOT.glob("resources/samples/*.obj")) + shared
             for name, command in
             (COMMANDS | (SMALL_MODEL_COMMANDS if model.stat().st_size < SMALL_MODEL_BYTES else {})).items()]

    def differs(case):
        model, name, command = case
        return (outcome(old, model, command, Path(folder, "old", name)) !=
                outcome(new, model, command, Path(folder, "new", name)))

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        changed = [name for (_, name, _), different in zip(cases, pool.map(differs, cases)) if different]
    print(*changed, f"{len(changed)} of {len(cases)} drawings differ; see {folder}", sep="\n")
    return 1 if changed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
