"""Write the benchmark OBJ models (deterministic, Y up, triangles only).

usage: make_models.py OUT_DIR [NAME ...]        (no NAME: all of them)

  plant-10k, plant-100k, plant-1m   3D lattice of boxes, cylinders and tubes:
                                    many sharp edges, deep occlusion
  knot-100k, knot-1m                smooth torus-knot tube with v and vn:
                                    silhouettes only, no sharp edges
  city-1m                           grid of buildings with window recesses:
                                    axis-aligned, many exact alignments
  plant-10m, knot-10m               the same, ten times as large
  ground-, comb-, cone-, fanned-,   cases that break grids and plain box trees,
  stack-                            each in a small and a ten times larger size

Every part is a closed manifold wound counter-clockwise from outside, and no
two parts touch. The number in a name is the approximate triangle count.
A mesh here is a pair: (n, 3) vertex positions, (m, 3) zero-based triangles.
"""
import itertools
import sys
from pathlib import Path

import numpy as np

SIDES = 32  # facets around a cylinder or tube


def split_quads(quads):
    """Each quad a, b, c, d becomes the triangles a, b, c and a, c, d."""
    return np.asarray(quads)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)


def torus_triangles(rows, cols):
    """Triangles of a rows x cols vertex grid that wraps in both directions."""
    a = np.arange(rows * cols).reshape(rows, cols)
    b = np.roll(a, -1, axis=0)
    corners = [a, b, np.roll(b, -1, axis=1), np.roll(a, -1, axis=1)]
    return split_quads(np.stack(corners, axis=-1).reshape(-1, 4))


def merge(meshes):
    starts = np.cumsum([0] + [len(v) for v, _ in meshes])
    return (np.vstack([v for v, _ in meshes]),
            np.vstack([t + s for (_, t), s in zip(meshes, starts)]))


# ---- plant ------------------------------------------------------------------

def ring(radius, y):
    a = np.arange(SIDES) * 2 * np.pi / SIDES
    return np.column_stack([radius * np.cos(a), np.full(SIDES, y), radius * np.sin(a)])


def box(rng):
    corners = np.array(list(itertools.product((-1, 1), repeat=3)))
    quads = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1),
             (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    return corners * rng.uniform(0.3, 1, 3), split_quads(quads)


def cylinder(rng):
    r, h = rng.uniform(0.3, 1, 2)
    i = np.arange(SIDES)
    j = (i + 1) % SIDES
    centre = np.full(SIDES, 2 * SIDES)
    return (np.vstack([ring(r, -h), ring(r, h), (0, -h, 0), (0, h, 0)]),
            np.vstack([split_quads(np.column_stack([i, i + SIDES, j + SIDES, j])),
                       np.column_stack([centre, i, j]),
                       np.column_stack([centre + 1, j + SIDES, i + SIDES])]))


def tube(rng):
    r, h = rng.uniform(0.3, 1, 2)
    bore = r * rng.uniform(0.5, 0.85)
    return (np.vstack([ring(r, -h), ring(r, h), ring(bore, h), ring(bore, -h)]),
            torus_triangles(4, SIDES))


def random_rotation(rng):
    """One part in three stays upright; the rest are turned at random."""
    if rng.uniform() < 1 / 3:
        return np.eye(3)
    q = rng.normal(size=4)
    w, x, y, z = q / np.linalg.norm(q)
    k = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    return np.eye(3) + 2 * w * k + 2 * k @ k


def plant(triangles):
    """One part per unit cell, inside a sphere that stays inside the cell."""
    rng = np.random.RandomState(1)  # RandomState's stream is frozen by numpy
    mean_part = (12 + 4 * SIDES + 8 * SIDES) / 3
    count = round(triangles / mean_part)
    side = int(np.ceil(count ** (1 / 3)))
    parts = []
    for n in range(count):
        v, t = (box, cylinder, tube)[n % 3](rng)
        radius = rng.uniform(0.33, 0.46)
        v = v * radius / np.linalg.norm(v, axis=1).max()
        parts.append((v @ random_rotation(rng).T
                      + rng.uniform(-1, 1, 3) * (0.49 - radius), t))
    cells = np.array([(x, y, z) for y, z, x in np.ndindex(side, side, side)])
    places = cells[rng.permutation(count)]
    return merge([(v + p, t) for (v, t), p in zip(parts, places)])


# ---- knot -------------------------------------------------------------------

def knot(rings, sides, p=3, q=7, radius=0.22):
    """Tube around a (p, q) torus knot. Returns vertices, triangles, normals."""
    t = np.arange(rings) * 2 * np.pi / rings
    outward = np.column_stack([np.cos(p * t), np.zeros(rings), np.sin(p * t)])
    # The carrier torus's normal is perpendicular to the curve: a closed frame.
    u = outward * np.cos(q * t)[:, None] + np.outer(np.sin(q * t), (0, 1, 0))
    centre = 2 * outward + 0.8 * u
    w = np.cross(u, np.roll(centre, -1, axis=0) - np.roll(centre, 1, axis=0))
    w /= np.linalg.norm(w, axis=1, keepdims=True)
    a = (np.arange(sides) * 2 * np.pi / sides)[None, :, None]
    normals = u[:, None] * np.cos(a) + w[:, None] * np.sin(a)
    vertices = centre[:, None] + radius * normals
    return vertices.reshape(-1, 3), torus_triangles(rings, sides), normals.reshape(-1, 3)


# ---- city -------------------------------------------------------------------

def building(bays_x, bays_z, floors):
    """Block of unit bays standing at the origin, one window recess per bay."""
    index, quads, triangles = {}, [], []

    def ids(points):  # welds equal positions
        return [index.setdefault(tuple(p), len(index)) for p in points]

    up = np.array((0, 1, 0))
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    window = np.array([(0.2, 0.3), (0.8, 0.3), (0.8, 0.8), (0.2, 0.8)])
    base, roof = ids((bays_x / 2, y, bays_z / 2) for y in (0, floors))
    start = np.array((0, 0, bays_z))
    for along, bays in (((1, 0, 0), bays_x), ((0, 0, -1), bays_z),
                        ((-1, 0, 0), bays_x), ((0, 0, 1), bays_z)):
        axes = np.array([along, up])
        recess = 0.15 * np.cross(up, along)
        for _ in range(bays):
            for floor in range(floors):
                origin = start + floor * up
                wall = ids(origin + square @ axes)
                frame = ids(origin + window @ axes)
                pane = ids(origin + window @ axes + recess)
                for a, b in ((wall, frame), (frame, pane)):
                    quads += [(a[i - 1], a[i], b[i], b[i - 1]) for i in range(4)]
                quads.append(pane)
                if floor == 0:
                    triangles.append((base, wall[1], wall[0]))
            triangles.append((roof, wall[3], wall[2]))
            start = start + along
    return np.array(list(index), float), np.vstack([split_quads(quads), triangles])


def city(blocks):
    """blocks x blocks buildings, each centred on a plot 8 units square."""
    rng = np.random.RandomState(2)
    shapes, parts = {}, []
    for x, z in np.ndindex(blocks, blocks):
        size = (rng.randint(3, 7), rng.randint(3, 7), rng.randint(3, 17))
        if size not in shapes:
            shapes[size] = building(*size)
        v, t = shapes[size]
        parts.append((v + (8 * x - size[0] / 2, 0, 8 * z - size[1] / 2), t))
    return merge(parts)


# ---- hard cases -------------------------------------------------------------

def block(low, high):
    v, t = box(np.random.RandomState(0))
    return np.where(v > 0, high, low).astype(float), t


def on_ground(triangles):
    """A detailed part on a slab ten thousand times as wide."""
    return merge([plant(triangles), block((-1e5, -2, -1e5), (1e5, -1, 1e5))])


def comb(slats):
    """Long thin boxes side by side, turned so that each spans most of the model's bounds."""
    v, t = merge([block((0, 0, i / slats), (10, 0.4 / slats, (i + 0.5) / slats)) for i in range(slats)])
    return 1000 * v @ random_rotation(np.random.RandomState(0)).T, t


def cone(sides):
    """Two fans of long thin triangles, tilted."""
    i = np.arange(sides)
    j = (i + 1) % sides
    a = i * 2 * np.pi / sides
    v = np.vstack([np.column_stack([np.cos(a), 0 * a, np.sin(a)]), (0, 0, 0), (0, 2, 0)])
    t = np.vstack([np.column_stack([0 * i + sides, i, j]), np.column_stack([0 * i + sides + 1, j, i])])
    return 1000 * v @ random_rotation(np.random.RandomState(0)).T, t


def fanned(sides):
    """An upright cylinder whose ends are fans from one corner of the rim, as a naive exporter cuts a polygon."""
    i = np.arange(sides)
    j = (i + 1) % sides
    a = i * 2 * np.pi / sides
    rim = np.column_stack([np.cos(a), 0 * a, np.sin(a)])
    fan = np.column_stack([0 * i, i, j])[1:-1]
    return (1000 * np.vstack([rim, rim + (0, 2, 0)]),
            np.vstack([split_quads(np.column_stack([i, i + sides, j + sides, j])), fan, fan[:, ::-1] + sides]))


def stack(count):
    """Equal boxes one behind another: from the front, all their edges coincide."""
    return merge([block((0, 0, i), (100, 100, i + 0.5)) for i in range(count)])


# ---- output -----------------------------------------------------------------

MODELS = {
    "plant-10k": lambda: plant(10_000),
    "plant-100k": lambda: plant(100_000),
    "plant-1m": lambda: plant(1_000_000),
    "knot-100k": lambda: knot(1250, 40),
    "knot-1m": lambda: knot(4000, 125),
    "city-1m": lambda: city(18),
    "plant-10m": lambda: plant(10_000_000),
    "knot-10m": lambda: knot(12_500, 400),
    "ground-100k": lambda: on_ground(100_000),
    "ground-1m": lambda: on_ground(1_000_000),
    "comb-24k": lambda: comb(2_000),
    "comb-240k": lambda: comb(20_000),
    "cone-20k": lambda: cone(10_000),
    "cone-200k": lambda: cone(100_000),
    "fanned-24k": lambda: fanned(6_000),
    "fanned-240k": lambda: fanned(60_000),
    "stack-24k": lambda: stack(2_000),
    "stack-240k": lambda: stack(20_000),
}


def write_obj(path, vertices, triangles, normals=None):
    def rows(line, table):
        return (line * len(table)) % tuple(table.ravel().tolist())

    with open(path, "w", newline="\n") as out:
        out.write(f"# {path.stem}: written by make_models.py\n")
        out.write(rows("v %.6f %.6f %.6f\n", vertices))
        if normals is None:
            out.write(rows("f %d %d %d\n", triangles + 1))
        else:
            out.write(rows("vn %.6f %.6f %.6f\n", normals))
            out.write(rows("f %d//%d %d//%d %d//%d\n", np.repeat(triangles + 1, 2, axis=1)))


def main(args):
    if not args or args[0].startswith("-") or not set(args[1:]) <= set(MODELS):
        sys.exit(__doc__)
    folder = Path(args[0])
    folder.mkdir(parents=True, exist_ok=True)
    for name in args[1:] or MODELS:
        mesh = MODELS[name]()
        path = folder / f"{name}.obj"
        write_obj(path, *mesh)
        print(f"{path}: {len(mesh[0])} vertices, {len(mesh[1])} triangles, "
              f"{path.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main(sys.argv[1:])
