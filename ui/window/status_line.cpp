#include "ui/window/status_line.hpp"

#include "ui/photo/photo_advice.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/task_indicator.hpp"
#include "ui/window/workspaces.hpp"

#include <QStatusBar>

namespace epura {
namespace {

QString hintFor(const Session& session, const Workspaces& workspaces) {
    const Workspace workspace = session.document().workspace;
    if (workspace == Workspace::Photo)
        return PhotoAdvice::controls();
    return workspace == Workspace::Sheet ? workspaces.canvas().hint() : toolInHand(session).hint(session);
}

NumberField* calibrationField(Session& session) {
    auto* length = new NumberField;
    length->setObjectName("real-length");
    length->setAccessibleName(QStatusBar::tr("Real distance"));
    length->setDecimals(4);
    length->setRange(0, 1e9);
    length->setButtonSymbols(QAbstractSpinBox::NoButtons);
    QObject::connect(length, &QDoubleSpinBox::valueChanged, length,
                     [&session](double value) { toolInHand(session).enterLength(session, value); });
    QObject::connect(&session, &Session::pointed, length, [&session, length] {
        const std::optional<double> awaited = toolInHand(session).awaitedLength(session);
        if (awaited.has_value() == length->isVisible())
            return;
        length->setVisible(awaited.has_value());
        if (!awaited)
            return;
        const QSignalBlocker quiet(length);
        length->setSuffix(" " + toQString(symbolOf(session.document().units)));
        length->display(*awaited);
        length->setFocus();
        length->selectAll();
    });
    return length;
}

} // namespace

void fillStatusBar(QStatusBar& bar, Session& session, Workspaces& workspaces,
                   const std::vector<Task*>& tasks) {
    QLabel* hint = plainLabel();
    hint->setObjectName("hint");
    hint->setWordWrap(false);
    hint->setIndent(6);
    hint->setMinimumWidth(1);
    NumberField* length = calibrationField(session);
    auto* count = new QLabel;
    count->setMinimumHeight(
        length->sizeHint().height()); // The highest that comes and goes, so the panes hold still.
    bar.addWidget(hint);
    bar.addWidget(length);
    length->hide();
    for (Task* task : tasks)
        bar.addPermanentWidget(new TaskIndicator(*task, TaskIndicator::Requested));
    bar.addPermanentWidget(new TaskIndicator(session.store().shaping(), TaskIndicator::Upkeep));
    bar.addPermanentWidget(count);

    const auto refresh = [&session, &workspaces, hint, count] {
        hint->setText(hintFor(session, workspaces));
        if (session.model())
            count->setText(QStatusBar::tr("%L1 triangles").arg(session.model()->source->triangles.size()));
    };
    QObject::connect(&session, &Session::changed, hint, refresh);
    QObject::connect(&session, &Session::pointed, hint, refresh);
    QObject::connect(&workspaces.canvas(), &SheetCanvas::hintChanged, hint, refresh);
}

} // namespace epura
