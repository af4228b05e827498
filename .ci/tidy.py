"""Runs clang-tidy on the files that have not passed it as they are now.

usage: tidy.py BUILD_FOLDER

A pass is remembered in ~/.cache/epura/tidy, under a hash of the file, all that it includes, its
compiler flags, the checks and the tool's version.
"""
import functools
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSES = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "epura" / "tidy"


@functools.cache
def digest_of(path: str) -> bytes:
    return hashlib.sha256(Path(path).read_bytes().replace(bytes(ROOT), b"")).digest()


def key_of(source: Path, compiler: str, flags: list[str], version: bytes) -> str:
    rule = subprocess.run([compiler, *flags, "-M", str(source)], capture_output=True, text=True, check=True).stdout
    inputs = shlex.split(rule.replace("\\\n", " "))[1:]
    settings = [str(ROOT / ".clang-tidy")]
    key = hashlib.sha256(version + " ".join(flags).replace(str(ROOT), "").encode())
    for name in inputs + settings:
        key.update(digest_of(name))
    return key.hexdigest()


def check(source: Path, command: str, version: bytes) -> bool:
    compiler, *words = shlex.split(command)
    flags = [word for word in words[:words.index("-o")] if not word.startswith("-W")]
    try:
        mark = PASSES / key_of(source, compiler, flags, version)
    except subprocess.CalledProcessError as error:
        print(error.stderr, flush=True)
        return False
    if mark.exists():
        return True
    result = subprocess.run(["clang-tidy", "--quiet", str(source), "--", *flags], capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    mark.touch()
    return True


def main(build: str) -> int:
    entries = json.loads((Path(build) / "compile_commands.json").read_text())
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    generated = ("mocs_compilation", "qrc_")
    sources = [source for source in commands if not source.name.startswith(generated)]
    version = subprocess.run(["clang-tidy", "--version"], capture_output=True, check=True).stdout.splitlines()[0]
    PASSES.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(lambda source: check(source, commands[source], version), sources))) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
