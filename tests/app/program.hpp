#pragma once

#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"

#include <nlohmann/json.hpp>

#include <sys/wait.h>

namespace epura::test {

using nlohmann::json;

/// Runs the real executable, without a display, in a folder that holds cube.obj.
class Program : public testing::Test {
protected:
    struct Result {
        int status;
        std::string out, err;
    };

    Program() { folder.write("cube.obj", "# units: mm\no Cube\n" + toObj(unitCube())); }

    /// `before` is shell code that goes in front of the program's name.
    Result run(const std::string& arguments, const std::string& before = "") const {
        const std::string command = "cd '" + folder.path().string() +
                                    "' && unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM && (" + before +
                                    " '" EPURA_PROGRAM "' " + arguments + ") >.out 2>.err";
        const int status = std::system(command.c_str());
        return {WEXITSTATUS(status), folder.read(".out"), folder.read(".err")};
    }

    json answerTo(const std::string& arguments) const {
        const Result result = run(arguments);
        EXPECT_EQ(result.status, 0) << result.err;
        return json::parse(result.out);
    }

    /// Draws to out.svg and returns the report.
    json draw(const std::string& arguments) const {
        const Result result = run("draw " + arguments + " -o out.svg --report report.json");
        EXPECT_EQ(result.status, 0) << result.err;
        return json::parse(folder.read("report.json"));
    }

    /// The length of one class of lines in out.svg, in millimetres.
    double drawnLength(const std::string& lineClass) const {
        const std::string svg = folder.read("out.svg");
        const std::size_t group = svg.find("<g class=\"" + lineClass + "\"");
        double length = 0;
        for (std::size_t at = svg.find(" d=\"", group); at < svg.find("</g>", group);
             at = svg.find(" d=\"", at + 1)) {
            std::istringstream data(svg.substr(at + 4, svg.find('"', at + 4) - at - 4));
            std::vector<Vec2> points;
            for (char command = 0; data >> command;) {
                points.push_back(points.empty() ? Vec2() : points.front());
                if (command != 'Z')
                    data >> points.back().x() >> points.back().y();
            }
            length += lengthOf(points);
        }
        return length;
    }

    void expectFailure(const std::string& arguments, int status, const std::string& message) const {
        const Result result = run(arguments);
        EXPECT_EQ(result.status, status) << arguments;
        EXPECT_THAT(result.err, HasSubstr(message)) << arguments;
        EXPECT_EQ(result.out, "");
    }

    Folder folder;
};

inline Mat4 matrixOf(const json& rows) {
    Mat4 matrix;
    for (int i = 0; i < 16; ++i)
        matrix(i / 4, i % 4) = rows.at(i / 4).at(i % 4);
    return matrix;
}

} // namespace epura::test
