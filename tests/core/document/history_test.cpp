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

TEST(History, UndoesEditsAndMovesApart) {
    History history;
    Document document;
    const auto edit = [&](const std::function<void(Document&)>& change) {
        const Document before = document;
        change(document);
        history.record(before, document, CameraMove::New);
    };
    history.beginGesture();
    for (const double turn : {1, 2, 3})
        edit([&](Document& next) { next.turn = turn; });
    history.endGesture();
    edit([](Document& next) { next.choose(0, namedView("cabinet")); });
    EXPECT_FALSE(document.holdsSameWork(Document()));

    document = history.stepEdits(document, Step::Back);
    EXPECT_TRUE(document.holdsSameWork(Document()));
    EXPECT_EQ(history.edits().next(Step::Back), nullptr);
    EXPECT_EQ(document.panes[0].view, namedView("cabinet"));
    document = history.stepMoves(history.stepEdits(document, Step::Forward), Step::Back);
    EXPECT_EQ(document.turn, 3);
    EXPECT_EQ(document.panes[0].view, namedView("front"));
}

} // namespace
} // namespace epura::test
