"""Holds the faces and the edges that Epura finds, in STEP files and in STLs of them, against a CAD kernel's."""
import tempfile
import unittest
from collections import defaultdict
from pathlib import Path

import numpy as np

from scores import score_cylinders, score_edges
from tools import REAL_PARTS, holes_of, info, make_steps, truth_of

LEAST = {"stl": {"cylinders": 0.95, "sharp": 0.995, "tangent": 0.8},
         "step": {"cylinders": 0.99, "sharp": 0.995, "tangent": 0.95}}
MOST = {"invented": 0.01, "stray": 0.015}


class Parts(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def check(self, steps):
        totals = defaultdict(lambda: np.zeros(2))
        for step in steps:
            stl = self.folder / "part.stl"
            truth = truth_of(step, stl)
            for kind, model in (("stl", stl), ("step", step)):
                facts = info(model)
                for name, score in (score_cylinders(facts, truth) | score_edges(model, facts, truth)).items():
                    totals[kind, name] += score
        for (kind, name), (count, total) in totals.items():
            print(f"{kind} {name}: {count / total:.2%} of {total:.0f}")
            self.assertGreaterEqual(count / total, LEAST[kind].get(name, 0), (kind, name))
            self.assertLessEqual(count / total, MOST.get(name, 1), (kind, name))

    def test_our_own_part(self):
        make_steps(self.folder)
        self.check([self.folder / "block.step"])
        self.assertEqual(holes_of(info(self.folder / "part.stl")), holes_of(info(self.folder / "block.step")))

    @unittest.skipUnless(REAL_PARTS.exists(), "the real parts are absent")
    def test_real_parts(self):
        self.check(sorted(REAL_PARTS.glob("*.step")))

    @unittest.skipUnless(REAL_PARTS.exists(), "the real parts are absent")
    def test_designers_stls_have_the_holes_of_their_step_files(self):
        pairs = [(stl, stl.with_suffix(".step"), None) for stl in REAL_PARTS.glob("*.stl")]
        in_metres = REAL_PARTS / "so101-waveshare-plate-onshape.stl"
        pairs.append((in_metres, REAL_PARTS / "so101-waveshare-plate.step", 1000))
        for stl, step, unit in pairs:
            if step.exists():
                found, stated = holes_of(info(stl), unit), holes_of(info(step))
                if stl.stem == "eai-gripper-08":  # Its STL is of another revision, with Ø3 for Ø3.2 and Ø3.3.
                    stated = sorted((3 if hole[0] in (3.2, 3.3) else hole[0], *hole[1:]) for hole in stated)
                if stl.stem == "odri-leg-fork":  # One mouth fades into a fine fillet, which a mesh shows only roughly.
                    (_, depth, _, bore, _), (_, true_depth, _, true_bore, _) = found.pop(1), stated.pop(1)
                    np.testing.assert_allclose([depth, bore[1]], [true_depth, true_bore[1]], atol=0.1)
                    self.assertEqual(bore[0], true_bore[0])
                self.assertEqual(found, stated, stl.name)
