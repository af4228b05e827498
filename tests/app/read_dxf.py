"""Audits a DXF file with ezdxf, and prints what its model space holds as JSON."""
import collections
import json
import math
import sys

import ezdxf
import numpy
from ezdxf import path, recover

ezdxf.readfile(sys.argv[1])  # The strict reader must take it too.
document, auditor = recover.readfile(sys.argv[1])
space = document.modelspace()
header = document.header


def reading(dimension):
    """What a CAD program would show, having measured it again."""
    if dimension.dimtype in (3, 4):
        length = dimension.dxf.defpoint.distance(dimension.dxf.defpoint4)
    elif dimension.dimtype == 6:
        measures_x = dimension.dxf.dimtype & dimension.ORDINATE_TYPE
        length = abs((dimension.dxf.defpoint2 - dimension.dxf.defpoint)[0 if measures_x else 1])
    else:
        length = dimension.get_measurement()
    return length * dimension.override().get("dimlfac")


def lettering(dimension, factor):
    """What a program shows that measures with this factor, ignores the block, and adds no symbol of its own."""
    if dimension.dimtype == 2:
        number = f"{dimension.get_measurement():.1f}".rstrip("0").rstrip(".") + "°"
    else:
        number = f"{reading(dimension) / dimension.override().get('dimlfac') * factor:.{header['$DIMDEC']}f}"
        number = number.rstrip("0").rstrip(".") if header["$DIMZIN"] & 8 else number
    return (dimension.dxf.text or "<>").replace("<>", number)


def own_factor(dimension):
    """From its extended data, where QCAD looks."""
    values = [tag.value for tag in dimension.get_xdata("ACAD")]
    return values[values.index(144) + 1]


def length(entity):
    points = list(path.make_path(entity).flattening(1e-6))
    return sum(a.distance(b) for a, b in zip(points, points[1:]))


def sweep(ellipse):
    return math.degrees((ellipse.dxf.end_param - ellipse.dxf.start_param - 1e-8) % math.tau)


def loosest_end():
    """How far the end of any line of the model lies from all the others."""
    lines = [list(path.make_path(entity, segments=16).flattening(1e-3))
             for entity in space.query("LINE LWPOLYLINE ARC CIRCLE ELLIPSE[layer!='FRAME']")]

    def gap(point, line):
        starts, runs = numpy.array(line[:-1]), numpy.diff(numpy.array(line), axis=0)
        shares = ((point - starts) * runs).sum(1) / numpy.maximum((runs * runs).sum(1), 1e-30)
        return numpy.linalg.norm(starts + shares.clip(0, 1)[:, None] * runs - point, axis=1).min()

    return max((min(gap(numpy.array(end), other) for other in lines if other is not line)
                for line in lines if not line[0].isclose(line[-1], abs_tol=1e-6) for end in (line[0], line[-1])),
               default=0) if 1 < len(lines) < 40 else None


print(json.dumps({
    "faults": [fault.message for fault in auditor.errors + auditor.fixes],
    "units": document.units,
    "counts": collections.Counter(entity.dxftype() for entity in space),
    "layers": {layer.dxf.name: [layer.dxf.lineweight, layer.dxf.linetype] for layer in document.layers},
    "radii": [circle.dxf.radius for circle in space.query("CIRCLE[layer!='FRAME']")],
    "arcs": [[arc.dxf.radius, arc.dxf.start_angle, arc.dxf.end_angle] for arc in space.query("ARC")],
    "ellipses": [[one.dxf.major_axis.magnitude, one.dxf.ratio, sweep(one)] for one in space.query("ELLIPSE")],
    "loosest_end": loosest_end(),
    "length": sum(length(entity) for entity in space.query("LINE LWPOLYLINE[layer=='VISIBLE']")),
    "dimensions": [reading(dimension) for dimension in space.query("DIMENSION")],
    "librecad": [lettering(dimension, header["$DIMLFAC"]) for dimension in space.query("DIMENSION")],
    "qcad": [lettering(dimension, own_factor(dimension)) for dimension in space.query("DIMENSION")],
    "linetypes": {entity.dxf.layer: entity.dxf.linetype for entity in space},
    "hatches": [{"layer": hatch.dxf.layer, "pattern": hatch.dxf.pattern_name, "rgb": hatch.rgb,
                 "transparency": hatch.transparency} for hatch in space.query("HATCH")],
    "order": [entity.dxftype() for entity in space],
    "texts": [text.dxf.text for text in space.query("TEXT")],
}))
