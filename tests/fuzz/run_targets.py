"""Fuzzes each target in turn, in one process at a time, and fails if any has a finding.

usage: run_targets.py BUILD_FOLDER SECONDS [TARGET...]

One run over all targets would give nearly all its time to the few that have the most code.
"""
import re
import resource
import subprocess
import sys
import time
from pathlib import Path

from corpus import write_dictionary, write_seeds

# For each target, its share of the time, and the sources that give its dictionary.
TARGETS = {
    "obj": (4, "import/obj/obj_* import/scanner import/foreign_files"),
    "mtl": (1, "import/obj/mtl_*"),
    "stl": (1, "import/stl/*"),
    "ply": (2, "import/ply/*"),
    "gltf": (6, "import/gltf/*"),
    "3mf": (1, "import/three_mf/*"),
    "3mf-members": (3, "import/three_mf/*"),
    "dae": (2, "import/collada/*"),
    "scene": (1, "import/assimp/*"),
    "ifc": (16, "import/ifc/helper/*"),
    "answer": (1, "import/reader_answer"),
    "lens": (1, "still/optics/prescription"),
    "picture": (1, "photo/files/*"),
    "fspy": (1, "photo/files/*"),
    "fspy-settings": (2, "photo/files/fspy"),
    "document": (6, "document/**/* sheet/dimensions/kinds/*"),
    "template": (1, "document/sheet_keys document/template_file document/settings/sheet_settings"),
    "flags": (7, "document/**/* projection/**/* drawing/paper base/units"),
    "matrix": (1, "projection/forms/matrix_form"),
    "words": (2, "base/* sheet/standards/* recognition/*/*_names"),
    "lettering": (1, "drawing/symbols export/dxf/dxf_tags"),
}
# The entropic schedule and the search for leaks after each input would take most of the time. Leaks are still found
# when the process ends.
OPTIONS = ["-timeout=60", "-entropic=0", "-detect_leaks=0", "-print_final_stats=1"]
# In bytes. What is typed is short, and a few long inputs would take all its targets' time.
LONGEST_FILE = 8192
LONGEST_TYPED = {"words": 128, "lettering": 256}


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def fuzz(build: Path, target: str, seconds: int) -> bool:
    """Prints a row of the table, and returns whether nothing was found."""
    corpus, log, words = build / "corpus" / target, build / "logs" / f"{target}.txt", build / "words.dict"
    for folder in [corpus, log.parent, build / "findings"]:
        folder.mkdir(parents=True, exist_ok=True)
    write_dictionary(TARGETS[target][1], words)
    start, processor = time.monotonic(), processor_seconds()
    with log.open("w") as output:
        run = subprocess.run([build / "tests/fuzz/fuzz_parsers", f"--target={target}", *OPTIONS, f"-dict={words}",
                              f"-max_len={LONGEST_TYPED.get(target, LONGEST_FILE)}",
                              f"-max_total_time={seconds}", f"-artifact_prefix=findings/{target}-",
                              corpus, build / "seeds" / target], cwd=build, stdout=output, stderr=output)
    inputs = re.search(r"number_of_executed_units: (\d+)", log.read_text(errors="replace"))
    print(f"{target:14} {inputs[1] if inputs else '?':>9} {time.monotonic() - start:8.0f} "
          f"{processor_seconds() - processor:8.0f}  {f'see {log}' if run.returncode else 'none'}", flush=True)
    return run.returncode == 0


def main(build: Path, seconds: float, targets: list[str]) -> int:
    if unknown := set(targets) - set(TARGETS):
        sys.exit(f"There is no target {', '.join(sorted(unknown))}. The targets are {', '.join(TARGETS)}.")
    write_seeds(build / "seeds")
    shares = sum(TARGETS[target][0] for target in targets)
    print("target            inputs  seconds      CPU  findings", flush=True)
    clean = [fuzz(build, target, max(1, round(seconds * TARGETS[target][0] / shares))) for target in targets]
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), float(sys.argv[2]), sys.argv[3:] or list(TARGETS)))
