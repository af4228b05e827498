#pragma once

#include "core/drawing/drawing.hpp"

#include <QPageLayout>

class QPagedPaintDevice;
class QPrinter;

namespace epura {

/// At 100%, each on paper of its own size if the device takes that.
void printPages(std::span<const Drawing> pages, QPagedPaintDevice& device);

/// Sets a printer up for its dialog, with the first page's paper, and returns the layout that it then has.
QPageLayout offerPages(std::span<const Drawing> pages, QPrinter& printer);

/// Prints as the dialog has left the printer: its range of pages, their order, the copies, and its paper if
/// that is no longer the one offered. `current` is the page on show. A page that is larger than its paper is
/// reduced, and says so. Returns a warning for each of those. Throws FileError.
std::vector<std::string> printAsChosen(std::span<const Drawing> pages, std::size_t current,
                                       const QPageLayout& offered, QPrinter& printer);

} // namespace epura
