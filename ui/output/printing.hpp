#pragma once

#include "core/drawing/drawing.hpp"

#include <QPageLayout>

class QPagedPaintDevice;

namespace epura {

QPageLayout pageLayoutOf(const Drawing& drawing);

/// At 100%, each on paper of its own size if the device takes that.
void printPages(std::span<const Drawing> pages, QPagedPaintDevice& device);

} // namespace epura
