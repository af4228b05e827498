#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/fills/face_regions.hpp"
#include "core/drawing/page_layout.hpp"

#include <map>

namespace epura {

/// Which facets are drawn as the curves that they stand for.
enum class ArcFit {
    None,
    OfFaces, ///< Those of recognised faces.
    All      ///< Also whatever else lies on a circle on the page.
};

/// How one view is drawn.
struct ViewStyle {
    LineOptions lines;
    ArcFit arcs = ArcFit::None;
    FaceFill faces = FaceFill::None;
    std::vector<Daylight> daylights{}; ///< Each casts a shadow. The first shades the faces.
    /// Null unless it is drawn as a building: by the kinds of its parts, with symbols, and lighter with
    /// depth.
    std::shared_ptr<const BuildingView> building{};
    std::vector<std::string> dashedParts{}; ///< If any are named, these parts alone have hidden lines.
    bool round = false;                     ///< Only the circle that fills the page is drawn, as in a detail.
    Ring window{}; ///< On the paper, and convex. If it has corners, only what lies within is drawn.
    /// By part, the hatches that other pieces of the view have been given.
    std::map<Index, HatchPattern> hatches{};
};

struct TracedView {
    std::vector<Layer> layers;
    std::vector<Arc> visibleArcs, hiddenArcs;
    std::map<Index, HatchPattern> hatches{}; ///< By part.
};

/// The lines, cut faces, fills and shadows of one view, on the paper.
TracedView traceView(const ModelGeometry& geometry, const PageLayout& layout, const Vec2& paperSize,
                     const ViewStyle& style, Progress& progress);

/// A page with one view.
Drawing drawingOf(const std::filesystem::path& model, std::string viewName, const PageLayout& layout,
                  std::vector<Layer> layers);

/// What a view shows, for scripts.
struct ViewFacts {
    std::string name;
    Mat4 paperFromModel;
    std::optional<double> scale;
    std::optional<double> cutArea;
};

ViewFacts factsOf(std::string name, const ModelGeometry& geometry, const PageLayout& layout);

} // namespace epura
