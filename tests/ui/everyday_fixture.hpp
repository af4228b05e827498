#pragma once

#include "tests/ui/work_fixture.hpp"
#include "ui/session/preferences.hpp"
#include "ui/window/theme.hpp"

#include <QLabel>

namespace epura::test {

/// For tests that change the user's preferences. Each leaves them as it found them.
class Everyday : public Work {
protected:
    void TearDown() override {
        applyTheme(Theme::System);
        preferences().clear();
    }

    std::string textOf(const QString& label) { return find<QLabel>(label).text().toStdString(); }

    void pointAt(std::size_t cell, const Vec3& point) {
        const QPointF place = placeOf(cell, point);
        QMouseEvent move(QEvent::MouseMove, place, pane(cell).mapToGlobal(place), Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(&pane(cell), &move);
        settle();
    }
};

} // namespace epura::test
