#include "ui/window/status_line.hpp"

#include "ui/photo/photo_advice.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/window/task_indicator.hpp"
#include "ui/window/workspaces.hpp"

#include <QStatusBar>
#include <QToolButton>

namespace epura {
namespace {

QString hintFor(const Session& session, const Workspaces& workspaces) {
    const Workspace workspace = session.document().workspace;
    if (workspace == Workspace::Photo)
        return PhotoAdvice::controls();
    if (workspace == Workspace::Explorer)
        return QStatusBar::tr(
            "Drag to turn the scene · Shift+drag to pan · Scroll to zoom · Click a vertex to follow it");
    return workspace == Workspace::Sheet ? workspaces.canvas().hint() : toolInHand(session).hint(session);
}

NumberField* calibrationField(Session& session) {
    NumberField* length = NumberField::forTypedLength("real-length", QStatusBar::tr("Real distance"));
    QObject::connect(length, &QDoubleSpinBox::valueChanged, length, [&session](double value) {
        toolInHand(session).enterLength(session, value / session.lengths().shownPerUnit());
    });
    QObject::connect(&session, &Session::pointed, length, [&session, length] {
        const std::optional<double> awaited = toolInHand(session).awaitedLength(session);
        if (awaited.has_value() == length->isVisible())
            return;
        length->setVisible(awaited.has_value());
        if (!awaited)
            return;
        const QSignalBlocker quiet(length);
        length->setUnit(session.lengths().suffix());
        length->display(*awaited * session.lengths().shownPerUnit());
        length->setFocus();
        length->selectAll();
    });
    return length;
}

/// It shows while there are measurements to clear.
QToolButton* clearButton(Session& session) {
    auto* button = new QToolButton;
    button->setObjectName("clear");
    button->setText(QStatusBar::tr("Clear measurements"));
    button->setAutoRaise(true);
    QObject::connect(button, &QToolButton::clicked, &session, &Session::clearMeasurements);
    QObject::connect(&session, &Session::pointed, button,
                     [&session, button] { button->setVisible(!session.measurements().empty()); });
    return button;
}

} // namespace

void fillStatusBar(QStatusBar& bar, Session& session, Workspaces& workspaces,
                   const std::vector<Task*>& tasks) {
    QLabel* hint = oneLineLabel();
    hint->setObjectName("hint");
    hint->setContentsMargins(6, 0, 2, 0);
    NumberField* length = calibrationField(session);
    auto* count = new QLabel;
    QToolButton* clear = clearButton(session);
    // As high as what comes and goes, so that the panes hold still.
    count->setMinimumHeight(std::max(length->sizeHint().height(), clear->sizeHint().height()));
    bar.addWidget(hint);
    bar.addWidget(length);
    length->hide();
    bar.addPermanentWidget(clear);
    clear->hide();
    for (Task* task : tasks)
        bar.addPermanentWidget(new TaskIndicator(*task, TaskIndicator::Requested));
    bar.addPermanentWidget(new TaskIndicator(session.store().shaping(), TaskIndicator::Upkeep));
    bar.addPermanentWidget(count);

    const auto refresh = [&session, &workspaces, hint, count] {
        hint->setText(hintFor(session, workspaces));
        hint->setToolTip(hint->text().toHtmlEscaped().prepend("<p>"));
        if (session.model())
            count->setText(QStatusBar::tr("%L1 triangles").arg(session.model()->source->triangles.size()));
    };
    QObject::connect(&session, &Session::changed, hint, refresh);
    QObject::connect(&session, &Session::pointed, hint, refresh);
    QObject::connect(&workspaces.canvas(), &SheetCanvas::hintChanged, hint, refresh);
}

} // namespace epura
