#pragma once

#include "core/document/outputs.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

#include <sstream>

namespace epura::test {

/// Each soup is a part, named a, b and so on.
inline std::shared_ptr<const Mesh> meshOf(const std::vector<Soup>& parts) {
    std::string text;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        text += "o " + std::string(1, static_cast<char>('a' + part)) + "\n";
        for (const Polygon& face : parts[part]) {
            std::ostringstream lines;
            lines.precision(17);
            for (const Vec3& corner : face)
                lines << "v " << corner.x() << ' ' << corner.y() << ' ' << corner.z() << '\n';
            lines << 'f';
            for (std::size_t back = face.size(); back > 0; --back)
                lines << " -" << back;
            text += lines.str() + "\n";
        }
    }
    return std::make_shared<Mesh>(readObjText(text));
}

/// A box without its top and bottom.
inline Soup openWall(const Vec3& low, const Vec3& high) {
    Soup faces = box(low, high);
    faces.erase(faces.begin() + 2, faces.begin() + 4);
    return faces;
}

inline Document documentShowing(const std::string& view) {
    Document document;
    document.activePane().view = namedView(view);
    return document;
}

/// The active pane of a document, drawn. Lengths and areas are in model units.
struct Plotted {
    Plotted(const std::vector<Soup>& parts, const Document& document) {
        Progress progress;
        drawn = drawActivePane(geometryFor(meshOf(parts), document, progress), document, "model.obj",
                               std::nullopt, progress);
        pagePerUnit = drawn.views[0].scale.value_or(1) * document.unitMillimetres();
    }

    Layer layer(LineClass wanted) const {
        for (const Layer& found : drawn.drawing.views[0].layers)
            if (found.lineClass == wanted)
                return found;
        return {};
    }

    double length(LineClass wanted) const { return lengthOf(layer(wanted).paths) / pagePerUnit; }

    double area(LineClass wanted) const {
        double sum = 0;
        for (const Area& region : layer(wanted).areas)
            sum += areaOf(region.region);
        return sum / pagePerUnit / pagePerUnit;
    }

    ViewDrawing drawn;
    double pagePerUnit = 1;
};

} // namespace epura::test
