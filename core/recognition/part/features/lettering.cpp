#include "core/recognition/part/features/lettering.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/paths.hpp"

#include <numeric>
#include <optional>

namespace epura {
namespace {

/// Lettering is sought on this many of the largest faces.
constexpr std::size_t mostCarriers = 200;

/// The walls of all its glyphs together. A pocket with round corners has eight.
constexpr std::size_t fewestWalls = 20;

// Of the model's diagonal.
constexpr double largestGlyph = 0.25;
constexpr double deepestGlyph = 0.03;

// Of a glyph's own diagonal.
constexpr double steepestGlyph = 0.35;
constexpr double widestStroke = 0.2;

/// Of a depth: glyphs that differ by less were cut together.
constexpr double sameDepthShare = 0.1;

/// Relative: glyphs whose areas differ by less are copies.
constexpr double sameAreaShare = 0.01;

/// Faces that touch the rest of the model only through the face that carries them.
struct Glyph {
    std::vector<Index> faces;
    Index floor = noIndex;
    double depth = 0;
    bool isStroke = false;
};

double perimeterOfFace(const Faces& faces, Index face) {
    double length = 0;
    for (const Index edge : faces.edgesOf(face))
        length += lengthOf(faces.pointsOf(faces.edges[edge]));
    return length;
}

class GlyphFinder {
public:
    explicit GlyphFinder(const Faces& faces) : faces_(faces), reachedFrom_(faces.faces.size(), noIndex) {
        Box3 bounds;
        for (const Face& face : faces.faces)
            bounds.extend(face.bounds);
        size_ = bounds.diagonal().norm();
    }

    std::vector<Glyph> glyphsOn(Index carrier) {
        std::vector<Glyph> glyphs;
        const Index firstSearch = search_;
        for (const Index edge : faces_.edgesOf(carrier)) {
            const Index start = faces_.edges[edge].across(carrier);
            if (start == noIndex || (reachedFrom_[start] != noIndex && reachedFrom_[start] >= firstSearch))
                continue;
            if (std::optional<Glyph> glyph = glyphFrom(start, carrier))
                glyphs.push_back(std::move(*glyph));
            ++search_;
        }
        return glyphs;
    }

private:
    /// A flood fill, which gives up once it has spread further than a glyph could.
    std::optional<Glyph> glyphFrom(Index start, Index carrier) {
        Glyph glyph{{start}};
        reachedFrom_[start] = search_;
        Box3 bounds;
        for (std::size_t next = 0; next < glyph.faces.size(); ++next) {
            const Index face = glyph.faces[next];
            if (bounds.extend(faces_.faces[face].bounds).diagonal().norm() > largestGlyph * size_)
                return std::nullopt;
            for (const Index edge : faces_.edgesOf(face))
                if (const Index other = faces_.edges[edge].across(face);
                    other != noIndex && other != carrier &&
                    std::exchange(reachedFrom_[other], search_) != search_)
                    glyph.faces.push_back(other);
        }
        findFloor(faces_.faces[carrier], glyph);
        const double diagonal = bounds.diagonal().norm();
        if (glyph.floor == noIndex ||
            std::abs(glyph.depth) > std::min(deepestGlyph * size_, steepestGlyph * diagonal))
            return std::nullopt;
        glyph.isStroke = 2 * faces_.faces[glyph.floor].area / perimeterOfFace(faces_, glyph.floor) <
                         widestStroke * diagonal;
        return glyph;
    }

    /// The largest face that looks the same way as the carrier, and does not lie in it.
    void findFloor(const Face& carrier, Glyph& glyph) const {
        constexpr double sameWayCosine = 0.9;
        for (const Index number : glyph.faces) {
            const Face& face = faces_.faces[number];
            const Vec3& point = faces_.pointsOf(faces_.edges[faces_.edgesOf(number)[0]])[0];
            const double depth = (carrier.concave ? 1 : -1) * carrier.primitive.distanceTo(point);
            if (face.primitive.kind != Primitive::FreeForm && std::abs(depth) > 4 * carrier.precision &&
                face.outwardsAt(point).dot(carrier.outwardsAt(point)) > sameWayCosine &&
                (glyph.floor == noIndex || face.area > faces_.faces[glyph.floor].area)) {
                glyph.floor = number;
                glyph.depth = depth;
            }
        }
    }

    const Faces& faces_;
    double size_ = 0;
    std::vector<Index> reachedFrom_; ///< For each face, the last search that reached it.
    Index search_ = 0;
};

/// A row of like slots or pockets is no text, however small they are.
bool readsAsText(const Faces& faces, std::span<const Glyph> glyphs) {
    std::vector<double> areas;
    std::size_t walls = 0;
    std::size_t strokes = 0;
    for (const Glyph& glyph : glyphs) {
        const double area = faces.faces[glyph.floor].area;
        if (std::any_of(areas.begin(), areas.end(),
                        [&](double other) { return std::abs(other - area) < sameAreaShare * area; }))
            continue;
        areas.push_back(area);
        walls += glyph.faces.size() - 1;
        strokes += glyph.isStroke ? 1 : 0;
    }
    return walls >= fewestWalls && 3 * strokes >= 2 * areas.size();
}

} // namespace

std::vector<Lettering> findLettering(const Faces& faces) {
    std::vector<Index> carriers(faces.faces.size());
    std::iota(carriers.begin(), carriers.end(), 0);
    std::erase_if(carriers,
                  [&](Index face) { return faces.faces[face].primitive.kind == Primitive::FreeForm; });
    std::stable_sort(carriers.begin(), carriers.end(),
                     [&](Index a, Index b) { return faces.faces[a].area > faces.faces[b].area; });
    carriers.resize(std::min(carriers.size(), mostCarriers));

    std::vector<Lettering> found;
    std::vector<std::uint8_t> isTaken(faces.faces.size(), 0);
    GlyphFinder finder(faces);
    for (const Index carrier : carriers) {
        std::vector<Glyph> glyphs = isTaken[carrier] != 0 ? std::vector<Glyph>() : finder.glyphsOn(carrier);
        std::stable_sort(glyphs.begin(), glyphs.end(),
                         [](const Glyph& a, const Glyph& b) { return a.depth < b.depth; });
        const auto sameDepth = [](const Glyph& a, const Glyph& b) {
            return b.depth - a.depth < sameDepthShare * std::abs(a.depth);
        };
        forEachRun(std::span(glyphs), sameDepth, [&](std::span<const Glyph> run) {
            if (!readsAsText(faces, run))
                return;
            found.push_back(
                {{}, faces.pointsOf(faces.edges[faces.edgesOf(run[0].floor)[0]])[0], run[0].depth});
            for (const Glyph& glyph : run)
                append(found.back().faces, glyph.faces);
            for (const Index face : found.back().faces)
                isTaken[face] = 1;
        });
    }
    return found;
}

} // namespace epura
