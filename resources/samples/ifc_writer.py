"""Writes as much of IFC4 as the sample villa needs. Lengths are in metres, and z is up."""
import hashlib
from dataclasses import dataclass
from typing import Sequence, Union

Flat = tuple[float, float]
Point = tuple[float, float, float]
Span = tuple[float, float]


@dataclass(frozen=True)
class Raw:
    """What is written as it stands: a reference, an enumeration's word or an integer."""
    text: str


Value = Union[None, Raw, str, float, Sequence["Value"]]
DERIVED = Raw("*")
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


def word(name: str) -> Raw:
    return Raw(f".{name}.")


def written(value: Value) -> str:
    if value is None:
        return "$"
    if isinstance(value, Raw):
        return value.text
    if isinstance(value, str):
        return f"'{value}'"
    if isinstance(value, (int, float)):
        return f"{round(value, 5) + 0.0:.5f}".rstrip("0")
    return "(" + ",".join(written(item) for item in value) + ")"


def corners(x: Span, y: Span) -> list[Flat]:
    return [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]


class IfcFile:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.known: dict[str, Raw] = {}
        self.links: dict[tuple[str, Raw], list[Raw]] = {}
        self.context = self.add("GeometricRepresentationContext", None, "Model", Raw("3"), 1e-5,
                                self.axes((0, 0, 0)), self.shared("Direction", (0, 1)))
        self.body = self.add("GeometricRepresentationSubContext", "Body", "Model", *[DERIVED] * 4, self.context,
                             None, word("MODEL_VIEW"), None)

    def add(self, kind: str, *attributes: Value) -> Raw:
        self.lines.append(f"#{len(self.lines) + 1}=IFC{kind.upper()}{written(attributes)};")
        return Raw(f"#{len(self.lines)}")

    def shared(self, kind: str, *attributes: Value) -> Raw:
        """Writes it only the first time."""
        key = kind + written(attributes)
        if key not in self.known:
            self.known[key] = self.add(kind, *attributes)
        return self.known[key]

    def rooted(self, kind: str, name: str | None, *attributes: Value) -> Raw:
        """Its GlobalId comes from its number, so that the file is the same each time."""
        letters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
        bits = int.from_bytes(hashlib.sha256(f"villa {len(self.lines)}".encode()).digest()[:16], "big")
        return self.add(kind, "".join(letters[bits >> shift & 63] for shift in range(126, -1, -6)), None, name, None,
                        *attributes)

    def link(self, relation: str, one: Raw, *many: Raw) -> None:
        self.links.setdefault((relation, one), []).extend(many)

    def axes(self, origin: Point, z: Point = Z, x: Point = X) -> Raw:
        turn = [None if (z, x) == (Z, X) else self.shared("Direction", axis) for axis in (z, x)]
        return self.shared("Axis2Placement3D", self.shared("CartesianPoint", origin), *turn)

    def placement(self, parent: Raw | None, origin: Point = (0, 0, 0), quarter_turns: int = 0) -> Raw:
        return self.add("LocalPlacement", parent, self.axes(origin, Z, (X, Y, (-1, 0, 0), (0, -1, 0))[quarter_turns]))

    def style(self, name: str, colour: str, transparency: float = 0) -> Raw:
        rgb = self.shared("ColourRgb", None, *(round(byte / 255, 3) for byte in bytes.fromhex(colour)))
        return self.shared("SurfaceStyle", name, word("BOTH"), [self.shared("SurfaceStyleShading", rgb, transparency)])

    def styled(self, item: Raw, style: Raw | None) -> Raw:
        if style:
            self.add("StyledItem", item, [style], None)
        return item

    def polyline(self, points: Sequence[Flat] | Sequence[Point]) -> Raw:
        return self.shared("Polyline", [self.shared("CartesianPoint", point) for point in points])

    def profile(self, outline: list[Flat], holes: Sequence[list[Flat]] = ()) -> Raw:
        outer, *inner = (self.polyline(ring + ring[:1]) for ring in [outline, *holes])
        if inner:
            return self.shared("ArbitraryProfileDefWithVoids", word("AREA"), None, outer, inner)
        return self.shared("ArbitraryClosedProfileDef", word("AREA"), None, outer)

    def extrusion(self, profile: Raw, axes: Raw, span: Span, style: Raw | None) -> Raw:
        solid = self.add("ExtrudedAreaSolid", profile, axes, self.shared("Direction", Z), span[1] - span[0])
        return self.styled(solid, style)

    def along_x(self, profile: Raw, x: Span, style: Raw | None) -> Raw:
        """The profile is drawn in y and z."""
        return self.extrusion(profile, self.axes((x[0], 0, 0), X, Y), x, style)

    def along_y(self, profile: Raw, y: Span, style: Raw | None) -> Raw:
        """The profile is drawn in x and z."""
        return self.extrusion(profile, self.axes((0, y[1], 0), (0, -1, 0), X), y, style)

    def along_z(self, profile: Raw, z: Span, style: Raw | None, at: Flat = (0, 0)) -> Raw:
        return self.extrusion(profile, self.axes((*at, z[0])), z, style)

    def centred(self, kind: str, *sizes: float) -> Raw:
        """A standard profile, such as "Rectangle", about the origin."""
        centre = self.shared("Axis2Placement2D", self.shared("CartesianPoint", (0, 0)), None)
        return self.shared(kind + "ProfileDef", word("AREA"), None, centre, *sizes)

    def box(self, x: Span, y: Span, z: Span, style: Raw | None = None) -> Raw:
        return self.along_z(self.centred("Rectangle", x[1] - x[0], y[1] - y[0]), z, style, (sum(x) / 2, sum(y) / 2))

    def representation(self, items: Sequence[Raw], kind: str = "SolidModel") -> Raw:
        return self.add("ShapeRepresentation", self.body, "Body", kind, items)

    def shape(self, items: Sequence[Raw], kind: str = "SolidModel") -> Raw:
        return self.add("ProductDefinitionShape", None, None, [self.representation(items, kind)])

    def source(self, items: Sequence[Raw]) -> Raw:
        return self.add("RepresentationMap", self.axes((0, 0, 0)), self.representation(items))

    def copy(self, source: Raw) -> Raw:
        origin = self.shared("CartesianPoint", (0, 0, 0))
        unmoved = self.shared("CartesianTransformationOperator3D", None, None, origin, None, None)
        return self.shape([self.add("MappedItem", source, unmoved)], "MappedRepresentation")

    def finish(self, name: str) -> str:
        for (relation, one), many in self.links.items():
            ends: list[Value] = [one, many] if relation == "Aggregates" else [many, one]
            self.rooted("Rel" + relation, None, *ends)
        return "\n".join([
            "ISO-10303-21;", "HEADER;", "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');",
            f"FILE_NAME('{name}','2026-01-01T00:00:00',(''),(''),'make_villa.py','Epura','');",
            "FILE_SCHEMA(('IFC4'));", "ENDSEC;", "DATA;", *self.lines, "ENDSEC;", "END-ISO-10303-21;", ""])
