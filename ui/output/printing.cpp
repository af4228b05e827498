#include "ui/output/printing.hpp"

#include "core/base/errors.hpp"
#include "core/base/units.hpp"
#include "ui/output/drawing_painter.hpp"

#include <QPagedPaintDevice>
#include <QPainter>
#include <QPrintEngine>
#include <QPrinter>
#include <fmt/core.h>

namespace epura {
namespace {

/// In millimetres: printers round their papers' sizes to points.
constexpr double paperRounding = 0.5;

/// Leaves the painter in the paper's millimetres.
void beginPage(const QPageLayout& layout, QPagedPaintDevice& device, QPainter& painter) {
    device.setPageLayout(layout);
    if (!(painter.isActive() ? device.newPage() : painter.begin(&device)))
        throw FileError("the printer takes no pages");
    painter.setTransform(QTransform::fromScale(device.logicalDpiX() / millimetresIn(Unit::Inch),
                                               device.logicalDpiY() / millimetresIn(Unit::Inch)));
}

/// For a list of pages such as "1,4-6", Qt's dialog leaves the choosing to CUPS, which must then get them
/// all.
bool isRangeLeftToCups(const QPrinter& printer) {
    const auto cupsOptions =
        static_cast<QPrintEngine::PrintEnginePropertyKey>(0xFE00); // Qt's PPK_CupsOptions.
    return printer.printEngine()->property(cupsOptions).toStringList().contains("page-ranges");
}

/// Their places among all pages, in the order of printing.
std::vector<std::size_t> chosenPages(std::size_t count, std::size_t current, const QPrinter& printer) {
    std::vector<std::size_t> chosen;
    const bool ranged = printer.printRange() != QPrinter::CurrentPage && !printer.pageRanges().isEmpty() &&
                        !isRangeLeftToCups(printer);
    for (std::size_t page = 0; page < count; ++page)
        if (ranged ? printer.pageRanges().contains(static_cast<int>(page + 1))
                   : printer.printRange() != QPrinter::CurrentPage || page == current)
            chosen.push_back(page);
    if (chosen.empty())
        throw FileError(fmt::format("nothing was printed: the pages are numbered 1 to {}", count));
    if (printer.pageOrder() == QPrinter::LastPageFirst)
        std::reverse(chosen.begin(), chosen.end());
    return chosen;
}

/// Its title block still gives the old scale, so the page itself must say that this no longer holds.
void paintReduction(QPainter& painter, const Drawing& page, double share) {
    const std::string text = fmt::format("Reduced to {:.0f}% to fit this paper: not to scale", 100 * share);
    painter.setPen(Qt::black);
    paintInk(painter, {.texts = {{text, {page.size.x() / 2 + 4, page.size.y() - 5}, 2 / share}}});
}

QPageLayout pageLayoutOf(const Drawing& drawing) {
    const bool landscape = drawing.size.x() > drawing.size.y();
    const QPageSize size({drawing.size.minCoeff(), drawing.size.maxCoeff()}, QPageSize::Millimeter, {},
                         QPageSize::ExactMatch);
    QPageLayout layout(size, landscape ? QPageLayout::Landscape : QPageLayout::Portrait, {});
    layout.setMode(QPageLayout::FullPageMode);
    return layout;
}

} // namespace

void printPages(std::span<const Drawing> pages, QPagedPaintDevice& device) {
    QPainter painter;
    for (const Drawing& page : pages) {
        beginPage(pageLayoutOf(page), device, painter);
        paintDrawing(painter, page);
    }
}

QPageLayout offerPages(std::span<const Drawing> pages, QPrinter& printer) {
    printer.setDocName(QString::fromStdString(pages.front().title));
    printer.setFullPage(true);
    printer.setPageLayout(pageLayoutOf(pages.front()));
    return printer.pageLayout();
}

std::vector<std::string> printAsChosen(std::span<const Drawing> pages, std::size_t current,
                                       const QPageLayout& offered, QPrinter& printer) {
    const QPageLayout chosen = printer.pageLayout();
    const bool ownPapers =
        chosen.pageSize().isEquivalentTo(offered.pageSize()) && chosen.orientation() == offered.orientation();
    const std::vector<std::size_t> numbers = chosenPages(pages.size(), current, printer);
    std::vector<std::string> warnings;
    QPainter painter;
    for (int copy = 0; copy < (printer.supportsMultipleCopies() ? 1 : printer.copyCount()); ++copy) {
        for (const std::size_t number : numbers) {
            const Drawing& page = pages[number];
            beginPage(ownPapers ? pageLayoutOf(page) : chosen, printer, painter);
            const QSizeF size = printer.pageLayout().fullRect(QPageLayout::Millimeter).size();
            const Vec2 paper(size.width(), size.height());
            const bool fits = (page.size - paper).maxCoeff() <= paperRounding;
            const double share = fits ? 1 : paper.cwiseQuotient(page.size).minCoeff();
            const Vec2 corner = (paper - share * page.size) / 2;
            painter.translate(corner.x(), corner.y());
            painter.scale(share, share);
            paintDrawing(painter, page);
            if (!fits)
                paintReduction(painter, page, share);
            if (!fits && copy == 0)
                warnings.push_back(
                    fmt::format("page {} was reduced to {:.0f}% to fit the paper, and is not to scale",
                                number + 1, 100 * share));
        }
    }
    if (!painter.end() || printer.printerState() == QPrinter::Error)
        throw FileError("the printer did not take all the pages");
    return warnings;
}

} // namespace epura
