#include "tests/app/program.hpp"

#include <epura/epura.hpp>

#include <regex>

namespace epura::test {
namespace {

class LibrarySettings : public Program {
protected:
    /// The flags in a command's help that the library does not know.
    std::vector<std::string> unknownOf(const std::string& command,
                                       const std::function<void(const Settings&)>& ask) {
        const std::string help = run(command + " --help").out;
        const std::regex flag("\n  (?:-.,)?--([a-z-]+)");
        std::vector<std::string> unknown;
        for (std::sregex_iterator match(help.begin(), help.end(), flag), end; match != end; ++match) {
            try {
                ask({{(*match)[1], "on"}, {"", ""}}); // The second stops it before any work.
            } catch (const SettingError& error) {
                if (!error.name().empty())
                    unknown.push_back(error.name());
            }
        }
        return unknown;
    }

    ModelFile cube{folder / "cube.obj"};
};

TEST_F(LibrarySettings, AreAllTheFlagsOfDrawAndSheetButThoseOfFiles) {
    const auto draw = [&](const Settings& settings) {
        DrawRequest request;
        request.settings = settings;
        cube.draw(request);
    };
    EXPECT_THAT(unknownOf("draw", draw),
                testing::UnorderedElementsAre("help", "output", "model", "photo", "dpi", "save", "save-view",
                                              "threads", "report", "strict"));
    EXPECT_THAT(unknownOf("sheet", [&](const Settings& settings) { cube.sheet({settings}); }),
                testing::UnorderedElementsAre("help", "output", "model", "sheet", "set", "logo", "dpi",
                                              "save", "save-template", "threads", "report", "strict"));
}

} // namespace
} // namespace epura::test
