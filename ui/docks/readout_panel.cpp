#include "ui/docks/readout_panel.hpp"

#include "core/projection/classification.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/matrix_label.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QGridLayout>

namespace epura {

ReadoutPanel::ReadoutPanel(Session& session)
    : session_(session), classification_(heading({})), caption_(plainLabel()), matrix_(new MatrixLabel) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    classification_->setObjectName("classification");
    grid->addWidget(classification_, 0, 0, 1, 2);
    grid->addWidget(caption_, 1, 0, 1, 2);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const QString name(QChar("xyz"[axis]));
        QLabel* label = colouredLabel(name, [axis](const Colours& colours) { return colours.axes[axis]; });
        label->setIndent(6);
        axes_[axis] = plainLabel();
        axes_[axis]->setObjectName("axis-" + name);
        const int row = grid->rowCount();
        grid->addWidget(label, row, 0);
        grid->addWidget(axes_[axis], row, 1);
    }
    grid->addWidget(plainLabel(tr("From the model's own coordinates to clip space")), grid->rowCount(), 0, 1,
                    2);
    grid->addWidget(matrix_, grid->rowCount(), 0, 1, 2);
    connect(&session, &Session::changed, this, &ReadoutPanel::refresh);
    refresh();
}

void ReadoutPanel::refresh() {
    const Scene scene = session_.activeScene();
    const View view = scene.view(session_.paneAspect());
    const Mat4 plane = planeFromModel(view);
    classification_->setText(
        Words::titleOf(nameOf(classify(plane * modelFromSquared(scene.up, scene.turn), scene.up))));
    matrix_->setMatrix(clipFromModel(view));

    const std::optional<Vec3> factors = foreshortening(plane);
    const auto points = vanishingPoints(matrix_->matrix());
    caption_->setText(factors ? tr("Foreshortening") : tr("Vanishing points; the pane spans ±1"));
    for (std::size_t axis = 0; axis < 3; ++axis) {
        QString text = tr("none: its lines stay parallel");
        if (factors)
            text =
                Words::fixed((*factors)[static_cast<Eigen::Index>(axis)] * magnification(scene.pane.view), 4);
        else if (points[axis])
            text = tr("%1 across, %2 up")
                       .arg(Words::fixed(points[axis]->x(), 3), Words::fixed(points[axis]->y(), 3));
        axes_[axis]->setText(text);
    }
}

} // namespace epura
