#include "core/base/table.hpp"
#include "core/display/picker.hpp"
#include "core/document/document_file.hpp"
#include "core/document/history.hpp"
#include "core/document/json_archive.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "core/projection/navigation/walking.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

/// Every field differs from its default. The fixture of version 1 holds the same.
Document fullDocument() {
    Document document;
    document.up = UpAxis::Z;
    document.units = Unit::Centimetre;
    document.modelScale = 2.5;
    document.turn = 12.5;
    document.parts = {{"Walls", "Roof"}, {"Roof"}, 0.25};
    document.section = Section{{0, 0.6, 0.8}, 1.25, CutFill::Solid, 3, {"Door"}};
    document.lines = {false, 20, false};
    document.sun = {true, true, {100, 20}, {48.25, 16.5, 2025, 3, 9, 10.5, 1}, {}, false, -15};
    document.workspace = Workspace::Sheet;
    document.active = 14;
    document.enlarged = document.grid = true;
    document.method = Method::ThirdAngle;
    const View general{Projection::Perspective, {1, 2, 3}, {1, 0, 1}, {0, 0, 1}, {5, 2, 7},
                       {-2, 1, -1, 3},          0.5,       -9};
    ViewSpec camera{ViewKind::OnePoint, 90, 5,   10, 30, 0.75, true, false, 50, 28, 12, 1.5, 0.5, 0.125, 0.25,
                    Vec3(1, 2, 3),      7,  1.5, {}};
    document.panes[14] = {camera, Style::HiddenDashed, false, "photographic", "street", false};
    document.panes[0].view.kind = ViewKind::General;
    document.panes[0].view.general = general;
    document.panes[0].view.clipFollowsModel = true;
    document.savedViews = {{"Café", camera}};
    document.page = {Preset::Building, 0.02, parsePaper("ANSI-B-portrait"), Vec2(800, 600), 300, true,
                     FaceFill::Shaded};
    document.still = {Quality::Fine, true, true, true, 2.5, 6, 35};

    SheetSpec sheet{
        Preset::Building,
        parsePaper("A1"),
        0.01,
        Method::ThirdAngle,
        standingAxes(UpAxis::Z, 90),
        {},
        false,
        {"House", "H-1", "Owner", "Creator", "Approver", "2026-12-21", "Brick", "±5", "Plan", "2/7"},
        Unit::Foot,
        3,
        false,
        {}};
    sheet.views = {{"top", true},
                   {"section-A", false, "A", Vec3(1, 0, 0), document.section},
                   {"detail-B", true, "B", {}, {}, Detail{"top", 0.5, 5}, {1, 2, 3}}};
    constexpr std::size_t releasedKinds = 7;
    for (const DimensionKind* kind : dimensionKinds().first(releasedKinds))
        sheet.dimensions.push_back(
            {kind,
             "top",
             std::vector<Vec3>(kind->pointCount, Vec3(countOf(sheet.dimensions), 1, 2)),
             {1, 2, 3},
             {4, 5},
             "2× ",
             "H7",
             "a\nb"});
    document.sheets = {SheetSpec(), sheet};
    document.activeSheet = 1;
    return document;
}

const std::filesystem::path firstVersion = sourceFolder / "tests/core/fixtures/version-1.epura";

TEST(DocumentFile, Version1OpensWhole) {
    const SavedDocument saved = readDocument(firstVersion);
    EXPECT_TRUE(saved.document == fullDocument());
    EXPECT_TRUE(std::filesystem::equivalent(saved.model, sourceFolder / "resources/samples/house.obj"));
}

/// With all that version 2 adds. Its fixture holds the same.
Document documentOfVersion2() {
    Document document = fullDocument();
    SheetSpec& sheet = document.sheets.back();
    sheet.scheme = Scheme::Ordinate;
    sheet.deleted = {"one", "two"};
    sheet.views.push_back({.name = "auxiliary-C",
                           .letter = "C",
                           .facing = Vec3(0, 0.6, 0.8),
                           .upwards = Vec3::UnitX(),
                           .crop = 7});
    sheet.views.push_back({.name = "section-D",
                           .letter = "D",
                           .facing = Vec3::UnitY(),
                           .section = Section{Vec3::UnitY(), 1},
                           .parent = "front",
                           .steps = CutSteps{Vec3::UnitX(), {-1, 2}, {std::nullopt, 1, 1.5}},
                           .window = std::array{Vec3(-3, 0, -2), Vec3(3, 0, 2)},
                           .scale = 0.02,
                           .tangent = false,
                           .explode = 0.5,
                           .pulls = {{"/roof", 0.25}},
                           .caption = "Stepped",
                           .place = Vec2(100, 80),
                           .moved = {4, -2}});
    for (const char* kind :
         {"hole", "ordinate-x", "ordinate-y", "datum", "tolerance-frame", "finish", "balloon"})
        sheet.dimensions.push_back(
            {.kind = findRow(dimensionKinds(), kind),
             .view = "top",
             .points = std::vector(findRow(dimensionKinds(), kind)->pointCount, Vec3(1, 2, 3)),
             .remark = " THRU\n⌴",
             .replaces = "three",
             .toleranceForm = ToleranceForm::Limits,
             .toleranceUnit = Unit::Inch});
    sheet.decimalComma = true;
    sheet.threads = {{{1, 2, 3}, {0, 0, -1}, 2.5, "M3-6H", 4}};
    sheet.breaks = {{Vec3::UnitX(), -2, -1}};
    sheet.notes = {"Deburr.", "去毛刺"};
    sheet.logo = {{{{200, 0, 30}, {{{0, 0}, {4.25, 0}, {4, 3}}}}}};
    sheet.subject = SheetOf::Assembly;
    sheet.component = "/roof";
    sheet.hasPartsList = false;
    sheet.open = {true, true, true, true};
    sheet.itemNames = {{"roof", "Tiled roof"}};
    sheet.notesCorner = {30, 200};
    sheet.tableCorners = {std::nullopt, Vec2(300, 12)};
    return document;
}

TEST(DocumentFile, Version2OpensWhole) {
    EXPECT_TRUE(readDocument(sourceFolder / "tests/core/fixtures/version-2.epura").document ==
                documentOfVersion2());
}

TEST(DocumentFile, KeepsWhatVersion2Adds) {
    const Folder folder;
    writeDocument({documentOfVersion2(), folder / "model.obj"}, folder / "work.epura");
    EXPECT_TRUE(readDocument(folder / "work.epura").document == documentOfVersion2());
}

/// With all that version 3 adds. Its fixture holds the same.
Document documentOfVersion3() {
    Document document = documentOfVersion2();
    document.isBuilding = true;
    document.overrules = {{{"Door*", PartKind::Door}, {"a=b", PartKind::Site}}, {-2.8, 0}, -0.25};
    document.buildingStyle = {0.7, 0.25, true, true, true, true};
    document.dashedParts = {"kind:beam"};
    document.section.value().reflected = true;
    document.sun.otherHours = {9, 12.5};
    document.page.dimensionUnits = Unit::Foot;
    document.page.keepsCoordinates = true;
    document.panes[1].view = namedView("worms-eye");
    SheetSpec& sheet = document.sheets.back();
    sheet.title.project = "Project";
    sheet.title.client = "Client";
    sheet.isOfSet = sheet.hasRoomTable = true;
    return document;
}

TEST(DocumentFile, Version3OpensWhole) {
    EXPECT_TRUE(readDocument(sourceFolder / "tests/core/fixtures/version-3.epura").document ==
                documentOfVersion3());
}

TEST(DocumentFile, KeepsWhatVersion3Adds) {
    const Folder folder;
    writeDocument({documentOfVersion3(), folder / "model.obj"}, folder / "work.epura");
    EXPECT_TRUE(readDocument(folder / "work.epura").document == documentOfVersion3());
}

TEST(DocumentFile, KeepsEveryFieldAndMovesWithItsFolder) {
    const Folder folder;
    const auto model = folder.write("a/mod\xE8le.obj", "");
    writeDocument({fullDocument(), model}, folder / "a/work.epura");
    std::filesystem::rename(folder / "a", folder / "b");
    const SavedDocument saved = readDocument(folder / "b/work.epura");
    EXPECT_TRUE(saved.document == fullDocument());
    EXPECT_TRUE(std::filesystem::exists(saved.model));
}

TEST(DocumentFile, RefusesWhatItCannotReadAndNeverOverwritesIt) {
    const Folder folder;
    const auto changed = [](const char* place, const Json& value) {
        Json json = Json::parse(Input(firstVersion).all());
        json[Json::json_pointer(place)] = value;
        return json.dump();
    };
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {changed("/version", 7), "version 7"},
             {"{\"version\": 1,\n\"model\": }", "line 2"},
             {"[]", "no Epura document"},
             {std::string(1000, '['), "nested"},
             {changed("/panes/3/style", "pink"), "panes[3]"},
             {changed("/panes/14/view/fov", 400), "panes[14].view: fov"},
             {changed("/active-pane", 16), "active-pane"},
             {changed("/sheets/1/dimensions/0/points", Json::array()), "sheets[1].dimensions[0]"},
             {changed("/sheets/1/views/2/detail/parent", "none"), "sheets[1]"},
             {changed("/sun/north", "east"), "sun.north"}}) {
        const auto path = folder.write("bad.epura", text);
        EXPECT_THAT(fileErrorOf([&] { readDocument(path); }), HasSubstr(message));
        EXPECT_NE(fileErrorOf([&] { writeDocument({{}, "model.obj"}, path); }), "");
        EXPECT_EQ(folder.read("bad.epura"), text);
    }
}

} // namespace
} // namespace epura::test
