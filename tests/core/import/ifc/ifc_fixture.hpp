#pragma once

#include "core/model/stated_building.hpp"
#include "tests/core/import/format_fixture.hpp"

#include <fmt/ranges.h>

#include <numbers>

namespace epura::test {

/// IFC is written here in short: {WALL(…)} stands for a reference to a new entity IFCWALL(…).
class Ifc : public Formats {
protected:
    static constexpr double pi = std::numbers::pi;
    /// A polygon of 24 sides has 1.1% less area than its circle.
    static constexpr double facetShare = 0.012;

    void SetUp() override {
        if (!findHelperProgram("epura-read-ifc"))
            GTEST_SKIP() << "This build reads no IFC.";
    }

    template <class... Values>
    static std::string make(const std::string& type, const Values&... values) {
        const std::vector<std::string> attributes{fmt::format("{}", values)...};
        return fmt::format("{{{}({})}}", type, fmt::join(attributes, ","));
    }

    static std::string listOf(const std::vector<std::string>& items) {
        return fmt::format("({})", fmt::join(items, ","));
    }
    static std::string triple(const Vec3& v) { return fmt::format("({},{},{})", v.x(), v.y(), v.z()); }
    static std::string point(const Vec3& at) { return make("CARTESIANPOINT", triple(at)); }
    static std::string direction(const Vec3& along) { return make("DIRECTION", triple(along)); }

    static std::string axes(const Vec3& origin = {0, 0, 0}, const Vec3& z = {0, 0, 1},
                            const Vec3& x = {1, 0, 0}) {
        return make("AXIS2PLACEMENT3D", point(origin), direction(z), direction(x));
    }

    static std::string points(const std::vector<Vec3>& all) {
        std::vector<std::string> made;
        std::transform(all.begin(), all.end(), std::back_inserter(made), point);
        return listOf(made);
    }

    static std::string polyline(const std::vector<Vec3>& all) { return make("POLYLINE", points(all)); }
    static std::string profile(const std::string& type, const std::string& sizes) {
        return make(type + "PROFILEDEF", ".AREA.,$,$", sizes);
    }
    static std::string enclosedBy(const std::string& curve) {
        return make("ARBITRARYCLOSEDPROFILEDEF", ".AREA.,$", curve);
    }

    static std::string extruded(const std::string& area, double depth = 1, const std::string& at = "$") {
        return make("EXTRUDEDAREASOLID", area, at, direction({0, 0, 1}), depth);
    }

    static std::string block(const Vec3& low, const Vec3& high) {
        const Vec3 size = high - low;
        return extruded(profile("RECTANGLE", fmt::format("{},{}", size.x(), size.y())), size.z(),
                        axes(low + Vec3(size.x(), size.y(), 0) / 2));
    }

    static std::string body(const std::string& items, const std::string& identifier = "Body") {
        return make("SHAPEREPRESENTATION", "$", "'" + identifier + "'", "'SolidModel'", "(" + items + ")");
    }

    /// A statement. Its name and its GlobalId are its type and its number, as "WALL1".
    static std::string product(int number, const std::string& type, const std::string& items,
                               const std::string& rest = "$", const std::string& at = axes()) {
        const std::string shape =
            items.empty() ? "$" : make("PRODUCTDEFINITIONSHAPE", "$,$", "(" + body(items) + ")");
        return fmt::format("#{0}=IFC{1}('{1}{0}',$,'{1}{0}',$,$,{2},{3},{4});\n", number, type,
                           make("LOCALPLACEMENT", "$", at), shape, rest);
    }

    static std::string relation(const std::string& type, const std::string& ends) {
        return make("REL" + type, "'r',$,$,$", ends) + "\n";
    }

    static std::string opening(int number, int host, const std::string& items) {
        return product(number, "OPENINGELEMENT", items) +
               relation("VOIDSELEMENT", fmt::format("#{},#{}", host, number));
    }

    /// Each line of `statements` stays on a line of its own, from line 5 on.
    std::string textOf(const std::string& statements) const {
        std::string text = statements + make("PROJECT", "'p',$", projectNames, "$,$",
                                             make("UNITASSIGNMENT", "(" + units + ")"));
        std::string entities;
        for (int number = 1000; text.find('}') != std::string::npos; ++number) {
            const std::size_t end = text.find('}');
            const std::size_t start = text.rfind('{', end);
            entities += fmt::format("#{}=IFC{};\n", number, text.substr(start + 1, end - start - 1));
            const bool isStatement = start == 0 || text[start - 1] == '\n';
            text.replace(start, end - start + 1, isStatement ? "" : "#" + std::to_string(number));
        }
        return "ISO-10303-21;\nHEADER;FILE_SCHEMA(('" + schema + "'));\nENDSEC;\nDATA;\n" + text + entities +
               "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    Mesh model(const std::string& statements) { return read("a.ifc", textOf(statements)); }

    /// Expects it to be closed and wound one way, by its own vertex numbers.
    static double volumeOf(const Mesh& mesh) {
        EXPECT_TRUE(mesh.warnings.empty()) << mesh.warnings[0].message;
        std::map<Edge, int> balance;
        double volume = 0;
        for (const Triangle& t : mesh.triangles) {
            for (std::size_t i = 0; i < 3; ++i) {
                ++balance[{t[i], t[(i + 1) % 3]}];
                --balance[{t[(i + 1) % 3], t[i]}];
            }
            const Vec3& a = mesh.positions[t[0]];
            volume +=
                (a - mesh.positions[0]).dot(areaNormal(a, mesh.positions[t[1]], mesh.positions[t[2]])) / 6;
        }
        EXPECT_EQ(
            std::count_if(balance.begin(), balance.end(), [](const auto& side) { return side.second != 0; }),
            0)
            << "open sides";
        return volume;
    }

    Mesh shape(const std::string& items) { return model(product(1, "WALL", items)); }

    void expectVolume(const std::string& items, double volume, double share = 1e-9) {
        EXPECT_NEAR(volumeOf(shape(items)), volume, share * volume) << items;
    }

    static void expectBounds(const Mesh& mesh, const Vec3& low, const Vec3& high, double tolerance = 1e-9) {
        EXPECT_CLOSE(boundsOf(mesh).min(), low, tolerance);
        EXPECT_CLOSE(boundsOf(mesh).max(), high, tolerance);
    }

    std::string schema = "IFC4";
    std::string units = "{SIUNIT(*,.LENGTHUNIT.,$,.METRE.)}";
    std::string projectNames = "'Project Number',$,$,'Project Name'";
};

} // namespace epura::test
