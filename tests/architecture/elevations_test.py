"""Sections, elevations, obliques and shadows. The expected values come from the cases' boxes."""
import math

from buildings import CASES, HEADER, VILLA, BuildingTest, boxes, on_page, walls_around
from program import box

FEET = "1/4\" = 1'-0\""


class Ground(BuildingTest):
    def test_a_basement_lies_in_the_earth_under_the_entrance(self):
        section = self.case("draw", "basement", "--view front --section y=2")
        self.assertAlmostEqual(section.view["cut_area"], 2 * 6 * 0.2 + 2 * 0.2 * 5.6, 4)
        self.assertLessEqual({"−2.80", "±0.00"}, set(section.texts))
        for point in [(-0.5, 2, 0), (6.5, 2, 0)]:
            self.assertEqual(self.pens_at(section, point) - {("hatch", 0.1)}, {("visible outline", 0.8)})
        hatch = [point for line in section.polylines("hatch") if len(line) == 2 for point in line]
        (left, top), (right, bottom) = (on_page(section.view, point) for point in [(0.2, 2, 0), (5.8, 2, -2.8)])
        self.assertTrue(any(y > bottom for _, y in hatch))
        self.assertFalse(any(left < x < right and top < y < bottom for x, y in hatch))

    def test_a_wall_without_top_or_bottom_is_filled(self):
        walls = [box((0, 0, 0), (6, 0.3, 3)), box((0, 3.7, 0), (6, 4, 3))]
        sides = "".join("".join(wall.splitlines(keepends=True)[:-2]) for wall in walls)
        self.write("open.obj", HEADER + box((0, 0, -0.2), (6, 4, 0), "Floor") + "o Walls\n" + sides)
        section = self.drawing("draw open.obj --preset building --view right --section x=3")
        self.assertAlmostEqual(section.view["cut_area"], 4 * 0.2 + 2 * 0.3 * 3, 3)

    def test_an_elevation_ends_at_the_ground(self):
        elevation = self.case("draw", "basement", "--view front")
        self.assertEqual(self.pens_at(elevation, (3, 0, 0)), {("visible outline", 0.8)})
        self.assertTrue(self.pens_at(elevation, (0, 0, 1)))
        self.assertFalse(self.pens_at(elevation, (0, 0, -1)))

    def test_the_ground_line_follows_a_slope(self):
        slope = "o Terrain\nv -20 -20 -2\nv 20 -20 2\nv 20 20 2\nv -20 20 -2\nf -4 -3 -2 -1\n"
        self.write("slope.obj", HEADER + box((0, 0, -1), (6, 4, 5), "Wall") + slope)
        elevation = self.drawing("draw slope.obj --preset building --view front")
        for x in (-0.5, 3, 6.5):
            self.assertEqual(self.pens_at(elevation, (x, 0, x / 10)), {("visible outline", 0.8)})

    def test_the_site_is_cropped_unless_it_is_asked_for(self):
        self.assertGreaterEqual(self.case("draw", "lawn", "--view military").view["scale"], 1 / 100)
        self.assertLess(self.case("draw", "lawn", "--view military --whole-site").view["scale"], 1 / 500)

    def test_a_cropped_terrain_has_one_outline(self):
        self.write("plot.obj", HEADER + box((0, 0, 0), (6, 4, 3), "Wall") + box((-30, -30, -1), (30, 30, 0), "Terrain"))
        drawing = self.drawing("draw plot.obj --preset building --view military")
        self.assertTrue(self.pens_at(drawing, (3, -1.5, 0)))
        self.assertFalse(self.pens_at(drawing, (3, -1.5, -1)))

    def test_a_plan_shows_no_buried_footing(self):
        self.write("footed.obj", (CASES / "room-volume.obj").read_text() +
                   box((-0.3, -0.3, -0.8), (6.3, 0.5, -0.2), "Footing"))
        plan = self.drawing("draw footed.obj --preset building --view top --floor 0 --ground-level -0.1")
        self.assertFalse(self.pens_at(plan, (3, -0.3, -0.2)))

    def test_a_cutaway_ends_just_under_the_ground(self):
        self.write("deep.obj", HEADER + box((0.2, 0.2, -0.2), (5.8, 3.8, 0), "Floor") +
                   boxes("Walls", *walls_around(6, 4, -1.5, 3)))
        for flags, depth in [("", -0.2), ("--whole-site", -1.5)]:
            cutaway = self.drawing("draw deep.obj --preset building --view military --floor 0 " + flags)
            self.assertEqual([z for z in (-0.2, -1.5) if self.pens_at(cutaway, (3, 0, z))], [depth])

    def test_the_earth_ends_half_a_metre_under_what_is_cut(self):
        self.write("piled.obj", (CASES / "room-volume.obj").read_text() + box((1, 3, -12), (1.4, 3.4, -0.2), "Footing"))
        section = self.drawing("draw piled.obj --preset building --view front --section y=2 --ground-level 0")
        self.assertAlmostEqual(max(y for line in section.polylines("hatch") for _, y in line),
                               on_page(section.view, (0, 2, -0.7))[1], 1)
        self.assertFalse(self.pens_at(section, (1, 3, -6)))

    def test_a_slope_has_no_level_mark(self):
        slope = "o Terrain\nv -20 -20 -5\nv 20 -20 3\nv 20 20 3\nv -20 20 -5\nf -4 -3 -2 -1\n"
        self.write("slope.obj", HEADER + box((0, 0, -2), (6, 4, 5), "Wall") + slope)
        elevation = self.drawing("draw slope.obj --preset building --view front --floors 1")
        self.assertEqual([text for text in elevation.texts if text[0] in "±+−"], ["±0.00", "+4.00"])


class Marks(BuildingTest):
    def test_marks_follow_the_scales_system_of_units(self):
        for flags, scale, level in [("", FEET, "+9'-10\""), ("", "1:50", "+3.00"),
                                    ("--dimension-units mm", FEET, "+3000")]:
            self.assertIn(level, self.case("draw", "storeys", "--view front " + flags, "--scale", scale).texts)

    def test_a_section_names_the_rooms_that_it_cuts(self):
        names = {room["name"] for room in self.answer("info", VILLA)["rooms"]}
        section = self.drawing("draw --view right --section x=1 --scale 1:50", VILLA)
        self.assertEqual(names & set(section.texts), {"Living room", "Kitchen", "Main bedroom", "Bedroom 2"})

    def test_a_model_in_inches_has_levels_in_feet(self):
        self.assertIn("+10'-7 3/4\"", self.case("draw", "inches", "--view front").texts)


class Lines(BuildingTest):
    def widths(self, flags):
        elevation = self.case("draw", "near-far", "--view front " + flags)
        return [max(width for _, width in self.pens_at(elevation, point))
                for point in [(1, 0, 6), (10, 20, 4), (10, 40, 10)]]

    def test_nearer_is_heavier(self):
        self.assertEqual(self.widths(""), [0.5, 0.3, 0.18])
        self.assertEqual(self.widths("--line-weights 1,0.25"), [1, 0.5, 0.25])

    def test_walls_that_meet_flush_have_no_line_unless_it_is_asked_for(self):
        self.write("two.obj", HEADER + box((0, 0, 0), (3, 0.3, 3), "Wall_1") + box((3, 0, 0), (6, 0.3, 3), "Wall_2"))
        for flags, is_drawn in [("", False), ("--joints", True), ("--seams show", True)]:
            elevation = self.drawing("draw two.obj --preset building --view front " + flags)
            self.assertEqual(bool(self.pens_at(elevation, (3, 0, 1))), is_drawn, flags)

    def test_the_end_of_a_partition_does_not_show_in_the_facade_but_a_plinth_does(self):
        self.write("colours.mtl", (CASES / "colours.mtl").read_text())
        self.write("ends.obj", HEADER + "mtllib colours.mtl\nusemtl blue\n" +
                   boxes("Wall_1", ((0, 0, 1), (3, 0.3, 3)), ((3.1, 0, 1), (6, 0.3, 3))) + "usemtl red\n" +
                   box((3, 0, 1), (3.1, 4, 3), "Wall_2") + box((0, 0, 0), (6, 0.3, 1), "Wall_3"))
        elevation = self.drawing("draw ends.obj --preset building --view front")
        self.assertFalse(self.pens_at(elevation, (3, 0, 2)))
        self.assertTrue(self.pens_at(elevation, (1.5, 0, 1)))

    def test_a_sheet_that_touches_a_facade_shows_only_if_it_stands_before_it(self):
        for y, is_drawn in [(3, False), (-1, True)]:
            self.write("sheet.obj", HEADER + box((0, 0, 0), (6, 4, 6), "Wall") +
                       f"o Slab\nv 0.5 0 4.5\nv 2.5 0 4.5\nv 2.5 {y} 4.5\nv 0.5 {y} 4.5\nf -4 -3 -2 -1\n")
            elevation = self.drawing("draw sheet.obj --preset building --view front")
            self.assertEqual(bool(self.pens_at(elevation, (1, 0, 4.5))), is_drawn, y)

    def test_lines_of_a_window_that_would_run_together_are_drawn_once(self):
        self.write("frame.obj", HEADER + box((0, 0, 0), (6, 0.3, 3), "Wall") +
                   boxes("Window", ((2, -0.02, 1), (4, -0.001, 2)), ((2.02, -0.04, 1.02), (3.98, -0.021, 1.98))))
        outer, inner = 2 * (2 + 1), 2 * (1.96 + 0.96)
        for flags, length in [("1:100", outer), ("1:100 --fine-lines", outer + inner), ("1:20", outer + inner)]:
            elevation = self.drawing("draw frame.obj --preset building --view front --scale " + flags)
            self.assertAlmostEqual(self.length_of(elevation, "window"), length, 2, flags)

    def test_an_elevation_has_no_furniture_and_a_section_no_specks_of_it(self):
        self.write("bench.obj", (CASES / "room-volume.obj").read_text() + box((2, -1, 0), (4, -0.5, 0.5), "Chair") +
                   box((2, 1, 0), (4, 2.1, 0.7), "Table"))
        for flags, point, is_drawn in [("", (3, -1, 0.5), False), ("--whole-site", (3, -1, 0.5), True),
                                       ("--section y=2", (3, 2, 0.7), False), ("--section y=1.5", (3, 2, 0.7), True)]:
            drawing = self.drawing("draw bench.obj --preset building --view front " + flags)
            self.assertEqual(bool(self.pens_at(drawing, point)), is_drawn, flags)

    def test_glass_is_seen_through_on_request(self):
        column, pane = (2.8, 2, 1), (3, 0, 3)
        self.assertFalse(self.pens_at(self.case("draw", "shopfront", "--view front"), column))
        clear = self.case("draw", "shopfront", "--view front --see-through-glass")
        self.assertTrue(self.pens_at(clear, column))
        self.assertTrue(self.pens_at(clear, pane))

    def test_nothing_is_seen_through_a_window_without_a_pane(self):
        frame = [((2, 0.1, 1), (2.1, 0.2, 2)), ((3.9, 0.1, 1), (4, 0.2, 2)), ((2.1, 0.1, 1), (3.9, 0.2, 1.1))]
        wall = [((0, 0, 0), (2, 0.3, 3)), ((4, 0, 0), (6, 0.3, 3)), ((2, 0, 0), (4, 0.3, 1)), ((2, 0, 2), (4, 0.3, 3)),
                ((0, 3.7, 0), (6, 4, 3))]
        self.write("bare.obj", HEADER + "o Wall\n" + "".join(box(*each) for each in wall) + "o Window\n" +
                   "".join(box(*each) for each in frame) + box((2.8, 2, 0), (3.2, 2.4, 3), "Column"))
        for flags, is_drawn in [("", False), ("--see-through-glass", True)]:
            elevation = self.drawing("draw bare.obj --preset building --view front " + flags)
            self.assertEqual(bool(self.pens_at(elevation, (2.8, 2, 1.5))), is_drawn)
            self.assertTrue(self.pens_at(elevation, (2.1, 0.1, 1.5)))
        head = self.pens_at(self.drawing("draw bare.obj --preset building --view front"), (2.4, 0, 2))
        self.assertEqual(head, {("visible", 0.18)})  # No profile, though the room lies beside it.

    def test_hidden_lines_are_of_the_chosen_parts_alone(self):
        self.assertAlmostEqual(self.length_of(self.case("draw", "beam", "--view top --hidden-parts Beam"), "hidden"),
                               2 * (5 + 0.4), 2)

    def test_a_worms_eye_view_shows_the_underside_in_its_true_shape(self):
        drawing = self.case("draw", "beam", "--view worms-eye --scale 1:100")
        origin, along, across, up = (on_page(drawing.view, point)
                                     for point in [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)])
        self.assertClose([math.dist(origin, along), math.dist(origin, across), math.dist(along, across)],
                         [10, 10, 10 * math.sqrt(2)])
        self.assertClose(up, (origin[0], origin[1] - 10))
        self.assertTrue(self.pens_at(drawing, (3, 1.8, 2.4)))
        self.assertFalse(self.pens_at(self.case("draw", "beam", "--view military"), (3, 2.2, 2.4)))


class Hours(BuildingTest):
    PLACE = "--view top --scale 1:200 --latitude 48 --longitude 0 --date 2026-03-21"

    def test_each_hour_has_its_own_captioned_shadow(self):
        times = ["09:00", "12:00", "15:00"]
        together = self.case("draw", "near-far", self.PLACE + "".join(" --time " + time for time in times))
        alone = [self.case("draw", "near-far", f"{self.PLACE} --time {time}").area("shadow") for time in times]
        self.assertEqual(len(together.groups("shadow")), 3)
        self.assertAlmostEqual(together.area("shadow") / sum(alone), 1, 3)
        self.assertLessEqual({*times, "Shadows on 2026-03-21 at 09:00, 12:00, 15:00"}, set(together.texts))

    def test_an_hour_of_the_night_is_said_to_have_none(self):
        drawing = self.case("draw", "near-far", self.PLACE + " --time 12:00 --time 23:00")
        self.assertIn("Shadows on 2026-03-21 at 12:00, 23:00 (none)", drawing.texts)
