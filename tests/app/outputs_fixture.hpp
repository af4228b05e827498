#pragma once

#include "tests/app/program.hpp"

#include <set>

namespace epura::test {

/// The program, with tube.obj too: 40 long, of Ø60 with a bore of Ø25, about the y axis.
class Outputs : public Program {
protected:
    Outputs() { folder.write("tube.obj", "# units: mm\no Tube\n" + toObj(tube(30, 12.5, 40, 48))); }

    void succeed(const std::string& arguments) const {
        const Result result = run(arguments);
        ASSERT_EQ(result.status, 0) << arguments << "\n" << result.err;
    }

    /// What another program prints.
    std::string outputOf(const std::string& command) const {
        EXPECT_EQ(std::system(("cd '" + folder.path().string() + "' && " + command + " >.tool").c_str()), 0)
            << command;
        return folder.read(".tool");
    }

    /// As ezdxf reads it, after an audit that must find nothing.
    json readDxf(const std::string& name) const {
        json facts = json::parse(outputOf("/usr/bin/python3 -B '" +
                                          (sourceFolder / "tests/app/read_dxf.py").string() + "' " + name));
        EXPECT_EQ(facts["faults"], json::array());
        return facts;
    }

    /// The width in pixels of the dark part of a picture in PGM.
    static int inkWidth(const std::string& pgm) {
        std::istringstream stream(pgm);
        std::string magic;
        int width = 0;
        int height = 0;
        int white = 0;
        stream >> magic >> width >> height >> white;
        std::set<int> columns;
        for (int i = 0; i < width * height; ++i)
            if (static_cast<unsigned char>(pgm[pgm.size() - static_cast<std::size_t>(width * height - i)]) <
                128)
                columns.insert(i % width);
        return columns.empty() ? 0 : *columns.rbegin() - *columns.begin() + 1;
    }

    const std::string awkward = R"(<a> & "é" \P %%c {x} ^J)";
};

} // namespace epura::test
