#include "ui/docks/view_panel.hpp"

#include "core/projection/stated_view.hpp"
#include "ui/docks/form_panel.hpp"
#include "ui/docks/parameter_row.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace epura {
namespace {

QComboBox* addComboBox(QGridLayout& grid, const QString& label, const char* name) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setMaxVisibleItems(20);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const int row = grid.rowCount();
    grid.addWidget(new QLabel(label), row, 0);
    grid.addWidget(box, row, 1, 1, 2);
    return box;
}

} // namespace

ViewPanel::ViewPanel(Session& session)
    : session_(session), trueLength_(new QCheckBox(tr("True length along the longest axis"))),
      guides_(new QCheckBox(tr("Horizon and vanishing points"))) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->setColumnMinimumWidth(0, labelWidth(*this));

    projection_ = addComboBox(*grid, tr("Projection"), "projection");
    for (const NamedView& view : namedViews())
        projection_->addItem(Words::titleOf(view.name));
    connect(projection_, &QComboBox::activated, this, [this](int item) {
        const ViewSpec& view = namedViews()[static_cast<std::size_t>(item)].spec;
        session_.edit([&](Document& document) { document.choose(document.active, view); });
    });
    style_ = addComboBox(*grid, tr("Style"), "style");
    for (const Style style : allStyles)
        style_->addItem(Words::titleOf(style));
    connect(style_, &QComboBox::activated, this, [this](int item) {
        session_.edit([&](Document& document) { document.activePane().style = static_cast<Style>(item); });
    });

    form_ = addComboBox(*grid, tr("Camera model"), "form");
    form_->addItem(tr("Angles and lens"), "");
    for (const FormInfo& form : cameraForms())
        form_->addItem(tr(form.title), toQString(form.name));
    connect(form_, &QComboBox::activated, this, &ViewPanel::chooseForm);
    grid->addWidget(new FormPanel(session), grid->rowCount(), 0, 1, 3);

    for (const ViewParameter& parameter : viewParameters()) {
        rows_.push_back(new ParameterRow(parameter, *grid));
        connect(rows_.back(), &ParameterRow::edited, this,
                [this, &parameter](double value) { set(parameter, value); });
    }
    grid->addWidget(trueLength_, grid->rowCount(), 0, 1, 3);
    grid->addWidget(guides_, grid->rowCount(), 0, 1, 3);
    guides_->setObjectName("guides");
    connect(trueLength_, &QCheckBox::clicked, this, [this](bool on) {
        session_.edit([&](Document& document) { document.activePane().view.trueLength = on; });
    });
    connect(guides_, &QCheckBox::clicked, this, [this](bool on) {
        session_.edit([&](Document& document) { document.activePane().guides = on; });
    });

    connect(&session, &Session::changed, this, &ViewPanel::refresh);
    refresh();
}

void ViewPanel::refresh() {
    const Scene scene = session_.activeScene();
    const ViewContext context = scene.context(session_.paneAspect());
    ViewSpec view = pinned(scene.pane.view, context);
    const QString title = Words::titleOf(wordFor(view, makeView(view, context), scene.up, scene.turn));
    projection_->setPlaceholderText(title);
    projection_->setCurrentIndex(projection_->findText(title));
    style_->setCurrentIndex(static_cast<int>(scene.pane.style));

    form_->setCurrentIndex(form_->findData(toQString(scene.pane.form)));

    const bool perspective = isPerspective(view);
    if (scene.pane.form.empty())
        view.lens = lensOfFov(view.fov, *view.frameAspect);
    else
        view.kind = ViewKind::General; // Which no slider steers.
    for (ParameterRow* row : rows_)
        row->display(view, context.hull.size(), scene.units);
    trueLength_->setVisible(view.kind == ViewKind::Axonometric && !principalName(view));
    trueLength_->setChecked(view.trueLength);
    guides_->setVisible(perspective);
    guides_->setChecked(scene.pane.guides);
}

void ViewPanel::chooseForm(int item) {
    const Scene scene = session_.activeScene();
    const ViewContext context = scene.context(session_.paneAspect());
    const std::string form = form_->itemData(item).toString().toStdString();
    session_.edit([&](Document& document) {
        if (form.empty() && scene.pane.view.kind == ViewKind::General)
            document.steer(document.active, familySpec(scene.pane.view.general, context));
        document.activePane().form = form;
    });
}

void ViewPanel::set(const ViewParameter& parameter, double value) {
    const Scene scene = session_.activeScene();
    // A parallel view goes on framing the model. A camera holds still, so that one change has one effect.
    ViewSpec view = scene.pane.view;
    if (isPerspective(view))
        view = pinned(view, scene.context(session_.paneAspect()));
    parameter.set(view, value);
    session_.edit([&](Document& document) { document.steer(document.active, view); });
}

} // namespace epura
