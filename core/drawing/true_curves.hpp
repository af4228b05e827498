#pragma once

#include "core/geometry/ellipse.hpp"
#include "core/recognition/part/faces.hpp"
#include "core/section/model_geometry.hpp"

#include <map>

namespace epura {

/// What some of a view's facets stand for on the page: an ellipse, or a straight outline.
struct TrueCurve {
    Ellipse ellipse; ///< A line runs through its centre along its major axis, which is then of unit length.
    bool isStraight = false;
    double band = 0; ///< How far from it its facets may lie: for an ellipse, as a share of its radius.

    bool isCircle() const;

    /// By an angle on an ellipse, and by a length on a line.
    Vec2 at(double place) const;
    double placeOf(const Vec2& point) const;
    double distanceTo(const Vec2& point) const;
};

/// Finds the true curves of one view's lines, from the faces that they lie on.
class TrueCurves {
public:
    TrueCurves(const ModelGeometry& geometry, const Faces& faces, const Mat4& paperFromModel,
               const Vec4& eye);

    /// The curve that a segment is a facet of, or noIndex. Curves that coincide on the page have one number.
    Index curveOf(const SourcedSegment2& segment);

    const TrueCurve& operator[](Index curve) const { return curves_[curve]; }

private:
    void addRims(const LineSource& source);
    void addPlaneSection(const Primitive& surface, const Primitive& plane, bool mayBeStraight);
    void addOutlines(const Face& face);
    void addRuledOutlines(const Face& face, const Vec3& toEye);
    void addCircle(const Vec3& centre, const Vec3& normal, double radius);
    void addEllipse(const Vec3& centre, const Vec3& u, const Vec3& v);
    void addLine(const Segment3& line, const Vec3& toFacets);
    void add(const TrueCurve& curve);

    const ModelGeometry& geometry_;
    const Faces& faces_;
    Mat4 paperFromModel_;
    Vec4 eye_; ///< The centre of projection, in the model's coordinates.

    std::vector<TrueCurve> curves_;
    std::multimap<double, Index> byPlace_;
    std::map<std::tuple<Index, Index, EdgeKind>, std::vector<Index>> candidates_;
    std::vector<Index>* collecting_ = nullptr;
};

} // namespace epura
