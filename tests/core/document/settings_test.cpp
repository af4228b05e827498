#include "core/document/document_file.hpp"
#include "core/document/flags/setting_flags.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"

#include <set>

namespace epura::test {
namespace {

/// Values of its flag, among which at least one is not the default.
std::vector<std::string> valuesFor(const Flag& flag) {
    if (flag.form == Flag::Switch)
        return {"on", "off"};
    const std::map<std::string, std::string> notations{
        {"AZ,ALT|off", "100,20"}, {"YYYY-MM-DD", "2024-02-29"},   {"HH:MM", "6:30"},
        {"1:N", "1:7"},           {"PATTERN=KIND", "Door*=door"}, {"NEAR,FAR", "0.7,0.25"}};
    if (notations.contains(flag.placeholder))
        return {notations.at(flag.placeholder)};
    return flag.words.size() > 1 ? flag.words : std::vector<std::string>{"12"};
}

/// A document that has one of everything that owns settings.
Document documentWithOwners() {
    Document document;
    document.section = Section();
    document.sheets.emplace_back();
    return document;
}

template <class Owner>
void expectFlagsAreSaved(const Topic<Owner>& topic, const std::function<Owner&(Document&)>& ownerIn) {
    const Folder folder;
    for (const Flag& flag : flagsOf(topic)) {
        bool changes = false;
        for (const std::string& value : valuesFor(flag)) {
            Options options;
            options.set(flag.name, value);
            Document document = documentWithOwners();
            applyFlags(options, topic, ownerIn(document));
            changes = changes || document != documentWithOwners();
            writeDocument({document, folder / "model.obj"}, folder / "work.epura");
            EXPECT_TRUE(readDocument(folder / "work.epura").document == document)
                << flag.name << " " << value;
        }
        EXPECT_TRUE(changes) << flag.name;
    }
}

TEST(Settings, EveryFlagChangesTheDocumentAndIsSaved) {
    for (const auto topic : settings::ofDocument)
        expectFlagsAreSaved<Document>(topic(), [](Document& document) -> Document& { return document; });
    for (const auto topic : settings::ofSheet)
        expectFlagsAreSaved<SheetSpec>(topic(),
                                       [](Document& document) -> SheetSpec& { return document.sheets[0]; });
    expectFlagsAreSaved<Section>(settings::section(),
                                 [](Document& document) -> Section& { return document.section.value(); });
    expectFlagsAreSaved<ViewSpec>(settings::view(),
                                  [](Document& document) -> ViewSpec& { return document.activePane().view; });
}

TEST(Settings, NoTwoShareAFlagOrAKey) {
    std::set<std::string_view> flags;
    std::set<std::string_view> keys;
    for (const auto topic : settings::ofDocument) {
        for (const Setting<Document>& setting : topic()) {
            EXPECT_TRUE(setting.info.flag.empty() || flags.insert(setting.info.flag).second)
                << setting.info.flag;
            EXPECT_TRUE(setting.info.key.empty() || keys.insert(setting.info.key).second) << setting.info.key;
        }
    }
}

TEST(Settings, OneRangeHoldsForTheFlagAndTheDocument) {
    Options options;
    options.set("explode", "101");
    Document document;
    EXPECT_EQ(refusedParameter([&] { applyFlags(options, settings::parts(), document); }), "explode");

    const Folder folder;
    const auto path =
        folder.write("far.epura", R"({"version": 1, "model": "a.obj", "parts": {"explode": 101}})");
    EXPECT_THAT(fileErrorOf([&] { readDocument(path); }),
                testing::ContainsRegex("parts.explode.*from 0 to 100, not 101"));
}

TEST(Settings, HelpStatesTheValueThatASettingStartsWith) {
    EXPECT_THAT(flagsOf(settings::lines()).at(0).help, testing::EndsWith("(30)"));
    EXPECT_EQ(flagsOf(settings::lines()).at(1).placeholder, "show|hide");
}

} // namespace

} // namespace epura::test
