"""Audits a DXF file with ezdxf, and prints what its model space holds as JSON."""
import collections
import json
import sys

import ezdxf
from ezdxf import path, recover

ezdxf.readfile(sys.argv[1])  # The strict reader must take it too.
document, auditor = recover.readfile(sys.argv[1])
space = document.modelspace()


def reading(dimension):
    """What a CAD program would show, having measured it again."""
    if dimension.dimtype in (3, 4):
        length = dimension.dxf.defpoint.distance(dimension.dxf.defpoint4)
    else:
        length = dimension.get_measurement()
    return length * dimension.override().get("dimlfac")


def length(entity):
    points = list(path.make_path(entity).flattening(1e-6))
    return sum(a.distance(b) for a, b in zip(points, points[1:]))


print(json.dumps({
    "faults": [fault.message for fault in auditor.errors + auditor.fixes],
    "units": document.units,
    "counts": collections.Counter(entity.dxftype() for entity in space),
    "layers": {layer.dxf.name: [layer.dxf.lineweight, layer.dxf.linetype] for layer in document.layers},
    "radii": [circle.dxf.radius for circle in space.query("CIRCLE[layer!='FRAME']")],
    "arcs": [[arc.dxf.radius, arc.dxf.start_angle, arc.dxf.end_angle] for arc in space.query("ARC")],
    "length": sum(length(entity) for entity in space.query("LINE LWPOLYLINE[layer=='VISIBLE']")),
    "dimensions": [reading(dimension) for dimension in space.query("DIMENSION")],
    "texts": [text.dxf.text for text in space.query("TEXT")],
}))
