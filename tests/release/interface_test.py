"""Every flag, word, JSON key and SVG class that a release has offered is still there.

Each release lists its own in a .txt file beside this one.
"""
import re
from pathlib import Path

from program import ROOT, SAMPLES, ProgramTest


def released(kind):
    """The rest of the heading, and the words, of each section of this kind."""
    sections = [(heading.split(), words.split()) for path in sorted(Path(__file__).parent.glob("*.txt"))
                for heading, words in re.findall(rf"^\[{kind}(.*)\]\n((?:.+\n)+)", path.read_text(), re.M)]
    assert sections, f"no release lists any {kind}"
    return sections


def keys_of(value, path=""):
    if isinstance(value, list):
        return {key for item in value for key in keys_of(item, path + "[]")}
    if isinstance(value, dict):
        return {key for name, item in value.items() for key in {f"{path}.{name}"} | keys_of(item, f"{path}.{name}")}
    return set()


class Interface(ProgramTest):
    def answers(self):
        """JSON of each kind, in which every key shows."""
        self.write("flawed.obj", "mtllib gone.mtl\nusemtl tin\n" + self.read("block.obj"))
        return {"info": self.answer("info flawed.obj"),
                "explain": self.answer("explain block.obj --view two-point --point 1,2,3"),
                "report": self.drawing("draw block.obj --section x=5 --sun 200,30").report}

    def test_every_command_takes_its_flags(self):
        for (command,), flags in released("flags"):
            # --help would hide an unknown flag, so the command is stopped by a fault that it finds later.
            arguments = [word for flag in flags for word in ([flag[:-1], "1"] if flag.endswith("=") else [flag])]
            run = self.attempt(*([] if command == "window" else [command]), "block.obj", *arguments, "--threads", "0")
            self.assertRegex(run.stderr, "^epura: --threads: ", command)

    def test_every_flag_takes_its_words(self):
        rest = {"draw": "-o out.svg", "sheet": "-o out.svg", "render": "-o out.png --size 4x4", "explain": ""}
        for (command, flag), words in released("words"):
            for word in words:
                with self.subTest(flag=flag, word=word):
                    self.epura(f"{command} block.obj {rest[command]} {flag} {word}")

    def test_json_has_its_keys(self):
        answers = self.answers()
        for (kind,), keys in released("keys"):
            self.assertEqual(set(keys) - keys_of(answers[kind]), set(), kind)

    def test_svg_has_its_classes(self):
        found = (self.drawing("sheet --section x=0", SAMPLES / "bracket.obj").classes |
                 self.drawing("draw block.obj --preset building --faces flat --sun 200,30").classes)
        for _, classes in released("classes"):
            self.assertEqual({name.replace("+", " ") for name in classes} - found, set())

    def test_every_flag_has_a_test_of_its_effect(self):
        tests = [*ROOT.glob("tests/app/**/*.cpp"), Path(__file__).with_name("flag_effects_test.py")]
        used = {flag.replace("--no-", "--") for path in tests for flag in re.findall(r"--[a-z-]+", path.read_text())}
        wanted = {flag.rstrip("=").replace("--no-", "--") for _, flags in released("flags") for flag in flags}
        self.assertEqual(wanted - used, set())
