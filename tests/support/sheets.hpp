#pragma once

#include "core/import/read_mesh.hpp"
#include "core/sheet/choice/settle.hpp"
#include "core/sheet/sheet.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/lettering.hpp"

namespace epura::test {

/// A sheet, drawn.
struct Made {
    Made(const std::shared_ptr<const Mesh>& mesh, const SheetSpec& asked, const SheetContext& context = {}) {
        Progress progress;
        const ModelGeometry geometry = geometryOf(mesh, progress);
        spec = settled(geometry, asked, context, progress);
        views = placeViews(geometry, spec, context, progress);
        sheet = finishSheet(views, spec);
    }

    /// Of its dimensions, without the zeros of ordinates.
    std::vector<std::string> texts() const {
        std::vector<std::string> all;
        for (const SheetDimension& dimension : sheet.dimensions)
            if (dimension.drawn.words != "0")
                all.push_back(dimension.drawn.words);
        return all;
    }

    std::vector<std::string> factsOfKind(std::string_view kind) const {
        std::vector<std::string> all;
        for (const StatedFact& fact : sheet.facts)
            if (fact.kind == kind)
                all.push_back(fact.text);
        return all;
    }

    /// The view that a dimension with this text is on.
    const PlacedView& viewWith(const std::string& text) const {
        const auto found =
            std::find_if(sheet.dimensions.begin(), sheet.dimensions.end(),
                         [&](const SheetDimension& dimension) { return dimension.drawn.words == text; });
        return *views.find(
            sheet.dimensions.at(static_cast<std::size_t>(found - sheet.dimensions.begin())).dimension.view);
    }

    std::vector<std::string> viewNames() const {
        std::vector<std::string> names;
        for (const SheetView& view : spec.views)
            names.push_back(view.name);
        return names;
    }

    const PlacedView& operator[](const char* name) const { return *views.find(name); }

    SheetSpec spec;
    SheetViews views;
    Sheet sheet;
};

/// With its views fixed, as a document has them.
inline SheetSpec partSheet(Method method = Method::FirstAngle) {
    return newSheet(Preset::Part, method, "part");
}

/// As `epura sheet` begins with no flag.
inline SheetSpec openSheet() {
    SheetSpec spec = partSheet();
    spec.open = {.front = true, .views = true, .hiddenLines = true};
    return spec;
}

inline std::shared_ptr<const Mesh> fileMesh(const std::filesystem::path& path) {
    Progress progress;
    return std::make_shared<Mesh>(readMesh(path, progress));
}

/// No text touches a line or other text, no leader crosses another, and all lies within the frame. Texts are
/// measured by HarfBuzz, and lines are tested by Eigen's own intersection.
void expectClean(const Made& made);

/// Along each of the model's axes, the lengths that a sheet states form one tree: no gap, and no closed
/// chain.
void expectTrees(const Made& made);

} // namespace epura::test
