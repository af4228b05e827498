// How a user finds work, commands and help.

#include "tests/ui/everyday_fixture.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/command_search.hpp"
#include "ui/window/help_window.hpp"
#include "ui/window/start_bar.hpp"

#include <QApplication>
#include <QDir>
#include <QTextBlock>
#include <QTextBrowser>
#include <QToolButton>

namespace epura::test {
namespace {

/// As WCAG 2 defines it. Text needs 4.5.
double contrastOf(const QColor& one, const QColor& other) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double value) {
            return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

TEST_F(Everyday, TheSearchBoxRunsACommandByWordsOfItsName) {
    auto& search = find<CommandSearch>();
    const auto matchesOf = [&](const QString& words) {
        search.clear();
        QTest::keyClicks(&search, words);
        return search.matches();
    };
    EXPECT_EQ(matchesOf("walk").value(0), "Walk  ·  Camera  ·  K");
    EXPECT_EQ(matchesOf("datum").value(0), "Datum  ·  Tools of the sheet  (not available now)");
    EXPECT_EQ(matchesOf("pdf").value(0), "Export  ·  File  ·  Ctrl+E");
    QTest::keyClick(&search, Qt::Key_Escape);
    EXPECT_EQ(search.text(), "");
    EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
    EXPECT_THAT(matchesOf("box.obj").value(0).toStdString(), HasSubstr("Open Recent"));
    EXPECT_EQ(matchesOf("qqq"), QStringList("No command has that name"));
    QTest::keyClick(&search, Qt::Key_Return);
    matchesOf("GRID ground");
    QTest::keyClick(&search, Qt::Key_Return);
    settle();
    EXPECT_TRUE(document().grid);
    EXPECT_EQ(search.text(), "");
}

TEST_F(Everyday, AFileCommandsKeyWorksFromATextFieldAndTakesWhatIsTyped) {
    trigger("sheet");
    rest();
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    auto& title = find<QLineEdit>("title-block.title");
    title.setFocus();
    title.selectAll();
    QTest::keyClicks(&title, "Block");
    bool asked = false;
    QTimer::singleShot(0, &window, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        asked = dialog != nullptr;
        if (asked)
            dialog->reject();
    });
    QTest::keyClick(&title, Qt::Key_E, Qt::ControlModifier);
    settle();
    EXPECT_TRUE(asked);
    EXPECT_EQ(document().sheets.at(0).title.title, "Block");
}

TEST_F(Everyday, HelpOpensThePageOfWhatIsShown) {
    const auto headingOnShow = [&] {
        trigger("help-here");
        const auto& browser = find<QTextBrowser>("manual");
        QTextBlock block = browser.cursorForPosition({30, 4}).block();
        for (int step = 0; step < 2 && block.blockFormat().headingLevel() == 0; ++step)
            block = block.next();
        return block.text().toStdString();
    };
    window.help().resize(700, 400); // So that a page's last headings can scroll to the top.
    EXPECT_EQ(headingOnShow(), "The window");
    trigger("measure");
    EXPECT_EQ(headingOnShow(), "Measuring");
    trigger("escape");
    trigger("section");
    EXPECT_EQ(headingOnShow(), "Sections");
    trigger("sheet");
    rest();
    EXPECT_EQ(headingOnShow(), "Sheets");
    trigger("help-controls");
    EXPECT_THAT(find<QTextBrowser>("manual").toPlainText().toStdString(), HasSubstr("Ctrl+K"));
}

TEST_F(Everyday, EveryPageOfTheManualShowsItsPicturesOffline) {
    const QStringList pages = QDir(toQString(sourceFolder / "docs")).entryList({"*.md"});
    ASSERT_GT(pages.size(), 20);
    int pictures = 0;
    for (const QString& page : pages) {
        window.help().showPage(page);
        QTextDocument& shown = *find<QTextBrowser>("manual").document();
        EXPECT_EQ(shown.begin().blockFormat().headingLevel(), 1) << page.toStdString();
        for (const QTextFormat& format : shown.allFormats()) {
            if (!format.isImageFormat())
                continue;
            const QString name = format.toImageFormat().name();
            EXPECT_GT(shown.resource(QTextDocument::ImageResource, name).value<QImage>().width(), 50)
                << name.toStdString();
            ++pictures;
        }
    }
    EXPECT_GT(pictures, 20);
}

TEST_F(Everyday, TheStartOffersRecentWorkAsPlainTextAndGoesWhenItIsOpened) {
    const std::filesystem::path awkward = folder.write("<i>a&b.obj", toObj(unitCube()));
    open(awkward);
    open(folder / "box.obj");
    window.offerStart();
    settle();
    auto& label = *find<StartBar>().findChild<QLabel*>();
    EXPECT_THAT(label.text().toStdString(),
                testing::AllOf(HasSubstr("&lt;i&gt;a&amp;b.obj"), HasSubstr("Bracket")));
    emit label.linkActivated("recent:1");
    finishLoading();
    EXPECT_EQ(window.session().model()->path, awkward);
    EXPECT_FALSE(find<StartBar>().isVisible());
}

TEST_F(Everyday, TheDarkThemeCoversLinesButtonsAndErrors) {
    trigger("hidden-line");
    trigger("theme-2");
    EXPECT_EQ(colourAt(Front, {1002, 1, 3}), darkColours.paper);
    const Vec2 onEdge = pixelOf(Front, {1002, 2, 3});
    QImage negative = pane(Front).grabFramebuffer();
    negative.invertPixels();
    EXPECT_GT(inkNear(negative, onEdge), 0.6);
    const QImage button = find<QToolButton>("cm").grab().toImage();
    EXPECT_LT(button.pixelColor(4, button.height() / 2).lightness(), 128);

    for (const char* theme : {"theme-1", "theme-2"}) {
        trigger(theme);
        const Colours& colours = themeColours();
        const QPalette palette = window.palette();
        EXPECT_EQ(find<QLabel>("refusal").palette().windowText().color(), colours.error);
        EXPECT_GT(contrastOf(colours.error, palette.window().color()), 4.5) << theme;
        EXPECT_GT(contrastOf(colours.link, colours.offerGround), 4.5) << theme;
        for (const QColor& ground : {colours.errorGround, colours.warningGround, colours.offerGround})
            EXPECT_GT(contrastOf(palette.windowText().color(), ground), 4.5) << theme;
    }
}

} // namespace
} // namespace epura::test
