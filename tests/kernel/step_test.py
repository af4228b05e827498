"""Reads STEP files that make_steps.cpp writes, whole and damaged."""
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

import numpy as np

from tools import EPURA, MILLIMETRES, epura, holes_of, info, make_steps

BLOCK_HOLES = [(5, 8, False, (), ()), (6.6, 12.7, True, (11, 6.4), ())]


class Step(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        make_steps(cls.folder)

    def changed(self, change):
        path = self.folder / "changed.step"
        path.write_text(change((self.folder / "block.step").read_text()))
        return path

    def expect_refusal(self, path, words):
        result = epura("info", path)
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertRegex(result.stderr, re.escape(path.name) + words)

    def test_every_schema_unit_and_way_of_writing_gives_the_same_block(self):
        for name in ("block.step", "block-ap203.stp", "block-ap242.step", "block-inch.step", "block-splines.step",
                     "block-and-line.step"):
            with self.subTest(name):
                facts = info(self.folder / name)
                self.assertEqual((facts["units"], facts["units_stated"]), ("in" if "inch" in name else "mm", True))
                size = np.subtract(facts["bounds"]["max"], facts["bounds"]["min"]) * MILLIMETRES[facts["units"]]
                np.testing.assert_allclose(size, [60, 40, 12.7], atol=1e-6)
                self.assertEqual(holes_of(facts), BLOCK_HOLES)
                self.assertEqual(len(facts["cylinders"]), 12 + 3)
                self.assertEqual((facts["lines"], facts["open_edges"], facts["warnings"]), (0, 0, []))
                self.assertEqual([part["name"] for part in facts["parts"]], ["Block"])

    def test_an_assembly_keeps_its_tree_copies_names_and_colours(self):
        facts = info(self.folder / "jig.step")
        self.assertEqual([(part["assembly"], part["definition"]) for part in facts["parts"]],
                         [("/Jig", "Block"), ("/Jig/Pins", "Stift Ø4"), ("/Jig/Pins", "Stift Ø4")])
        self.assertEqual({material["name"] for material in facts["materials"]}, {"#ff0000ff", "#0000ffff"})
        lying = [cylinder for cylinder in facts["cylinders"] if cylinder["part"] == facts["parts"][2]["id"]]
        np.testing.assert_allclose([lying[0]["start"], lying[0]["end"]], [[30, 20, 30], [30, 10, 30]], atol=1e-9)

    def test_faces_follow_their_parts_when_those_are_hidden_or_moved(self):
        result = epura("info", self.folder / "jig.step", "--only", "Block", "--explode", "1")
        self.assertIn("1× Ø6.6 through, counterbore Ø11, 6.4 deep", result.stdout)

    def test_files_beside_it_are_read_and_a_missing_one_is_named(self):
        split = self.folder / "split"
        self.assertEqual(info(split / "jig.step")["triangles"], info(self.folder / "jig.step")["triangles"])
        pin = next(split.glob("Pin*"))
        pin.unlink()
        facts = info(split / "jig.step")
        self.assertEqual([part["name"] for part in facts["parts"]], ["Block"])
        self.assertRegex(facts["warnings"][0]["message"], re.escape(pin.name) + ".* is missing")
        self.assertEqual(epura("info", split / "jig.step", "--strict").returncode, 1)
        os.mkfifo(pin)
        self.expect_refusal(split / "jig.step", ": it refers to .*, which is not a regular file")

    def test_a_file_that_is_cut_off_or_is_no_step_is_refused(self):
        self.expect_refusal(self.changed(lambda text: text[:len(text) // 2]), ": the file is cut off")
        self.expect_refusal(self.changed(lambda text: "words"), ": it does not begin with ISO-10303-21")

    def test_damage_is_named(self):
        for change in (lambda text: text.replace("CYLINDRICAL_SURFACE('',#", "CYLINDRICAL_SURFACE('',#9999", 1),
                       lambda text: text.replace("= CYLINDRICAL_SURFACE(", "= ) CYLINDRICAL_SURFACE(", 1)):
            result = epura("info", self.changed(change), "--strict")
            self.assertEqual(result.returncode, 1)
            self.assertRegex(result.stderr, r"changed.step(:\d+:|.*entity #\d+)")

    def test_it_opens_in_every_command(self):
        for command, output in (("draw", "a.dxf"), ("sheet", "a.pdf"), ("render", "a.png")):
            size = ["--size", "64x48"] if command == "render" else []
            result = epura(command, self.folder / "jig.step", "-o", self.folder / output, "--section", "y=20", *size)
            self.assertEqual(result.returncode, 0, result.stderr)

    def test_a_program_without_its_helper_says_so(self):
        if Path("/usr/local/libexec/epura/epura-read-step").exists():
            self.skipTest("an installed helper would be found")
        alone = shutil.copy(EPURA, self.folder / "epura")
        self.assertIn("epura-read-step, which this copy of Epura lacks",
                      epura("info", self.folder / "block.step", program=alone).stderr)
