"""The man page, the page of flags, the completion and the desktop's files agree with the program.

usage: manual_test.py EPURA FOLDER_OF_THE_FILLED_TEMPLATES
"""
import re
import subprocess
import sys
import unittest
import xml.etree.ElementTree
from pathlib import Path

EPURA, FOLDER = sys.argv[1], Path(sys.argv[2])
DOCS = Path(__file__).resolve().parents[2] / "docs"
COMMANDS = [["draw"], ["sheet"], ["render"], ["match"], ["info"], ["explain"], []]


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def flags_of(command):
    flags = set(re.findall(r"^  (?:-.,)?(--[a-z0-9-]+)", output_of(EPURA, *command, "--help"), re.M))
    return flags - {"--help", "--version"}


def completed(*words):
    script = 'source "$0"; COMP_WORDS=(epura "$@"); COMP_CWORD=$#; _epura; echo "${COMPREPLY[@]}"'
    return output_of("bash", "-c", script, FOLDER / "completion.bash", *words).split()


class Manual(unittest.TestCase):
    def test_every_flag_is_in_the_man_page_and_is_completed(self):
        page = (FOLDER / "epura.1").read_text().replace("\\-", "-")
        listed = set(re.findall(r"^\.TP\n\S*?(--[a-z0-9-]+)", page, re.M))
        for command in COMMANDS:
            flags = flags_of(command)
            self.assertIn("--explode", flags)
            self.assertEqual(flags - listed, set())
            self.assertEqual(flags - set(completed(*command, "--")), set())

    def test_every_flag_is_on_the_page_of_flags_with_its_command(self):
        rows = re.findall(r"^\| `(--[a-z0-9-]+)` .* \| (.*) \|$", (FOLDER / "flags.md").read_text(), re.M)
        for command in COMMANDS:
            titles = {"all", command[0] if command else "the window"}
            self.assertEqual({flag for flag, takers in rows if titles & set(takers.split(", "))}, flags_of(command))

    def test_the_committed_page_of_flags_is_fresh(self):
        made, committed = FOLDER / "flags.md", DOCS / "flags.md"
        self.assertEqual(committed.read_text().splitlines(), made.read_text().splitlines(),
                         f"docs/flags.md is stale. Refresh it with: cp {made} {committed}")

    def test_words_are_completed(self):
        self.assertEqual(completed("dr"), ["draw"])
        self.assertEqual(completed("draw", "--view", "ca"), ["cavalier", "cabinet"])
        self.assertEqual(completed("sheet", "--paper", "A3"), ["A3", "A3-portrait"])
        self.assertEqual(completed("--up", ""), ["y", "z"])
        self.assertEqual(completed("info", "--qual"), [])

    def test_the_desktop_learns_the_file_types(self):
        types = re.search(r"^MimeType=(.*)", (FOLDER / "org.epura.Epura.desktop").read_text(), re.M)[1].split(";")
        defined = {entry.get("type") for entry in xml.etree.ElementTree.parse(FOLDER / "mime.xml").getroot()}
        self.assertEqual(defined, {"application/x-epura", "model/x-ply", "model/x-fbx", "model/x-ifc"})
        self.assertLessEqual(defined | {"model/stl", "model/3mf"}, set(types))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
