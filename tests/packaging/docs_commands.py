"""Runs every "sh" block of the README and the docs, in a new folder that has the samples.

usage: docs_commands.py EPURA
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
blocks = [(page, block) for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
          for block in re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.S | re.M)]
assert blocks, "no commands were found"
environment = {**os.environ, "PATH": f"{Path(sys.argv[1]).parent}:{os.environ['PATH']}", "DISPLAY": ""}

with tempfile.TemporaryDirectory() as folder:
    for inputs in ["resources/samples", "resources/icons", "tests/core/fixtures/parts", "docs"]:
        shutil.copytree(ROOT / inputs, Path(folder) / inputs)
    for page, block in blocks:
        script = block.replace("./run ", "epura ")
        run = subprocess.run(["bash", "-euc", script], cwd=folder, env=environment, capture_output=True, text=True)
        assert run.returncode == 0 and "warning" not in run.stderr, f"{page.name}:\n{block}\n{run.stderr}"
print(f"{len(blocks)} blocks ran")
