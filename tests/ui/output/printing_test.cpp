#include "core/base/errors.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "ui/output/printing.hpp"

#include <QPrinter>
#include <QProcess>

namespace epura::test {
namespace {

/// Prints three pages, of A3, A4 and A3, to a PDF.
class Printing : public testing::Test {
protected:
    Printing() {
        for (const auto& [name, width] : {std::pair("One", 420.0), {"Two", 297.0}, {"Three", 420.0}}) {
            pages.push_back({name, {width, width == 420 ? 297 : 210}, {}, {Layer()}});
            pages.back().frame[0].texts.push_back({name, {width - 30, 30}});
        }
        printer.setOutputFileName((folder / "out.pdf").c_str());
        offered = offerPages(pages, printer);
    }

    /// What poppler says of the PDF, on one line.
    std::string answerOf(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(folder.path().c_str());
        process.start(program, arguments);
        process.waitForFinished();
        return process.readAllStandardOutput().simplified().toStdString();
    }

    std::string words() const { return answerOf("pdftotext", {"out.pdf", "-"}); }
    std::string sizes() const { return answerOf("pdfinfo", {"-l", "9", "out.pdf"}); }

    Folder folder;
    std::vector<Drawing> pages;
    QPrinter printer{QPrinter::HighResolution};
    QPageLayout offered;
};

TEST_F(Printing, ARangeOfPagesEachOnItsOwnPaper) {
    printer.setPrintRange(QPrinter::PageRange);
    printer.setFromTo(2, 3);
    EXPECT_TRUE(printAsChosen(pages, 0, offered, printer).empty());
    EXPECT_EQ(words(), "Two Three");
    EXPECT_THAT(sizes(), testing::AllOf(HasSubstr("1 size: 842 x 595"), HasSubstr("2 size: 1191 x 842")));
    printer.setFromTo(5, 6);
    EXPECT_THROW(printAsChosen(pages, 0, offered, printer), FileError);
}

TEST_F(Printing, TheCurrentPage) {
    printer.setPrintRange(QPrinter::CurrentPage);
    printAsChosen(pages, 2, offered, printer);
    EXPECT_EQ(words(), "Three");
}

TEST_F(Printing, OnTheChosenPaperAPageThatIsTooLargeIsReducedAndSaysSo) {
    printer.setPageSize(QPageSize(QPageSize::A4));
    printer.setFromTo(1, 2);
    EXPECT_THAT(printAsChosen(pages, 0, offered, printer),
                testing::ElementsAre(HasSubstr("page 1 was reduced to 71%")));
    EXPECT_EQ(words(), "One Reduced to 71% to fit this paper: not to scale Two");
    EXPECT_THAT(sizes(), testing::AllOf(HasSubstr("1 size: 842 x 595"), HasSubstr("2 size: 842 x 595")));
}

} // namespace
} // namespace epura::test
