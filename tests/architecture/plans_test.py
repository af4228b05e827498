"""Floor and ceiling plans. The expected values come from the boxes that the cases are made of."""
import math

import ezdxf
from buildings import CASES, HEADER, PLAN, VILLA, BuildingTest, boxes, on_page, segments, walls_around
from program import SVG, box


class Cuts(BuildingTest):
    def test_a_room_volume_is_a_room_and_no_wall(self):
        plan = self.case("draw", "room-volume", PLAN)
        self.assertAlmostEqual(plan.view["cut_area"], 6 * 4 - 5.6 * 3.6, 4)
        self.assertAlmostEqual(plan.area("hatch") / 1e6, 3.84, 2)
        self.assertIn("20.16 m²", plan.texts)

    def test_an_empty_shell_has_a_heavy_outline(self):
        plan = self.case("draw", "shell", PLAN)
        self.assertNotIn("hatch", plan.classes)
        self.assertAlmostEqual(self.length_of(plan, "cut"), 20, 2)
        self.assertEqual(self.pens_at(plan, (3, 0, 1.2)), {("cut", 0.8)})

    def test_the_wall_on_a_podium_is_cut(self):
        self.assertAlmostEqual(self.case("draw", "podium", PLAN).view["cut_area"], 6 * 0.2, 4)

    def test_a_door_of_unknown_hinge_is_a_thin_leaf_in_an_opening(self):
        plan = self.case("draw", "door", PLAN)
        self.assertAlmostEqual(plan.view["cut_area"], (6 - 0.9) * 0.1, 4)
        self.assertEqual(self.pens_at(plan, (2.45, 0.03, 1.2)), {("cut", 0.18)})
        self.assertEqual(self.pens_at(plan, (2, 0.05, 1.2)), {("cut", 0.5)})
        self.assertFalse(any("A" in path.get("d") for path in plan.paths("door")))

    def test_a_hatched_section_cuts_every_part_alike(self):
        self.assertAlmostEqual(self.case("draw", "door", PLAN + " --cut-fill hatch").view["cut_area"],
                               5.1 * 0.1 + 0.9 * 0.04, 4)

    def test_a_cellar_lies_in_a_band_of_hatched_earth(self):
        plan = self.case("draw", "basement", PLAN)
        self.assertAlmostEqual(plan.view["cut_area"], 3.84, 4)
        # Lines 1.5 mm apart cover a band 1 m wide.
        spacing = 1.5 / plan.view["scale"] / 1000
        self.assertAlmostEqual(self.length_of(plan, "site") * spacing, 8 * 6 - 6 * 4, delta=0.3)


class Symbols(BuildingTest):
    def test_a_stair_is_broken_and_what_is_overhead_is_dashed(self):
        plan = self.case("draw", "stair", PLAN)
        self.assertAlmostEqual(plan.view["cut_area"], 6 * 0.2, 4)
        self.assertEqual(self.pens_at(plan, (1, -1.5, 2.8)), {("hidden", 0.18)})
        self.assertIn(("hidden", 0.18), self.pens_at(plan, (5.32, 3.3, 2.88)))
        self.assertIn(("visible", 0.18), self.pens_at(plan, (1.6, 3.3, 0.5)))
        slanted = [ends for group in plan.groups("stair") for ends in segments(group)
                   if min(abs(ends[0][axis] - ends[1][axis]) for axis in (0, 1)) > 2]
        self.assertEqual(len(slanted), 2)
        head, = [path for path in plan.paths("stair") if path.get("stroke") == "none"]
        tip, *wings = [float(piece.split()[0]) for piece in head.get("d")[1:].split("L")]
        self.assertGreater(tip, max(wings))  # The stair rises along x.

    def test_each_hinged_door_swings_a_quarter_circle(self):
        info = self.answer("info", VILLA)
        cut = info["floors"][0] + 1.2
        doors = [part for part in info["parts"]
                 if part["kind"] == "door" and part["bounds"]["min"][2] < cut < part["bounds"]["max"][2]]
        plan = self.drawing("draw " + PLAN, VILLA)
        arcs = [path.get("d").replace("M", "").replace("A", " ").split()
                for path in plan.paths("door") if "A" in path.get("d")]
        self.assertGreaterEqual(len(arcs), len(doors) - 1)  # One may slide.
        for arc in arcs:
            x0, y0, radius, *_, x1, y1 = map(float, arc)
            self.assertAlmostEqual(math.dist((x0, y0), (x1, y1)), radius * math.sqrt(2), 2)

    def test_a_ceiling_plan_looks_up_and_lies_over_the_floor_plan(self):
        self.write("hall.obj", HEADER + box((0, 0, -0.2), (6, 4, 0), "Floor") +
                   box((0, 3.8, 0), (6, 4, 3), "Wall") + box((0, 0, 3), (6, 4, 3.2), "Roof") +
                   box((1, 1, 2.6), (1.4, 3.8, 3), "Beam") + box((4, 1, 0), (5, 2, 0.7), "Table") +
                   box((-30, -30, -1), (30, 30, -0.2), "Terrain"))
        ceiling = self.drawing("draw hall.obj --view ceiling --scale 1:50")
        plan = self.drawing("draw hall.obj --preset building --scale 1:50 " + PLAN)
        for point in [(0, 0, 0), (1, 1, 2.6)]:
            self.assertClose(on_page(ceiling.view, point), on_page(plan.view, point))
        self.assertEqual({pen[0] for pen in self.pens_at(ceiling, (1.4, 2, 2.6))}, {"visible"})
        self.assertEqual({pen[0] for pen in self.pens_at(plan, (1.4, 2, 2.6))}, {"hidden"})
        self.assertFalse(self.pens_at(ceiling, (4.5, 1, 0.7)))
        self.assertTrue(self.pens_at(plan, (4.5, 1, 0.7)))

    def hut_with_a_door(self, flags=""):
        """Its threshold is 2 cm high, and its leaf has no hinge."""
        front = [((0, 0, 0), (2, 0.2, 3)), ((3, 0, 0), (6, 0.2, 3)), ((2, 0, 2.1), (3, 0.2, 3))]
        self.write("hut.obj", HEADER + box((0, 0, -0.2), (6, 4, 0), "Floor") +
                   boxes("Walls", *front, *walls_around(6, 4, 0, 3)[1:]) +
                   boxes("Door", ((2, 0.08, 0.02), (3, 0.12, 2.1)), ((2, 0, 0), (3, 0.2, 0.02))))
        return self.drawing(f"draw hut.obj --preset building --scale 1:50 {PLAN} {flags}")

    def test_a_doorway_has_only_its_leaf_and_the_outer_edge_of_the_floor(self):
        plan = self.hut_with_a_door()
        self.assertEqual([bool(self.pens_at(plan, (2.3, y, 0))) for y in (0, 0.08, 0.2)], [True, True, False])
        self.assertTrue(self.pens_at(self.hut_with_a_door("--joints"), (2.3, 0.2, 0)))

    def test_an_outer_door_without_a_swing_is_pointed_at_from_outside(self):
        plan = self.hut_with_a_door()
        mark, = [path for path in plan.paths("door") if path.get("stroke") == "none"]
        tip, *wings = [tuple(map(float, piece.split())) for piece in mark.get("d").strip("MZ").split("L")]
        x, y = on_page(plan.view, (2.5, 0, 0))
        self.assertAlmostEqual(tip[0], x, 1)
        self.assertTrue(y < tip[1] < min(wing[1] for wing in wings))

    def test_a_void_is_crossed_and_named(self):
        self.write("loft.obj", HEADER + box((0, 0, -0.2), (10, 6, 0), "Floor") +
                   boxes("Walls", *walls_around(10, 6, 0, 6)) + box((0.2, 0.2, 2.8), (6, 5.8, 3), "Slab") +
                   box((0, 0, 6), (10, 6, 6.2), "Roof"))
        upper = self.drawing("draw loft.obj --preset building --view top --floor 1")
        self.assertIn("Open to below", upper.texts)
        self.assertAlmostEqual(self.length_of(upper, "space"), 2 * math.hypot(3.8, 5.6), 1)
        self.assertNotIn("Open to below", self.drawing("draw loft.obj --preset building " + PLAN).texts)

    def test_split_levels_are_each_a_floor_and_show_in_each_others_plans(self):
        self.write("split.obj", HEADER + box((0, 0, -0.2), (6, 5, 0), "Floor") +
                   box((6, 0.2, 1.1), (11.8, 4.8, 1.3), "Slab") + box((0, 0, 4), (12, 5, 4.2), "Roof") +
                   boxes("Walls", *walls_around(12, 5, 0, 4), ((5.8, 0.2, 0), (6, 4.8, 4))))
        info = self.answer("info split.obj --preset building")
        self.assertClose(info["floors"], [0, 1.3])
        self.assertEqual([room["floor"] for room in info["rooms"]], [0, 1])
        plan = self.drawing("draw split.obj --preset building " + PLAN)
        self.assertAlmostEqual(plan.view["cut_area"], 12 * 5 - (5.6 + 5.8) * 4.6, 3)
        self.assertLessEqual({f"{5.6 * 4.6:.2f} m²", f"{5.8 * 4.6:.2f} m²"}, set(plan.texts))

    def test_a_label_does_not_lie_on_a_table(self):
        self.write("room.obj", (CASES / "room-volume.obj").read_text() + box((2, 1.4, 0), (4, 2.6, 0.7), "Table"))
        plan = self.drawing("draw room.obj --preset building --scale 1:50 " + PLAN)
        area, = [text for text in plan.root.iter(SVG + "text") if text.text == "20.16 m²"]
        (left, top), (right, bottom) = (on_page(plan.view, point) for point in [(2, 2.6, 0), (4, 1.4, 0)])
        self.assertFalse(left < float(area.get("x")) < right and top < float(area.get("y")) < bottom)

    def test_a_label_keeps_clear_of_the_furniture(self):
        self.write("room.obj", (CASES / "room-volume.obj").read_text() + box((2, 1.2, 0), (3.1, 2.8, 0.7), "Table"))
        plan = self.drawing("draw room.obj --preset building --scale 1:50 " + PLAN)
        area, = [text for text in plan.root.iter(SVG + "text") if text.text == "20.16 m²"]
        half_width = 5
        edges = [on_page(plan.view, (x, 0, 0))[0] for x in (2, 3.1)]
        self.assertGreater(min(abs(float(area.get("x")) - edge) for edge in edges), half_width)


class Parts(BuildingTest):
    def shown(self, flags, name="door"):
        return [part["name"] for part in self.answer("info " + flags, CASES / f"{name}.obj")["parts"] if part["area"]]

    def test_parts_are_chosen_by_pattern_material_or_kind(self):
        self.assertEqual(self.shown("--hide door*"), ["Floor", "Wall"])
        self.assertEqual(self.shown("--only W?ll"), ["Wall"])
        self.assertEqual(self.shown("--only kind:door"), ["Door_1"])
        self.assertEqual(self.shown("--only material:red", "shopfront"), ["Column"])

    def test_an_exact_name_comes_before_a_pattern(self):
        self.write("stars.obj", box((0, 0, 0), (1, 1, 1), "A*") + box((2, 0, 0), (3, 1, 1), "AB"))
        self.assertEqual(self.answer("info stars.obj --hide A*")["bounds"]["min"][0], 2)

    def test_what_means_nothing_is_refused(self):
        for flags, words in [("--hide kind:gate", "the kinds are"), ("--hide Gate*", "no part"),
                             ("--kind Wall", "PATTERN=KIND"), ("--kind Gate*=door", "no part"),
                             ("--floors 1,1", "same height"), ("--floors a", "floors")]:
            run = self.attempt("info", CASES / "door.obj", *flags.split())
            self.assertEqual(run.returncode, 2, flags)
            self.assertIn(words, run.stderr)

    def test_overrules_reach_the_drawing_and_are_saved(self):
        self.case("draw", "door", PLAN + " --kind Door*=wall --save work.epura")
        self.assertAlmostEqual(self.drawing("draw work.epura").view["cut_area"], 5.1 * 0.1 + 0.9 * 0.04, 4)
        info = self.answer("info --floors 0,150cm --ground-level -0.5", CASES / "door.obj")
        self.assertEqual((info["floors"], info["ground"]), ([0, 1.5], -0.5))


class Dxf(BuildingTest):
    def dxf(self, name, flags):
        self.epura(f"draw --preset building -o out.dxf {flags}", CASES / f"{name}.obj")
        document = ezdxf.readfile(self.folder / "out.dxf")
        self.assertFalse(document.audit().has_errors)
        return document

    def test_layers_are_by_kind(self):
        self.assertLessEqual({"CUT-WALL", "CUT-DOOR", "HATCH"},
                             {entity.dxf.layer for entity in self.dxf("door", PLAN).modelspace()})

    def test_survey_coordinates_are_the_models(self):
        document = self.dxf("utm", PLAN + " --survey-coordinates --scale 1:100")
        outline, = [line for line in document.modelspace().query("LWPOLYLINE") if line.dxf.layer.startswith("CUT")]
        self.assertClose(min(outline.get_points("xy")), (512345.678, 5412345.678), 1e-4)
        self.assertClose(max(outline.get_points("xy")), (512351.678, 5412349.678), 1e-4)
        self.assertEqual(document.header["$INSUNITS"], ezdxf.units.M)

    def test_only_a_plan_that_is_not_turned_has_them(self):
        for flags, words in [("--view front", "only a plan"), ("--view top --turn 30", "square to the survey")]:
            run = self.attempt("draw", CASES / "utm.obj", "-o", "out.dxf", "--survey-coordinates", *flags.split())
            self.assertEqual(run.returncode, 2)
            self.assertIn(words, run.stderr)
