"""match, and draw and render over a photograph. Pillow writes the pictures, and the camera is a textbook one."""
import base64
import io
import itertools
import json
import math
import os
import pathlib
import re
import struct
import subprocess
import tempfile
import unittest

import numpy as np
from PIL import Image, ImageDraw, ImageOps, PngImagePlugin
from PIL.TiffImagePlugin import IFDRational
from scipy import ndimage

EPURA = os.environ['EPURA']
SIZE, FOCAL = (600, 400), 520
EYE, TARGET = np.array([19., 9, 24]), np.array([3., 2, 2])
BACK = (EYE - TARGET) / np.linalg.norm(EYE - TARGET)
RIGHT = np.cross([0, 1, 0], BACK) / np.linalg.norm(np.cross([0, 1, 0], BACK))
ROTATION = np.array([RIGHT, np.cross(RIGHT, BACK), -BACK])
CORNERS = list(itertools.product((0, 6), (0, 4), (0, 4)))
ORIENTATION, EXIF_IFD, GPS_IFD, LENS_35, TAKEN, ZONE, MAKE = 0x112, 0x8769, 0x8825, 0xA405, 0x9003, 0x9011, 0x10F


def pixel(point):
    local = ROTATION @ (np.array(point) - EYE)
    return np.array(SIZE) / 2 + FOCAL * local[:2] / local[2]


def typed(*numbers):
    return ','.join(repr(float(number)) for number in np.concatenate(numbers))


def line(letter, start, end):
    return f'--line={letter}:{typed(pixel(start), pixel(end))}'


PAIRS = [f'--pair={typed(pixel(corner))}:{typed(corner)}' for corner in CORNERS]


def street():
    """A wall along x and one along z, each with windows, drawn large and shrunk."""
    large = 4
    picture = Image.new('RGB', (large * SIZE[0], large * SIZE[1]), (190, 210, 235))
    draw = ImageDraw.Draw(picture)
    for along, shade in ((np.array([-1., 0, 0]), 170), (np.array([0, 0, -1.]), 130)):
        def panel(start, end, low, high, grey):
            corners = [np.array([11, height, 10]) + reach * along
                       for reach, height in ((start, low), (end, low), (end, high), (start, high))]
            draw.polygon([tuple(large * pixel(corner)) for corner in corners], fill=(grey,) * 3)
        panel(0, 16, 0, 7.5, shade)
        for start, low in itertools.product((1, 5, 9, 13), (1, 4.5)):
            panel(start, start + 2.5, low, low + 2, 40)
    return picture.resize(SIZE, Image.LANCZOS)


def noise():
    return Image.fromarray(np.random.default_rng(1).integers(90, 200, (SIZE[1], SIZE[0], 3), np.uint8))


def near_edges():
    """For each column and row, whether it lies within three pixels of one of the house's edges."""
    picture = Image.new('1', SIZE)
    for one, other in itertools.combinations(CORNERS, 2):
        if np.count_nonzero(np.subtract(one, other)) == 1:
            ImageDraw.Draw(picture).line([*pixel(one), *pixel(other)], fill=1)
    return ndimage.binary_dilation(np.asarray(picture).T, np.ones((7, 7)))


def exif_of(orientation=1, lens=None, time=None, bearing=None):
    exif = Image.Exif()
    exif[ORIENTATION], exif[MAKE] = orientation, 'SecretMaker'
    exif[EXIF_IFD] = {**({LENS_35: lens} if lens else {}), **({TAKEN: time, ZONE: '+00:00'} if time else {})}
    exif[GPS_IFD] = {1: 'N', 2: (IFDRational(45), IFDRational(0), IFDRational(0)),
                     3: 'E', 4: (IFDRational(0), IFDRational(0), IFDRational(0)),
                     **({17: IFDRational(bearing)} if bearing is not None else {})}
    return exif.tobytes()


def project_of(settings, picture):
    text = settings if isinstance(settings, bytes) else json.dumps(settings).encode()
    return b'fspy' + struct.pack('<3I', 1, len(text), len(picture)) + text + picture


class PhotoTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)
        (self.folder / 'house.obj').write_text(
            '# units: m\n' + ''.join(f'v {x} {y} {z}\n' for x, y, z in CORNERS) +
            'f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\nf 3 4 8 7\nf 1 3 7 5\nf 2 6 8 4\n')
        noise().save(self.folder / 'site.png')

    def attempt(self, words, *more):
        return subprocess.run([EPURA, *words.split(), *more], cwd=self.folder, capture_output=True, text=True,
                              env={key: value for key, value in os.environ.items() if key != 'DISPLAY'})

    def epura(self, words, *more):
        result = self.attempt(words, *more)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result

    def match(self, words, *more):
        return json.loads(self.epura(f'match {words} --json', *more).stdout)

    def save(self, photograph, *more):
        self.match(f'{photograph} --model house.obj --save site.epura', *PAIRS, *more)

    def pixels(self, name):
        return np.asarray(Image.open(self.folder / name).convert('RGB'), int)

    def assertRefused(self, words, status, message, *more):
        result = self.attempt(words, *more)
        self.assertEqual((result.returncode, result.stdout), (status, ''), result.stderr)
        self.assertIn(message, result.stderr)

    def assertProjectsTruly(self, answer):
        for corner in CORNERS:
            seen = np.array(answer['model_to_pixel']) @ [*corner, 1]
            np.testing.assert_allclose(seen[:2] / seen[2], pixel(corner), atol=1e-4)


class Match(PhotoTest):
    LINES = [line('x', (0, 0, 4), (6, 0, 4)), line('x', (0, 4, 0), (6, 4, 0)),
             line('z', (6, 0, 0), (6, 0, 4)), line('z', (0, 4, 0), (0, 4, 4))]

    def test_lines_give_the_lens_and_leave_the_place_unknown(self):
        answer = self.match('site.png', *self.LINES)
        self.assertEqual((answer['size'], answer['model_to_pixel']), ([600, 400], None))
        self.assertAlmostEqual(answer['focal_pixels'], FOCAL, 4)
        np.testing.assert_allclose(answer['vanishing_points'][0], pixel((-1e12, 0, 0)), atol=1e-3)

    def test_pairs_or_an_origin_and_a_length_give_the_matrix(self):
        self.assertProjectsTruly(self.match('site.png', *PAIRS))
        origin = '--origin=' + typed(pixel((0, 0, 0)))
        for flag, end in (('--length', (4, 0, 4)), ('--height', (1, 5, 0))):
            self.assertProjectsTruly(
                self.match('site.png', *self.LINES, origin, f'{flag}={typed(pixel((1, 0, 0)), pixel(end))}:5'))

    def test_one_axis_takes_the_lens_from_exif_or_the_user(self):
        self.assertRefused('match site.png', 2, 'state the lens', *self.LINES[:2])
        noise().save(self.folder / 'site.jpg', exif=exif_of(lens=30))
        per_millimetre = math.hypot(*SIZE) / math.hypot(36, 24)
        for flags, lens, source in (('', 30, 'exif'), ('--lens 50', 50, 'stated')):
            answer = self.match('site.jpg ' + flags, *self.LINES[:2])
            self.assertAlmostEqual(answer['focal_pixels'], lens * per_millimetre)
            self.assertEqual(answer['focal_from'], source)

    def test_finds_the_lines_itself_in_the_upright_picture(self):
        street().transpose(Image.ROTATE_90).save(self.folder / 'site.jpg', quality=95, exif=exif_of(orientation=6))
        answer = self.match('site.jpg')
        self.assertEqual(answer['size'], [600, 400])
        self.assertAlmostEqual(answer['focal_pixels'] / FOCAL, 1, delta=0.03)
        self.assertGreater(np.abs(ROTATION.T @ answer['rotation']).max(axis=1).min(), math.cos(math.radians(1)))

    def test_a_picture_without_structure_says_so(self):
        Image.new('RGB', SIZE, 'white').save(self.folder / 'blank.png')
        Image.new('RGB', (1, 1)).save(self.folder / 'dot.png')
        for name in ('site.png', 'blank.png', 'dot.png'):
            self.assertRefused('match ' + name, 1, name + ': no straight lines')

    def test_damaged_huge_and_empty_files_are_named(self):
        noise().save(self.folder / 'site.jpg')
        png, jpeg = ((self.folder / name).read_bytes() for name in ('site.png', 'site.jpg'))
        frame = jpeg.index(b'\xff\xc0') + 5
        for name, content, message in [
                ('a.jpg', b'', 'empty'), ('b.jpg', b'GIF89a....', 'JPEG or a PNG'), ('c.jpg', jpeg[:900], 'cut short'),
                ('d.png', png[:-20], 'cut short'), ('e.png', png[:100] + bytes(50) + png[150:], 'damaged'),
                ('f.jpg', jpeg[:frame] + struct.pack('>2H', 60000, 60000) + jpeg[frame + 4:], 'too large'),
                ('g.fspy', png, 'no fSpy project'), ('h.fspy', project_of({}, png)[:-9], 'cut short'),
                ('i.fspy', project_of({}, b''), 'no picture'), ('j.fspy', project_of(b'{"a', png), 'no JSON'),
                ('k.fspy', project_of(b'[' * 200000, png), 'no JSON'),
                ('l.fspy', project_of({'cameraParameters': {'imageWidth': 'x'}}, png), 'cameraParameters/imageWidth')]:
            with self.subTest(name):
                (self.folder / name).write_bytes(content)
                self.assertRefused('match ' + name, 1, message)
                self.assertIn(name, self.attempt('match ' + name).stderr)

    def test_another_model_in_a_document_is_read_in_its_own_way(self):
        (self.folder / 'other.obj').write_text(
            '# units: mm\nv 0 0 0\nv 6000 0 0\nv 0 6000 0\nv 0 0 4000\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n')
        self.match('site.png --model house.obj --save site.epura', *self.LINES, '--origin=' + typed(pixel((0, 0, 0))),
                   f'--height={typed(pixel((1, 0, 0)), pixel((1, 5, 0)))}:5')
        np.testing.assert_allclose(self.match('site.epura --model other.obj')['eye'], 1000 * EYE, rtol=1e-5)

    def test_badly_typed_clues_name_their_flag(self):
        for flag in ('--line=w:1,2,3,4', '--line=x:1,2,3', '--pair=1,2', '--mask=1,2,3,4', '--height=1,2,3,4:-1',
                     '--lens=0', '--origin=nan,1'):
            self.assertRefused('match site.png', 2, flag.split('=')[0], flag)


class Projects(PhotoTest):
    def write(self, settings):
        (self.folder / 'site.fspy').write_bytes(project_of(settings, (self.folder / 'site.png').read_bytes()))

    def test_the_stated_camera_is_taken_as_it_is(self):
        view = np.diag([1, -1, -1]) @ np.column_stack([ROTATION, -ROTATION @ EYE])
        self.write({'cameraParameters': {
            'viewTransform': {'rows': [*view.tolist(), [0, 0, 0, 1]]}, 'imageWidth': 600, 'imageHeight': 400,
            'relativeFocalLength': FOCAL / 300, 'principalPoint': {'x': 0.1, 'y': 0.2}, 'horizontalFieldOfView': 9}})
        answer = self.match('site.fspy')
        np.testing.assert_allclose([answer['focal_pixels'], *answer['principal_point']], [FOCAL, 330, 140])
        np.testing.assert_allclose(answer['eye'], EYE)

    def test_an_older_project_is_solved_from_its_control_points(self):
        def share(point):
            return dict(zip('xy', pixel(point) / SIZE))

        def lines(*ends):
            return {'lineSegments': [[share(start), share(end)] for start, end in ends]}
        self.write({
            'calibrationSettingsBase': {'firstVanishingPointAxis': 'xNegative',
                                        'secondVanishingPointAxis': 'zNegative'},
            'controlPointsStateBase': {'origin': share((0, 0, 0)),
                                       'firstVanishingPoint': lines(((0, 0, 4), (6, 0, 4)), ((0, 4, 0), (6, 4, 0)))},
            'controlPointsState2VP': {'secondVanishingPoint': lines(((6, 0, 0), (6, 0, 4)), ((0, 4, 0), (0, 4, 4)))}})
        answer = self.match('site.fspy')
        self.assertAlmostEqual(answer['focal_pixels'], FOCAL, 4)
        np.testing.assert_allclose(answer['rotation'], ROTATION, atol=1e-6)
        np.testing.assert_allclose(np.cross(answer['eye'], EYE), 0, atol=1e-4)
        self.assertIn('scale is arbitrary', answer['warnings'][0])


class Outputs(PhotoTest):
    EDGE, WALL, MASKED = pixel((6, 2, 4)).astype(int), pixel((3, 2, 4)).astype(int), pixel((0.5, 2, 4)).astype(int)
    MASK = '--mask=' + typed(*(pixel(point) for point in ((-1, 1, 4), (1.5, 1, 4), (1.5, 3, 4), (-1, 3, 4))))

    def changed(self, name, original='site.png'):
        """For each column and row, whether the output differs from the photograph."""
        return (self.pixels(name) != self.pixels(original)).any(axis=2).T

    def test_draw_lays_lines_over_the_photograph_but_not_over_its_mask(self):
        self.save('site.png', self.MASK)
        self.epura('draw site.epura -o out.png')
        changed = self.changed('out.png')
        self.assertTrue(changed[tuple(self.EDGE)])
        self.assertFalse(changed[tuple(self.WALL)] or changed[tuple(pixel((0, 2, 4)).astype(int))])
        self.assertFalse((changed & ~near_edges()).any())

    def test_lines_show_on_a_black_photograph(self):
        Image.new('RGB', SIZE).save(self.folder / 'site.png')
        self.save('site.png')
        self.epura('draw site.epura -o out.png')
        column, row = self.EDGE
        self.assertGreater(self.pixels('out.png')[row, column - 2:column + 3].max(), 50)

    def test_every_orientation_comes_out_upright(self):
        for orientation in range(1, 9):
            stored = noise() if orientation < 5 else noise().transpose(Image.TRANSPOSE)
            stored.save(self.folder / 'turned.png', exif=exif_of(orientation))
            ImageOps.exif_transpose(Image.open(self.folder / 'turned.png')).save(self.folder / 'upright.png')
            self.save('turned.png')
            self.epura('draw site.epura -o out.png')
            self.assertFalse((self.changed('out.png', 'upright.png') & ~near_edges()).any(), orientation)

    def test_an_svg_holds_the_photograph_with_the_corners_at_their_pixels(self):
        self.save('site.png')
        self.epura('draw site.epura -o out.svg --report report.json')
        svg = (self.folder / 'out.svg').read_text()
        held = Image.open(io.BytesIO(base64.b64decode(re.search('base64,([^"]*)', svg)[1])))
        np.testing.assert_array_equal(held, noise())
        width = float(re.search('viewBox="0 0 ([0-9.]*)', svg)[1])
        matrix = np.array(json.loads((self.folder / 'report.json').read_text())['views'][0]['model_to_page'])
        for corner in CORNERS:
            seen = matrix @ [*corner, 1]
            np.testing.assert_allclose(seen[:2] / seen[3] * SIZE[0] / width, pixel(corner), atol=0.01)

    def test_a_pdf_holds_it_too_and_a_dxf_says_that_it_cannot(self):
        self.save('site.png')
        self.epura('draw site.epura -o out.pdf')
        self.assertRegex(subprocess.check_output(['pdfimages', '-list', self.folder / 'out.pdf'], text=True),
                         r'image +600 +400')
        self.assertIn('neither the photograph', self.epura('draw site.epura -o out.dxf').stderr)

    def test_render_changes_only_the_model_and_its_shadow(self):
        self.save('site.png', self.MASK)
        self.epura('render site.epura -o out.png --quality draft --sun 270,45')  # From -x, so 4 m of shadow.
        changed = self.changed('out.png')
        self.assertTrue(changed[tuple(self.WALL)])
        self.assertFalse(changed[tuple(self.MASKED)] or changed[:100].any() or changed[:, :100].any())
        column, row = pixel((8.5, 0, 2)).astype(int)
        self.assertLess(self.pixels('out.png')[row, column].sum(), 0.75 * self.pixels('site.png')[row, column].sum())

    def test_the_sun_is_that_of_the_photographs_place_time_and_compass(self):
        # At the equinox's noon, at 45° north, the sun is 45° high in the south. The compass makes -x south.
        bearing = round(180 + math.degrees(math.atan2(BACK[2], BACK[0])))
        noise().save(self.folder / 'noon.png', exif=exif_of(time='2026:03:20 12:07:00', bearing=bearing))
        self.save('noon.png')
        self.epura('render site.epura -o out.png --quality draft --report report.json')
        self.assertAlmostEqual(json.loads((self.folder / 'report.json').read_text())['sun']['altitude'], 45, delta=0.3)
        share = self.pixels('out.png').sum(axis=2).T / self.pixels('site.png').sum(axis=2).T
        self.assertLess(share[tuple(pixel((9.4, 0, 2)).astype(int))], 0.75)
        self.assertGreater(share[tuple(pixel((10.8, 0, 2)).astype(int))], 0.9)
        self.epura('render site.epura -o out.png --quality draft --size 60x40 --sky overcast --report report.json')
        self.assertIsNone(json.loads((self.folder / 'report.json').read_text())['sun'])

    def test_a_dark_photograph_darkens_the_model_as_much(self):
        values = []
        for grey in (117, 85):  # Middle grey, and a stop less.
            Image.new('RGB', SIZE, (grey,) * 3).save(self.folder / 'site.png')
            self.save('site.png')
            self.epura('render site.epura -o out.png --quality draft --size 60x40 --report report.json')
            values.append(json.loads((self.folder / 'report.json').read_text())['still']['ev100'])
        self.assertAlmostEqual(values[1] - values[0], 1, delta=0.05)

    def test_no_output_says_where_the_photograph_was_taken(self):
        words = PngImagePlugin.PngInfo()
        words.add_text('Comment', 'SecretMaker')
        noise().save(self.folder / 'told.png', exif=exif_of(time='2026:03:20 12:07:00'), pnginfo=words)
        noise().save(self.folder / 'told.jpg', exif=exif_of(time='2026:03:20 12:07:00'))
        for name in ('told.png', 'told.jpg'):
            self.save(name)
            for command in ('draw -o out.svg', 'draw -o out.pdf', 'draw -o out.png',
                            'render --quality draft --size 60x40 -o out.png',
                            'render --quality draft --size 60x40 -o out.jpg'):
                self.epura(command + ' site.epura --report report.json')
                content = (self.folder / command.split()[-1]).read_bytes()
                content += b''.join(map(base64.b64decode, re.findall(b'base64,([^"]*)', content)))
                for trace in (b'SecretMaker', b'Exif\0\0', b'eXIf'):
                    self.assertNotIn(trace, content, command)
                self.assertNotIn('latitude', (self.folder / 'report.json').read_text())

    def test_a_moved_photograph_is_asked_for_and_none_is_overwritten(self):
        self.save('site.png')
        self.assertRefused('draw site.epura -o site.png', 2, 'overwrite the photograph')
        (self.folder / 'site.png').rename(self.folder / 'moved.png')
        self.assertRefused('draw site.epura -o out.svg', 1, 'say where it is with --photo')
        for flag, holds in (('--photo moved.png', True), ('--no-photo', False)):
            self.epura('draw site.epura -o out.svg ' + flag)
            self.assertEqual('<image' in (self.folder / 'out.svg').read_text(), holds)
        noise().resize((300, 200)).save(self.folder / 'small.png')
        self.assertRefused('draw site.epura -o out.svg --photo small.png', 1, '300 × 200')

    def test_another_view_has_no_photograph(self):
        self.save('site.png')
        self.epura('draw site.epura -o out.svg --view front')
        self.assertNotIn('<image', (self.folder / 'out.svg').read_text())
