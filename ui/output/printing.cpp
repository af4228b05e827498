#include "ui/output/printing.hpp"

#include "core/base/errors.hpp"
#include "core/base/units.hpp"
#include "ui/output/drawing_painter.hpp"

#include <QPagedPaintDevice>
#include <QPainter>

namespace epura {

QPageLayout pageLayoutOf(const Drawing& drawing) {
    const bool landscape = drawing.size.x() > drawing.size.y();
    const QPageSize size({drawing.size.minCoeff(), drawing.size.maxCoeff()}, QPageSize::Millimeter, {},
                         QPageSize::ExactMatch);
    QPageLayout layout(size, landscape ? QPageLayout::Landscape : QPageLayout::Portrait, {});
    layout.setMode(QPageLayout::FullPageMode);
    return layout;
}

void printPages(std::span<const Drawing> pages, QPagedPaintDevice& device) {
    QPainter painter;
    for (const Drawing& page : pages) {
        device.setPageLayout(pageLayoutOf(page));
        if (!(painter.isActive() ? device.newPage() : painter.begin(&device)))
            throw FileError("the printer takes no pages");
        painter.setTransform(QTransform::fromScale(device.logicalDpiX() / millimetresIn(Unit::Inch),
                                                   device.logicalDpiY() / millimetresIn(Unit::Inch)));
        paintDrawing(painter, page);
    }
}

} // namespace epura
