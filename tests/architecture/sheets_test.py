"""A building's single sheet, and its set."""
import itertools
import json
import subprocess
from xml.etree import ElementTree

from buildings import CASES, HEADER, VILLA, BuildingTest, on_page
from program import Drawing, box


class Sheet(BuildingTest):
    def test_the_lawn_sets_neither_the_scale_nor_the_sizes(self):
        sheet = self.case("sheet", "lawn")
        self.assertGreaterEqual(sheet.views["top"]["scale"], 1 / 100)
        self.assertLessEqual({"6.00", "4.00"}, set(self.sizes(sheet, "top")))
        self.assertNotIn("100.00", sheet.texts)

    def test_a_building_that_stands_askew_is_squared_up_and_says_so(self):
        sheet = self.case("sheet", "askew")
        self.assertEqual(sorted(self.sizes(sheet, "top")), ["10.00", "5.00"])
        self.assertIn("The model is turned by 36.9° to stand square on the sheet.", sheet.texts)
        self.assertEqual(sorted(self.sizes(self.case("sheet", "askew", "--turn 0"), "top")), ["10.00", "11.00"])

    def test_each_floor_or_level_plane_has_a_plan(self):
        for flags, count in [("--floor 0 --floor 1", 2), ("--section z=1 --section z=4 --section z=7", 3)]:
            plans = [view for view in self.case("sheet", "storeys", flags).report["views"] if view["cut_area"]]
            self.assertClose([plan["cut_area"] for plan in plans], [3.84] * count, 1e-4)

    def test_a_ceiling_plan_is_a_view_of_a_sheet(self):
        self.assertIn("Reflected ceiling plan: Upper floor 1",
                      self.case("sheet", "storeys", "--views top,ceiling --floor 1").texts)

    def test_chains_give_openings_walls_and_the_whole(self):
        walls = [((0, 0, 0), (2, 0.3, 3)), ((3, 0, 0), (8, 0.3, 3)), ((2, 0, 2.1), (3, 0.3, 3)),
                 ((0, 4.7, 0), (8, 5, 3)), ((0, 0.3, 0), (0.3, 4.7, 3)), ((7.7, 0.3, 0), (8, 4.7, 3)),
                 ((4.5, 0.3, 0), (4.6, 4.7, 3))]
        self.write("hut.obj", HEADER + box((0, 0, -0.2), (8, 5, 0), "Floor") +
                   "o Walls\n" + "".join(box(*wall) for wall in walls))
        sheet = self.drawing("sheet hut.obj --preset building --views top --scale 1:50")
        self.assertEqual(self.sizes(sheet, "top")[:9],
                         ["2.00", "1.00", "5.00", "0.30", "4.20", "0.10", "3.10", "0.30", "8.00"])

    def test_separate_blocks_have_their_own_sizes(self):
        self.write("pair.obj", HEADER + box((0, 0, 0), (6, 4, 3), "House") +
                   box((12, 0, 0), (17, 3, 3), "Barn"))
        sheet = self.drawing("sheet pair.obj --preset building --views top --scale 1:100")
        self.assertEqual(sorted(self.sizes(sheet, "top")), ["3.00", "4.00", "5.00", "6.00"])

    def test_plans_come_first_and_no_views_overlap(self):
        sheet = self.case("sheet", "storeys", "--paper A2 --scale 1:100")
        boxes = {}
        for view in sheet.report["views"]:
            xs, ys = zip(*(on_page(view, (x, y, z)) for x in (0, 6) for y in (0, 4) for z in (0, 6)))
            boxes[view["name"]] = min(xs), min(ys), max(xs), max(ys)
        self.assertGreaterEqual(len(boxes), 9)
        self.assertEqual(min(boxes, key=lambda name: boxes[name][0] + boxes[name][1]), "top")
        for one, other in itertools.combinations(boxes.values(), 2):
            self.assertTrue(any(one[axis + 2] < other[axis] or other[axis + 2] < one[axis] for axis in (0, 1)))

    def test_the_title_block_is_an_architects(self):
        sheet = self.case("sheet", "storeys", "--project P --client C --material Brick")
        self.assertEqual([sheet.texts[sheet.texts.index(label) + 1] for label in ("Project", "Client")], ["P", "C"])
        self.assertIn("Material: Brick", sheet.texts)
        self.assertFalse({"General tolerance", "Third angle"} & set(sheet.texts))


class Set(BuildingTest):
    def set_of(self, model, flags=""):
        self.epura(f"sheet --set -o set.svg --report report.json {flags}", model)
        report = json.loads(self.read("report.json"))
        return report, [Drawing(path.read_text(), report) for path in sorted(self.folder.glob("set-*.svg"))]

    def test_it_has_every_drawing_at_one_scale(self):
        report, sheets = self.set_of(VILLA)
        self.assertEqual([view["name"] for view in report["views"]],
                         ["plan-0", "plan-1", "section-A", "section-B", "front", "right", "back", "left", "military"])
        self.assertEqual(len({view["scale"] for view in report["views"]}), 1)
        texts = [text for sheet in sheets for text in sheet.texts]
        for room in self.answer("info", VILLA)["rooms"]:
            self.assertIn(room["name"], texts)
            self.assertGreaterEqual(texts.count(f"{room['area']:.2f} m²"), 2)  # In the plan, and in the table.
        self.assertEqual((texts.count("A"), texts.count("B")), (4, 4))  # At both ends, in both plans.

    def test_both_sections_go_through_the_stair(self):
        self.set_of(VILLA, "--save set.epura")
        stairs = [part["bounds"] for part in self.answer("info", VILLA)["parts"] if part["kind"] == "stair"]
        views = [view for sheet in json.loads(self.read("set.epura"))["sheets"] for view in sheet["views"]]
        for section in (view["section"] for view in views if view["letter"]):
            axis = max(range(3), key=lambda each: abs(section["normal"][each]))
            place = section["offset"] * section["normal"][axis]
            self.assertTrue(any(bounds["min"][axis] < place < bounds["max"][axis] for bounds in stairs))

    def test_a_saved_set_is_not_made_twice_and_keeps_its_entries_in_step(self):
        _, first = self.set_of(CASES / "storeys.obj", "--preset building --save set.epura")
        _, again = self.set_of("set.epura", "--client Someone")
        self.assertEqual(len(again), len(first))
        self.assertTrue(all("Someone" in sheet.texts for sheet in again))

    def test_it_is_the_same_on_any_number_of_threads(self):
        def pages(threads):
            report, sheets = self.set_of(CASES / "storeys.obj", f"--preset building --threads {threads}")
            return report["views"], [ElementTree.tostring(sheet.root) for sheet in sheets]

        alone = pages(1)
        self.assertGreater(len(alone[1]), 1)
        self.assertEqual(pages(5), alone)

    def test_its_paper_scale_and_sections_can_be_stated(self):
        report, sheets = self.set_of(CASES / "storeys.obj", "--preset building --paper A4 --scale 1:200 --section x=1")
        self.assertEqual({sheet.root.get("width") for sheet in sheets}, {"297.000mm"})
        self.assertEqual({view["scale"] for view in report["views"]}, {1 / 200})
        section, = [view for view in report["views"] if view["name"].startswith("section")]
        self.assertClose(on_page(section, (0, 1, 1)), on_page(section, (5, 1, 1)))

    def test_a_scale_that_fits_no_sheet_is_refused(self):
        run = self.attempt("sheet", VILLA, "--set", "-o", "set.pdf", "--paper", "A4", "--scale", "1:20")
        self.assertEqual(run.returncode, 2)
        self.assertIn("do not fit", run.stderr)

    def test_a_lone_facade_has_no_section_along_it(self):
        self.write("facade.obj", HEADER + "v 0 0 0\nv 6 0 0\nv 6 0 3\nv 0 0 3\nf 1 2 3 4\n")
        report, _ = self.set_of("facade.obj", "--preset building")
        self.assertEqual(sum(view["name"].startswith("section") for view in report["views"]), 1)

    def test_a_floor_under_the_building_is_refused_by_its_flag(self):
        run = self.attempt("sheet", VILLA, "--set", "-o", "set.pdf", "--floors", "-50,0")
        self.assertEqual(run.returncode, 2)
        self.assertIn("--floors: nothing of the building", run.stderr)

    def test_a_pdf_holds_them_all(self):
        _, sheets = self.set_of(VILLA)
        self.epura("sheet --set -o set.pdf", VILLA)
        facts = subprocess.run(["pdfinfo", self.folder / "set.pdf"], capture_output=True, text=True, check=True).stdout
        self.assertRegex(facts, rf"Pages: +{len(sheets)}\n")
