"""Each released flag does what it says. The expected values come from the geometry of boxes and cameras."""
import json
import math
import subprocess
import time

import numpy as np
from PIL import Image
from program import EPURA, SAMPLES, ProgramTest, box


class Model(ProgramTest):
    def test_model_scale_multiplies_every_length(self):
        self.assertAlmostEqual(self.drawing("draw block.obj --view front --model-scale 3").length(), 360, 1)

    def test_turn_moves_the_front(self):
        self.assertAlmostEqual(self.drawing("draw block.obj --view front --turn 90").length(), 2 * (10 + 20), 1)

    def test_turn_auto_squares_a_model_that_stands_askew(self):
        cos, sin = math.cos(math.radians(20)), math.sin(math.radians(20))
        lines = [line.split() for line in self.read("block.obj").splitlines()]
        for line in (line for line in lines if line[0] == "v"):
            x, z = float(line[1]), float(line[3])
            line[1], line[3] = str(cos * x + sin * z), str(cos * z - sin * x)
        self.write("askew.obj", "".join(" ".join(line) + "\n" for line in lines))
        self.assertAlmostEqual(self.drawing("draw askew.obj --view front --turn auto").length(), 120, 1)

    def test_only_hide_and_explode(self):
        for flags, least, greatest in [("--only B", 20, 30), ("--hide B", 0, 10), ("--explode 0.5", -5, 35)]:
            bounds = self.answer("info pair.obj " + flags)["bounds"]
            self.assertClose([bounds["min"][0], bounds["max"][0]], [least, greatest])

    def test_seams(self):
        self.write("flush.obj", box((0, 0, 0), (10, 10, 10)) + box((10, 0, 0), (20, 10, 10)))
        for word, length in [("show", 70), ("hide", 60)]:
            self.assertAlmostEqual(self.drawing("draw flush.obj --view front --seams " + word).length(), length, 1)

    def test_crease_leaves_only_the_outline_of_a_cube(self):
        side = 10 * math.sqrt(2 / 3)
        self.assertAlmostEqual(self.drawing("draw pair.obj --only A --crease 100").length(), 6 * side, 1)

    def test_version(self):
        self.assertRegex(self.epura("--version"), r"^epura \d+\.\d+\.\d+\n$")


class Sections(ProgramTest):
    def test_uncut_leaves_a_part_whole(self):
        self.assertAlmostEqual(self.drawing("draw pair.obj --view front --section z=5").view["cut_area"], 200, 4)
        self.assertAlmostEqual(self.drawing("draw pair.obj --view front --section z=5 --uncut A").view["cut_area"],
                               100, 4)

    def test_cut_fill(self):
        cut = "draw block.obj --view front --section z=5 --scale 1:1 --cut-fill "
        self.assertAlmostEqual(self.drawing(cut + "solid").area("hatch"), 800, 1)
        self.assertNotIn("hatch", self.drawing(cut + "none").classes)
        hatch = list(self.drawing(cut + "hatch").polylines("hatch"))
        self.assertGreater(len(hatch), 10)
        for start, end in hatch:
            self.assertAlmostEqual(abs(end[0] - start[0]), abs(end[1] - start[1]), 2)

    def test_view_depth_leaves_out_what_lies_further(self):
        self.write("deep.obj", box((0, 0, 0), (10, 10, 10)) + box((20, 0, -30), (30, 10, -20)))
        cut = "draw deep.obj --view front --section z=5"
        self.assertAlmostEqual(self.drawing(cut).length(), 40, 1)
        self.assertAlmostEqual(self.drawing(cut + " --view-depth 10").length(), 0, 1)

    def test_floor_cuts_above_that_floor(self):
        slabs = "".join(box((0, top - 0.2, 0), (8, top, 6)) for top in (0, 3, 6))
        self.write("storeys.obj", slabs + box((0, 0, 0), (8, 2.8, 0.25)) + box((0, 3, 0), (4, 5.8, 0.25)))
        for floor, area in [(0, 2), (1, 1)]:
            plan = self.drawing(f"draw storeys.obj --units m --view top --floor {floor}")
            self.assertAlmostEqual(plan.view["cut_area"], area, 4)

    def test_no_section_and_no_sun_overrule_a_document(self):
        self.drawing("draw block.obj --section x=5 --sun 200,30 --save cut.epura")
        plain = self.drawing("draw cut.epura --no-section --no-sun")
        self.assertEqual((plain.view["cut_area"], plain.report["sun"]), (None, None))


class Sun(ProgramTest):
    PLAN = "draw block.obj --view top --sun 180,45 "

    def test_north_turns_the_shadow(self):
        self.assertAlmostEqual(self.drawing(self.PLAN).area("shadow"), 40 * 20, delta=1)
        self.assertAlmostEqual(self.drawing(self.PLAN + "--north 90").area("shadow"), 10 * 20, delta=1)

    def test_no_ground_takes_the_shadow_off_the_ground(self):
        self.assertNotIn("shadow", self.drawing(self.PLAN + "--no-ground").classes)

    def test_utc_offset_shifts_the_clock(self):
        place = "draw block.obj --latitude 48 --longitude 16 --date 2026-06-21 "
        local = self.drawing(place + "--time 12:00 --utc-offset 2").report["sun"]
        self.assertClose(local.values(), self.drawing(place + "--time 10:00").report["sun"].values())


class Sheets(ProgramTest):
    def test_dimensions_their_units_and_their_precision(self):
        for flags, texts in [("", ["10", "20", "40"]), ("--no-dimensions", []),
                             ("--dimension-units cm", ["1", "2", "4"]),
                             ("--dimension-units in", ["0.394", "0.787", "1.575"]),
                             ("--dimension-units in --precision 1", ["0.4", "0.8", "1.6"])]:
            self.assertEqual(self.drawing("sheet block.obj " + flags).dimensions(), texts)

    def test_views(self):
        self.assertEqual(set(self.drawing("sheet block.obj --views back,cabinet").views), {"back", "cabinet"})

    def assertLooksAlong(self, view, direction):
        depth = np.array(view["model_to_page"][2][:3])
        self.assertClose(depth / np.linalg.norm(depth), np.array(direction) / np.linalg.norm(direction))

    def test_front(self):
        self.assertLooksAlong(self.drawing("sheet block.obj --front left").views["front"], (1, 0, 0))
        self.assertLooksAlong(self.drawing("sheet block.obj --front 3,0,4").views["front"], (-3, 0, -4))

    def test_auxiliary_looks_square_at_its_face(self):
        sheet = self.drawing("sheet block.obj --auxiliary 1,1,0,40,20,5")
        self.assertLooksAlong(sheet.views["auxiliary-A"], (-1, -1, 0))

    def test_the_title_block_shows_each_field(self):
        flags = ["--title", "--number", "--owner", "--creator", "--approver", "--issued", "--material", "--tolerance",
                 "--document-type", "--sheet-number"]
        sheet = self.drawing("sheet block.obj " + " ".join(f"{flag} T{i}" for i, flag in enumerate(flags)))
        labels = ["Title", "Drawing number", "Owner", "Created by", "Approved by", "Date of issue", "Material",
                  "General tolerance", "Document type", "Sheet"]
        for i, label in enumerate(labels):
            self.assertEqual(sheet.texts[sheet.texts.index(label) + 1], f"T{i}")


class Cameras(ProgramTest):
    def clip(self, flags):
        return np.array(self.answer("explain " + flags)["model_to_clip"])

    def assertShows(self, flags, point, place):
        """`place` is in the picture, which spans ±1."""
        x, y, _, w = self.clip(flags) @ (*point, 1)
        self.assertClose((x / w, y / w), place)

    def assertStandsAt(self, flags, eye):
        rows = self.clip(flags)[[0, 1, 3]]
        self.assertClose(np.linalg.solve(rows[:, :3], -rows[:, 3]), eye)

    def test_elevation(self):
        factors = self.answer("explain --view trimetric --azimuth 0 --elevation 60")["foreshortening"]
        self.assertClose(factors, (1, 0.5, math.sqrt(0.75)))

    def test_distance_eye_height_and_eye_offset(self):
        self.assertStandsAt("--view one-point --target 0,0,0 --distance 7 --eye-height 2 --eye-offset 1", (1, 1.5, 7))

    def test_shift_slides_the_frame(self):
        self.assertShows("--eye 0,0,5 --target 0,0,0 --shift-x 0.25 --shift-y -0.1", (0, 0, 0), (-0.5, 0.2))

    def test_aspect(self):
        self.assertShows("--camera gl-perspective --eye 0,0,5 --fov 90 --aspect 2", (5, 5, 0), (0.5, 1))

    def test_plane_distance_and_plane_size(self):
        self.assertShows("--camera look-at --eye 0,0,5 --plane-distance 2 --plane-size 4,1", (1, 0.25, 3), (0.5, 0.5))

    def test_sensor_and_sensor_shift(self):
        self.assertShows("--eye 0,0,5 --lens 50 --sensor 20,10 --sensor-shift 5,0", (1, 0.25, 0), (0.5, 0.5))

    def test_pan_tilt_head(self):
        head = "--mount 1,2,3 --tilt 90 --plane-distance 0.5 "
        self.assertStandsAt(head + "--pan 0", (1, 1.5, 3))
        self.assertStandsAt(head + "--pan 90", (1.5, 2, 3))
        self.assertStandsAt(head + "--pan 0 --head-offset 0,0.25,1", (1, 0.5, 3.25))
        self.assertStandsAt("--mount 0,0,5 --tilt 180 --plane-distance 0.5", (0, 0, 4.5))

    def test_observer(self):
        observer = "--position 1,0,0 --normal 1,0,0 --z-cp 6 --z-vp 2 --window -1,1,-1,1"
        self.assertStandsAt(observer, (7, 0, 0))
        self.assertShows(observer, (-1, 1, 0), (0, 0.5))

    def test_projector(self):
        self.assertStandsAt("--zp 1 --q 5 --direction 0.6,0,0.8", (3, 0, 5))
        self.assertShows("--zp 0 --q inf --direction 1,0,1 --window -1,1,-1,1", (0, 0, -0.5), (0.5, 0))

    def test_full_size_and_view_offset(self):
        self.assertShows("--camera three-perspective --full-size 200,100 --view-offset 100,0,100,50", (0, 0, 0),
                         (-1, -1))

    def test_viewport(self):
        trace = self.answer("explain --eye 0,0,5 --target 0,0,0 --point 0,0,0 --viewport 10,20,200,100")["trace"]
        self.assertClose(trace[-1]["point"][:2], (110, 70))


class Stills(ProgramTest):
    def still(self, flags, model="block.obj"):
        self.epura(f"render -o out.png --size 96x64 {flags}", model)
        return np.asarray(Image.open(self.folder / "out.png").convert("RGBA"), float)

    def test_transparent_clears_the_background(self):
        alpha = self.still("--view front --transparent")[..., 3]
        self.assertEqual((alpha[0, 0], alpha[32, 48]), (0, 255))
        self.assertEqual(self.still("--view front")[0, 0, 3], 255)

    def test_each_quality_comes_nearer_to_the_reference(self):
        reference = self.still("--quality reference")
        draft, good, fine = (np.std(self.still("--quality " + word) - reference) for word in ("draft", "good", "fine"))
        self.assertTrue(draft > good > fine, (draft, good, fine))

    def test_focus_chooses_what_is_sharp(self):
        def blurred_pixels(focus):
            camera = "--eye 20,10,210 --target 20,10,10 --lens 100 --f-number 4 --transparent --no-ground"
            alpha = self.still(f"{camera} --focus {focus} --quality fine")[32, :, 3]
            return np.count_nonzero((alpha > 0) & (alpha < 255))

        self.assertLessEqual(blurred_pixels(200), 2)
        self.assertGreater(blurred_pixels(130), 10)

    def test_clay_takes_the_colour_away(self):
        def colour(flags):
            return np.ptp(self.still("--view front " + flags, SAMPLES / "cube.obj")[32, 48, :3])

        self.assertLess(3 * colour("--clay"), colour(""))


class Window(ProgramTest):
    def test_explore_opens_the_explorer(self):
        saved = self.folder / "seen.epura"
        script = 'LIBGL_ALWAYS_SOFTWARE=1 "$0" block.obj --explore --save seen.epura & read -r _; kill $!; wait'
        home = [f"XDG_{kind}_HOME={self.folder}" for kind in ("CONFIG", "DATA")]
        with subprocess.Popen(["xvfb-run", "-a", "env", *home, "sh", "-c", script, EPURA], cwd=self.folder,
                              stdin=subprocess.PIPE):
            deadline = time.monotonic() + 60
            while not saved.exists() and time.monotonic() < deadline:
                time.sleep(0.1)
        self.assertEqual(json.loads(saved.read_text())["workspace"], "explorer")
