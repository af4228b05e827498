#include "ui/docks/view_panel.hpp"

#include "core/projection/parameters.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/docks/form_panel.hpp"
#include "ui/docks/setting_rows.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace epura {
namespace {

QComboBox* addComboBox(QGridLayout& grid, const QString& label, const char* name) {
    QComboBox* box = comboBox(name, label);
    const int row = grid.rowCount();
    grid.addWidget(new QLabel(label), row, 0);
    grid.addWidget(box, row, 1, 1, 2);
    return box;
}

} // namespace

ViewPanel::ViewPanel(Session& session) : session_(session) {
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

    form_ = addComboBox(*grid, tr("Camera model"), "form");
    form_->addItem(tr("Angles and lens"), "");
    for (const FormInfo& form : cameraForms())
        form_->addItem(tr(form.title), toQString(form.name));
    connect(form_, &QComboBox::activated, this, &ViewPanel::chooseForm);
    grid->addWidget(new FormPanel(session), grid->rowCount(), 0, 1, 3);

    for (const ViewParameter& parameter : viewParameters()) {
        const Row row{&parameter, new QLabel(tr(parameter.info.label)),
                      new NumberSlider(toQString(parameter.info.key), tr(parameter.info.label))};
        row.label->setBuddy(row.slider);
        row.label->setToolTip(tr(parameter.info.help));
        row.slider->setToolTip(row.label->toolTip());
        grid->addWidget(row.label, grid->rowCount(), 0);
        grid->addWidget(row.slider, grid->rowCount() - 1, 1, 1, 2);
        connect(row.slider, &NumberSlider::edited, this,
                [this, &parameter](double value) { set(parameter, value); });
        rows_.push_back(row);
    }
    auto* switches = new Panel(session, Panel::Inset);
    switches->when([](const Document& document) { return document.panes[document.active].form.empty(); });
    addSettings(*switches, settings::view());
    grid->addWidget(switches, grid->rowCount(), 0, 1, 3);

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

    form_->setCurrentIndex(form_->findData(toQString(scene.pane.form)));

    if (scene.pane.form.empty())
        view.lens = lensOfFov(view.fov, *view.frameAspect);
    else
        view.kind = ViewKind::General; // Which no slider steers.
    for (const auto& [parameter, label, slider] : rows_) {
        const bool applies = parameter->steers.has(view.kind);
        label->setVisible(applies);
        slider->setVisible(applies);
        if (applies)
            slider->display(parameter->get(view).value_or(0),
                            NumberSlider::Range::of(parameter->rule, scene.lengths));
    }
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
