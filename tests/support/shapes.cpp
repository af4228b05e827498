#include "tests/support/shapes.hpp"

#include "core/geometry/angles.hpp"
#include "core/import/read_mesh.hpp"

#include <fmt/core.h>

#include <random>

namespace epura::test {

Soup box(const Vec3& low, const Vec3& high) {
    constexpr std::array<std::array<int, 4>, 6> faces{
        {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};
    Soup soup;
    for (const auto& face : faces) {
        soup.emplace_back();
        for (const int corner : face)
            soup.back().push_back(Box3(low, high).corner(static_cast<Box3::CornerType>(corner)));
    }
    return soup;
}

Soup unitCube() {
    return box({0, 0, 0}, {1, 1, 1});
}

Soup tube(double radius, double bore, double length, int sides) {
    const std::array<Vec2, 4> profile{{{bore, 0}, {radius, 0}, {radius, length}, {bore, length}}};
    const auto at = [&](std::size_t corner, int side) {
        const double angle = 360.0 * (side % sides) / sides;
        const Vec2& point = profile[corner % 4];
        return Vec3(point.x() * cosDegrees(angle), point.y(), -point.x() * sinDegrees(angle));
    };
    Soup soup;
    for (int side = 0; side < sides; ++side) {
        for (std::size_t corner = 0; corner < (bore > 0 ? 4U : 3U); ++corner) {
            Polygon face{at(corner, side), at(corner, side + 1), at(corner + 1, side + 1),
                         at(corner + 1, side)};
            face.erase(std::unique(face.begin(), face.end()), face.end());
            soup.push_back(face);
        }
    }
    return soup;
}

std::vector<Soup> randomParts(unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&](unsigned end) { return static_cast<int>(random() % end); };
    std::vector<Soup> all;
    for (int parts = 2 + below(6); parts > 0; --parts) {
        const Vec3 size{1.0 + below(3), 1.0 + below(3), 1.0 + below(3)};
        Soup part = below(3) > 0 ? box({0, 0, 0}, size) : tube(1, 0.5 * below(2), size.y(), 8 << below(2));
        Mat4 turn = Mat4::Identity();
        turn.topLeftCorner<3, 3>() << 0, 0, 1, 1, 0, 0, 0, 1, 0;
        for (int turns = below(3); turns > 0; --turns)
            part = transformed(part, turn);
        part = moved(part, {1.0 * below(4), 1.0 * below(4), 1.0 * below(4)});
        const int flaw = below(8);
        if (flaw == 0)
            part.erase(part.begin() + below(6));
        if (flaw == 1)
            part = part + part;
        for (Polygon& face : part)
            if (flaw == 2 && below(2) == 0)
                std::reverse(face.begin(), face.end());
        all.push_back(part);
    }
    return all;
}

Soup operator+(Soup one, const Soup& other) {
    one.insert(one.end(), other.begin(), other.end());
    return one;
}

Soup transformed(Soup soup, const Mat4& matrix) {
    for (Polygon& polygon : soup)
        for (Vec3& corner : polygon)
            corner = project(matrix, corner);
    return soup;
}

Soup moved(const Soup& soup, const Vec3& by) {
    return transformed(soup, translation(by));
}

Soup insideOut(Soup soup) {
    for (Polygon& face : soup)
        std::reverse(face.begin(), face.end());
    return soup;
}

std::string toObj(const Soup& soup) {
    std::string text;
    std::size_t count = 0;
    for (const Polygon& polygon : soup) {
        std::string face = "f";
        for (const Vec3& corner : polygon) {
            text += fmt::format("v {} {} {}\n", corner.x(), corner.y(), corner.z());
            face += fmt::format(" {}", ++count);
        }
        text += face + "\n";
    }
    return text;
}

Mesh readObjText(const std::string& text) {
    Progress progress;
    return readMesh(Input("model.obj", text), progress);
}

PreparedMesh prepared(const std::string& objText) {
    Progress progress;
    return prepare(readObjText(objText), progress);
}

PreparedMesh prepared(const Soup& soup) {
    return prepared(toObj(soup));
}

Drawn::Drawn(const PreparedMesh& mesh, const ViewSpec& spec, const LineOptions& options, UpAxis up) {
    Progress progress;
    view = makeView(spec, {mesh.hull, up, page.x() / page.y()});
    lines = drawLines(mesh, view, page, options, progress);
}

} // namespace epura::test
