#include "core/base/text.hpp"
#include "ui/output/painted_formats.generated.hpp"
#include "ui/output/printing.hpp"
#include "ui/widgets/words.hpp"

#include <QPdfWriter>
#include <QtCore/QBuffer>

namespace epura {
namespace {

std::string toPdf(std::span<const Drawing> pages, const ExportOptions& /*options*/) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(toQString(printable(pages.front().title)));
    writer.setCreator("Epura");
    printPages(pages, writer);
    return buffer.data().toStdString();
}

} // namespace

ExportFormat painted_formats::pdfFormat() {
    return {.name = "pdf", .encode = toPdf, .holdsManyPages = true, .needsQt = true};
}

} // namespace epura
