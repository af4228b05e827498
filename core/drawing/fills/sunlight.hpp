#pragma once

#include "core/drawing/fills/ground.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// A model as the sun sees it. Glass catches shadows, but casts none.
class Sunlight {
public:
    Sunlight(const ModelGeometry& geometry, const Vec3& toSun);
    Sunlight(const Sunlight&) = delete;
    Sunlight& operator=(const Sunlight&) = delete;

    /// For a point of a plane with this normal. What is flush with the plane casts no shadow on it.
    bool reaches(const Vec3& point, const Vec3& normal) const;

    /// What a viewer sees of the edges of shadows. They are the outlines that the sun sees, laid on what lies
    /// behind them.
    std::vector<Segment2> shadowEdgesIn(const PageSight& viewer, const std::optional<Ground>& ground,
                                        Progress& progress) const;

private:
    ViewVolume volume_;
    PageSight sight_;
};

} // namespace epura
