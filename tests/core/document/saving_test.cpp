#include "core/document/document_file.hpp"
#include "core/document/settings/notation.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"

#include <nlohmann/json.hpp>

namespace epura::test {
namespace {

TEST(Saving, UnknownKeysSurviveAndFollowTheirItems) {
    const Folder folder;
    Document document;
    for (const char* title : {"First", "Second", "Third"})
        document.sheets.push_back(newSheet(Preset::Part, Method::FirstAngle, title));
    document.saveView("A", namedView("top"));
    document.saveView("B", namedView("left"));
    nlohmann::json file =
        nlohmann::json::parse(writeDocument({document, folder / "a.obj"}, folder / "a.epura"));
    file["plugin"] = {{"list", {1, 2}}};
    file["sun"]["haze"] = 0.5;
    file["panes"][3]["view"]["roll"] = 7;
    file["views"][0]["comment"] = "of A";
    for (const int sheet : {0, 1, 2})
        file["sheets"][sheet]["revision"] = sheet;
    file["sheets"][2]["views"][1]["colour"] = "red";
    folder.write("a.epura", file.dump());

    SavedDocument saved = readDocument(folder / "a.epura");
    saved.document.sheets.erase(saved.document.sheets.begin());
    saved.document.sheets[1].paper = parsePaper("A2");
    saved.document.sheets[1].removeView("front");
    saved.document.saveView("A", namedView("back")); // Which moves it to the end.
    saved.document.panes[3].name = "renamed";
    nlohmann::json again = nlohmann::json::parse(writeDocument(saved, folder / "b.epura"));
    EXPECT_EQ(again["plugin"], file["plugin"]);
    EXPECT_EQ(again["sun"]["haze"], 0.5);
    EXPECT_EQ(again["panes"][3]["view"]["roll"], 7);
    EXPECT_FALSE(again["views"][0].contains("comment"));
    EXPECT_EQ(again["views"][1]["comment"], "of A");
    EXPECT_EQ(again["sheets"][0]["revision"], 1);
    EXPECT_EQ(again["sheets"][1]["revision"], 2);
    EXPECT_EQ(again["sheets"][1]["views"][0]["colour"], "red");
    EXPECT_TRUE(readDocument(folder / "b.epura").document == saved.document);
}

TEST(Saving, ADocumentThatAnotherHasSavedMeanwhileIsLeftAlone) {
    const Folder folder;
    SavedDocument ours{{}, folder / "a.obj"};
    SavedDocument theirs = ours;
    theirs.document.turn = 30;
    const std::string first = writeDocument(ours, folder / "a.epura", "");
    const std::string second = writeDocument(theirs, folder / "a.epura", first);
    EXPECT_THROW(writeDocument(ours, folder / "a.epura", first), SaveConflict);
    EXPECT_THROW(writeDocument(ours, folder / "a.epura", ""), SaveConflict); // Both thought it new.
    EXPECT_EQ(folder.read("a.epura"), second);
}

TEST(Saving, ADocumentThatCouldNotBeOpenedAgainDoesNotReplaceOneThatCan) {
    const Folder folder;
    SavedDocument saved{{}, folder / "a.obj"};
    const std::string sound = writeDocument(saved, folder / "a.epura");
    ViewSpec tooNarrow = namedView("three-point");
    tooNarrow.lens = 1e14;
    tooNarrow.target = Vec3(0, 3, 4294967295);
    saved.document.panes[15].view = tooNarrow;
    EXPECT_THAT(fileErrorOf([&] { writeDocument(saved, folder / "a.epura"); }),
                testing::AllOf(HasSubstr("panes[15].view"), HasSubstr("it was not saved")));
    EXPECT_EQ(folder.read("a.epura"), sound);
}

TEST(Saving, NoFlagTakesANumberThatIsTooLargeForADocument) {
    EXPECT_EQ(parseNumbers("angle", "-1e30", 1).front(), -1e30);
    EXPECT_THROW(parseNumbers("angle", "1.7e308", 1), ParameterError);
    EXPECT_THROW(parseNumbers("eye", "0,-1e31,0", 3), ParameterError);
}

} // namespace
} // namespace epura::test
