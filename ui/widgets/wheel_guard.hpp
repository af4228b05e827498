#pragma once

class QScrollArea;

namespace epura {

/// Makes the wheel scroll the area wherever the pointer is, and never change a field, list or slider in it.
void reserveWheelForScrolling(QScrollArea& area);

} // namespace epura
