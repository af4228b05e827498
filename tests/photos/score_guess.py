#!/usr/bin/env python3
"""Scores the camera that "epura match" guesses in stills of real buildings from seeded random cameras.

usage: score_guess.py EPURA [--count N] [--seed N] [--keep FOLDER] [--worn]

Each camera frames the walls, since some files have a ground a kilometre wide.
Half of the cameras are two-point, and so shifted, and half are three-point. The truth is worked out here from
the eye, the target and the lens. --worn adds barrel distortion, blur, noise and JPEG to each still, as a cheap
camera would. It exits with 77, which CTest takes for a skip, if the buildings are absent.
"""
import argparse
import json
import math
import pathlib
import random
import subprocess
import sys
import tempfile

import numpy as np
from PIL import Image
from scipy import ndimage

BUILDINGS = sorted(path for path in pathlib.Path(__file__).resolve().parents[3].glob('shared/buildings/*')
                   if path.suffix in ('.ifc', '.glb', '.dae'))
SKIPPED = 77
WIDTH, HEIGHT = 1200, 800
MOST_DEGREES, MOST_FOCAL_ERROR, LEAST_SHARE = 1, 0.05, 0.8


def run(*words):
    return subprocess.run([str(word) for word in words], capture_output=True, text=True)


def unit(vector):
    return vector / np.linalg.norm(vector)


def random_camera(chance, info, is_upright):
    """The flags of a camera that sees the building, its focal length in pixels, and its rotation."""
    low, high = np.array(info['bounds']['min']), np.array(info['bounds']['max'])
    up, across = np.eye(3)['xyz'.index(info['up'])], np.eye(3)[0]
    lens = chance.uniform(22, 50)
    azimuth = math.radians(chance.uniform(15, 75) + 90 * chance.randrange(4))
    elevation = math.radians(chance.uniform(0, 15) if is_upright else chance.uniform(8, 35))
    level = math.cos(azimuth) * across + math.sin(azimuth) * np.cross(up, across)
    distance = np.linalg.norm(high - low) * lens / 30 * chance.uniform(0.85, 1.3)
    target = (low + high) / 2
    eye = target + distance * (math.cos(elevation) * level + math.sin(elevation) * up)
    forward = -level if is_upright else unit(target - eye)
    right = unit(np.cross(forward, up))
    flags = ['--view', 'two-point' if is_upright else 'three-point', '--lens', lens,
             '--eye=' + ','.join(map(str, eye)), '--target=' + ','.join(map(str, target))]
    return flags, lens / 36 * WIDTH, np.array([right, np.cross(forward, right), forward])


def wear(still, worn):
    barrel, blur, noise = 0.01, 0.7, 3
    pixels = np.asarray(Image.open(still).convert('RGB'), float)
    rows, columns = np.mgrid[:HEIGHT, :WIDTH] - np.array([HEIGHT - 1, WIDTH - 1])[:, None, None] / 2
    stretch = 1 + barrel * (rows ** 2 + columns ** 2) / ((WIDTH ** 2 + HEIGHT ** 2) / 4)
    places = [rows * stretch + (HEIGHT - 1) / 2, columns * stretch + (WIDTH - 1) / 2]
    bent = np.dstack([ndimage.gaussian_filter(ndimage.map_coordinates(pixels[..., channel], places, mode='nearest'),
                                              blur) for channel in range(3)])
    grainy = bent + np.random.default_rng(1).normal(0, noise, bent.shape)
    Image.fromarray(grainy.clip(0, 255).astype(np.uint8)).save(worn, quality=80)
    return worn


def errors_of(answer, focal, rotation):
    """The angle from each true axis to the nearest one found, at its worst, and the focal length's error."""
    cosines = np.abs(rotation.T @ np.array(answer['rotation'])).max(axis=1)
    return math.degrees(math.acos(min(cosines.min(), 1))), answer['focal_pixels'] / focal - 1


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument('epura')
    parser.add_argument('--count', type=int, default=20)
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--keep', type=pathlib.Path)
    parser.add_argument('--worn', action='store_true')
    options = parser.parse_args()
    if not BUILDINGS:
        print('skipped: ../shared/buildings is absent')
        return SKIPPED

    chance, infos, hits = random.Random(options.seed), {}, 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or pathlib.Path(scratch)
        for number in range(options.count):
            model = BUILDINGS[number % len(BUILDINGS)]
            if model not in infos:
                infos[model] = json.loads(run(options.epura, 'info', model, '--only', 'kind:wall', '--json').stdout)
            flags, focal, rotation = random_camera(chance, infos[model], number % 2 == 0)
            still = folder / f'{options.seed}-{number}.png'
            if not still.exists():
                run(options.epura, 'render', model, '-o', still, '--size', f'{WIDTH}x{HEIGHT}', '--quality', 'draft',
                    *flags).check_returncode()
            picture = wear(still, still.with_suffix('.jpg')) if options.worn else still
            match = run(options.epura, 'match', picture, '--json')
            if match.returncode != 0:
                print(f'{number:3} {model.name:28} {flags[1]:12} miss: {match.stderr.strip()}')
                continue
            degrees, focal_error = errors_of(json.loads(match.stdout), focal, rotation)
            is_hit = degrees <= MOST_DEGREES and abs(focal_error) <= MOST_FOCAL_ERROR
            hits += is_hit
            print(f'{number:3} {model.name:28} {flags[1]:12} {degrees:6.2f}° {focal_error:+7.1%}',
                  '' if is_hit else 'miss')
    print(f'{hits} of {options.count} have the axes within {MOST_DEGREES}° '
          f'and the focal length within {MOST_FOCAL_ERROR:.0%}')
    return 0 if hits >= LEAST_SHARE * options.count else 1


if __name__ == '__main__':
    sys.exit(main())
