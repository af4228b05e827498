#!/usr/bin/env python3
"""Scores the floors and rooms that Epura finds against what web-ifc reads in the same IFC files.

usage: score_recognition.py EPURA [FILE.ifc...]        (no file: the real ones that are there, or else the sample)

Each file is scored twice: as it is, and as the mesh without names that web_ifc_truth.js writes of it.
It exits with 77, which CTest takes for a skip, if node or web-ifc is absent.
"""
import json
import pathlib
import shutil
import subprocess
import sys
import tempfile

HERE = pathlib.Path(__file__).resolve().parent
ORACLE = HERE / 'web_ifc_truth.js'
REAL_FILES = [*sorted(HERE.parents[2].glob('shared/buildings/*.ifc')),
              *pathlib.Path('/usr/share/assimp/models/IFC').glob('AC14-FZK-Haus.ifc')]
SKIPPED = 77
FLOOR_TOLERANCE = 0.2
AREA_TOLERANCE = 0.1
LEAST_SHARE_OF_ROOMS = 0.7
DOOR_REACH = 0.3  # A door lies in a wall, so this far from its room at most.
METRES = {'mm': 0.001, 'cm': 0.01, 'm': 1, 'in': 0.0254, 'ft': 0.3048}


def storeys_with_rooms(spaces):
    """The heights at which spaces begin, with those of one storey taken together."""
    heights = []
    for height in sorted(space['min'][2] for space in spaces):
        if not heights or height - heights[-1] > FLOOR_TOLERANCE:
            heights.append(height)
    return heights


def has_door(space, doors):
    return any(abs(door['min'][2] - space['min'][2]) < 0.5
               and all(space['min'][axis] - DOOR_REACH < (door['min'][axis] + door['max'][axis]) / 2
                       < space['max'][axis] + DOOR_REACH for axis in (0, 1)) for door in doors)


def is_match(room, space, metre):
    point = [metre * value for value in room['point']]
    return (all(space['min'][axis] < point[axis] < space['max'][axis] for axis in (0, 1))
            and abs(point[2] - space['min'][2]) < 0.5
            and abs(room['area'] * metre ** 2 - space['footprint']) <= AREA_TOLERANCE * space['footprint'])


def score(truth, found):
    """The storeys with rooms, those of them that are no floor, the rooms with a door, and those not found."""
    metre = METRES[found.get('units', 'm')]
    storeys = storeys_with_rooms(truth['spaces'])
    lost = [height for height in storeys
            if not any(abs(metre * floor - height) <= FLOOR_TOLERANCE for floor in found['floors'])]
    doors = [element for element in truth['elements'] if element['class'].startswith('IfcDoor')]
    rooms = [space for space in truth['spaces'] if has_door(space, doors)]
    missed = [space for space in rooms if not any(is_match(room, space, metre) for room in found['rooms'])]
    return storeys, lost, rooms, missed


def is_open_to_the_sky(height, truth):
    """Whether nothing is built above head height there, as over a space that stands for a flat roof."""
    return all(element['max'][2] < height + 1.8 for element in truth['elements'])


def output_of(*command):
    return json.loads(subprocess.run(command, check=True, capture_output=True, text=True).stdout)


def main(epura, *names):
    if not shutil.which('node') or subprocess.run(['node', '-e', 'require("web-ifc")'], capture_output=True).returncode:
        print('Skipped: node is absent, or finds no web-ifc. "./run score" installs both.')
        return SKIPPED
    if not names and not REAL_FILES:
        print('There is no ../shared/buildings, so only the sample is scored.')
    files = [*map(pathlib.Path, names)] or REAL_FILES or [HERE.parents[1] / 'resources/samples/villa.ifc']
    wanted = found = failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for file in files:
            mesh = pathlib.Path(folder, file.stem + '.obj')
            truth = output_of('node', ORACLE, file, mesh)
            for model in file, mesh:
                info = output_of(epura, 'info', model, '--preset', 'building', '--json')
                storeys, lost, rooms, missed = score(truth, info)
                print(f'{model.name:32} storeys {len(storeys) - len(lost)}/{len(storeys)}  '
                      f'rooms with a door {len(rooms) - len(missed)}/{len(rooms)}  '
                      + ' '.join([f'no floor at {height:g};' for height in lost] + [room['name'] for room in missed]))
                # A mesh cannot tell a roof that is stated to be a room from any other roof.
                failures += sum(model == file or not is_open_to_the_sky(height, truth) for height in lost)
                if model == mesh:
                    wanted += len(rooms)
                    found += len(rooms) - len(missed)
    print(f'from the meshes: {found} of {wanted} rooms with a door')
    return 1 if failures or found < LEAST_SHARE_OF_ROOMS * wanted else 0


if __name__ == '__main__':
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
