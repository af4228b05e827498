#include "core/import/ifc/helper/shapes.hpp"

#include "core/base/text.hpp"
#include "core/import/ifc/helper/booleans.hpp"
#include "core/import/ifc/helper/curves.hpp"
#include "core/import/ifc/helper/face_sets.hpp"
#include "core/import/ifc/helper/sweeps.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

/// The lower, the better it shows the body. None if it shows something else.
std::optional<std::size_t> rankOfRepresentation(const Value& representation, bool isOpening) {
    constexpr std::array<std::string_view, 7> identifiers{"body", "body-fallback", "facetation", "mesh",
                                                          "",     "surface",       "terrain"};
    constexpr std::array<std::string_view, 6> flatTypes{"curve2d",           "curve3d",     "annotation2d",
                                                        "geometriccurveset", "boundingbox", "point"};
    // An opening that is only for reference should have been cut already, and cutting it again does no harm.
    const std::string identifier = lowerCase(representation[1].text());
    const auto* const found = std::find(identifiers.begin(), identifiers.end(),
                                        isOpening && identifier == "reference" ? "" : identifier);
    if (found == identifiers.end() ||
        std::count(flatTypes.begin(), flatTypes.end(), lowerCase(representation[2].text())) > 0)
        return std::nullopt;
    const Value context = representation[0];
    const std::string_view view = context.is("IFCGEOMETRICREPRESENTATIONSUBCONTEXT") ? context[8].word() : "";
    return static_cast<std::size_t>(found - identifiers.begin()) +
           (view.empty() || view == "MODEL_VIEW" ? 0 : identifiers.size());
}

bool hasNoFaces(const Value& item) {
    constexpr std::array<std::string_view, 9> endings{"CURVE",    "LINE",        "CIRCLE",
                                                      "ELLIPSE",  "POINT",       "CURVEWITHKNOTS",
                                                      "CURVESET", "BOUNDINGBOX", "STYLEDITEM"};
    return item.type().starts_with("IFCTEXTLITERAL") ||
           std::any_of(endings.begin(), endings.end(),
                       [&](std::string_view ending) { return item.type().ends_with(ending); });
}

bool isBoolean(const Value& item) {
    return item.is("IFCBOOLEANRESULT") || item.is("IFCBOOLEANCLIPPINGRESULT");
}

/// As much of a half-space as lies within reach.
Solid halfSpaceOf(const Value& item, const Box3& reach, const Measures& measures) {
    if (!item[0].is("IFCPLANE"))
        item[0].failAsUnread();
    const Mat4 plane = matrixOf(item[0][0]);
    const double radius = reach.diagonal().norm();
    const Vec3 middle = placed(inverseOf(plane), reach.center());
    Points square;
    for (const Vec3& corner : Points{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}})
        square.emplace_back(Vec3(middle.x(), middle.y(), 0) + radius * corner);
    // The flag is true if the plane's normal points away from the material.
    const double depth = (std::abs(middle.z()) + radius) * (item[1].isFalse() ? 1 : -1);
    Solid half = placed(plane, prismOf({square}, {0, 0, depth}, measures.tolerance()));
    if (!item.is("IFCPOLYGONALBOUNDEDHALFSPACE"))
        return half;
    const Mat4 frame = matrixOf(item[2]);
    const Vec3 foot(0, 0, placed(inverseOf(frame), reach.center()).z() - radius);
    const Points boundary = placed(translation(foot), ringOf(pointsOfCurve(item[3], measures), measures));
    return intersection(placed(frame, prismOf({boundary}, {0, 0, 2 * radius}, measures.tolerance())), half,
                        measures.tolerance());
}

void appendSolids(std::vector<Solid>& solids, std::vector<Solid> more) {
    std::move(more.begin(), more.end(), std::back_inserter(solids));
}

} // namespace

std::vector<Value> bodyItemsOf(const Value& product) {
    std::vector<Value> items;
    std::size_t best = std::numeric_limits<std::size_t>::max();
    EntityId context = 0;
    for (const Value& representation : product[6] ? product[6][2].items() : std::vector<Value>()) {
        const std::optional<std::size_t> rank =
            rankOfRepresentation(representation, product.type().starts_with("IFCOPENING"));
        if (!rank || *rank > best || !representation.is("IFCSHAPEREPRESENTATION"))
            continue;
        if (*rank < best) {
            items.clear();
            best = *rank;
            context = representation[0].id();
        }
        if (representation[0].id() == context) // Another context holds another level of detail.
            for (const Value& item : representation[3].items())
                items.push_back(item);
    }
    return items;
}

Mat4 mappingOf(const Value& item) {
    return matrixOf(item[1]) * matrixOf(item[0][0]);
}

std::vector<Solid> Shapes::of(const Value& item) {
    const Nesting nesting(item);
    std::vector<Solid> solids = unpainted(item);
    std::erase_if(solids, [](const Solid& solid) { return solid.triangles.empty(); });
    const Index style = styles_.ofItem(item);
    for (Solid& solid : solids)
        paint(solid, style);
    return solids;
}

std::vector<Solid> Shapes::unpainted(const Value& item) {
    if (item.is("IFCMAPPEDITEM"))
        return ofMapped(item);
    if (isBoolean(item))
        return ofBoolean(item);
    if (item.is("IFCCSGSOLID"))
        return of(item[0]);
    if (item.is("IFCGEOMETRICSET"))
        return ofAll(item[0]);
    if (item.type().ends_with("BASEDSURFACEMODEL"))
        return solidsOfSurfaceModel(item, measures_, styles_);
    if (std::optional<std::vector<Solid>> swept = sweptSolidsOf(item, measures_))
        return std::move(*swept);
    if (std::optional<Solid> listed = listedSolidOf(item, measures_, styles_)) {
        if (item.type().ends_with("BREPWITHVOIDS"))
            return {difference(std::move(*listed), ofAll(item[1]), measures_.tolerance())};
        return {std::move(*listed)};
    }
    if (!hasNoFaces(item))
        item.failAsUnread();
    return {};
}

std::vector<Solid> Shapes::ofAll(const Value& items) {
    std::vector<Solid> solids;
    for (const Value& item : items.items())
        appendSolids(solids, of(item));
    return solids;
}

std::vector<Solid> Shapes::ofMapped(const Value& item) {
    const Value source = item[0];
    if (!sources_.contains(source.id()))
        sources_.emplace(source.id(), ofAll(source[1][3]));
    std::vector<Solid> solids = sources_[source.id()];
    const Mat4 mapping = mappingOf(item);
    for (Solid& solid : solids)
        solid = placed(mapping, std::move(solid));
    return solids;
}

std::vector<Solid> Shapes::ofOperand(const Value& operand, const Box3& reach) {
    if (operand.type().find("HALFSPACE") != std::string_view::npos)
        return {halfSpaceOf(operand, reach, measures_)};
    return of(operand);
}

std::vector<Solid> Shapes::ofBoolean(const Value& item) {
    // A beam with many holes is a long chain of differences, which is followed without recursion.
    std::vector<Value> operands{item[2]};
    Value first = item[1];
    const std::string_view operation = item[0].word();
    Index style = styles_.ofItem(item);
    for (; operation == "DIFFERENCE" && isBoolean(first) && first[0].word() == operation; first = first[1]) {
        if (operands.size() > item.file().entities().size())
            item.fail("it contains itself");
        operands.push_back(first[2]);
        style = style != noIndex ? style : styles_.ofItem(first);
    }
    const std::vector<Solid> solids = of(first);
    Box3 reach;
    for (const Solid& solid : solids)
        reach.extend(boundsOf(solid.points));
    std::vector<Solid> others;
    for (auto operand = operands.rbegin();
         operand != operands.rend() && (!solids.empty() || operation == "UNION"); ++operand)
        appendSolids(others, operation == "UNION" ? of(*operand) : ofOperand(*operand, reach));

    std::vector<Solid> result;
    for (const Solid& solid : solids) {
        const std::size_t begin = result.size();
        if (operation == "INTERSECTION") {
            for (const Solid& other : others)
                result.push_back(intersection(solid, other, measures_.tolerance()));
        } else {
            result.push_back(difference(solid, others, measures_.tolerance()));
        }
        for (std::size_t i = begin; i < result.size(); ++i)
            paint(result[i], solid.styles[0] != noIndex ? solid.styles[0] : style);
    }
    if (operation == "UNION") // As solids that touch, which are drawn as one.
        appendSolids(result, std::move(others));
    return result;
}

} // namespace epura::ifc
