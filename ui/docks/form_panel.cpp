#include "ui/docks/form_panel.hpp"

#include "core/projection/forms/physical_forms.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/docks/field_row.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QCheckBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace epura {

FormPanel::FormPanel(Session& session)
    : session_(session), fields_(new QWidget), rowLayout_(new QVBoxLayout(fields_)),
      clipFollows_(new QCheckBox(tr("Clipping planes follow the model"))), remark_(plainLabel()),
      refusal_(objectionLabel()), startOver_(new QPushButton(tr("Change to a view that it can describe"))) {
    rowLayout_->setContentsMargins({});
    rowLayout_->setSpacing(3);
    rowLayout_->addWidget(clipFollows_);
    rowLayout_->addWidget(remark_);
    refusal_->setObjectName("refusal");
    startOver_->setObjectName("start-over");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{refusal_, startOver_, fields_})
        column->addWidget(widget);

    connect(clipFollows_, &QCheckBox::clicked, this, [this] { apply(nullptr); });
    connect(startOver_, &QPushButton::clicked, this, &FormPanel::startFromDefaults);
    connect(&session, &Session::changed, this, &FormPanel::refresh);
    refresh();
}

void FormPanel::refresh() {
    const Scene scene = session_.activeScene();
    setVisible(!scene.pane.form.empty());
    if (scene.pane.form != formName_)
        build(scene.pane.form);
    if (!form_)
        return;
    const ViewContext context = scene.context(session_.paneAspect());
    if (const View view = statedView(scene.pane.view, context); view != shown_)
        restate(view, context.hull);
    clipFollows_->setChecked(scene.pane.view.kind != ViewKind::General || scene.pane.view.clipFollowsModel);
    if (std::exchange(lengths_, scene.lengths) != scene.lengths)
        for (FieldRow* row : rows_)
            row->refresh(lengths_);
    const auto lengthText = [this](double length) { return lengths_.text(length).toStdString(); };
    const bool hasLengths = std::ranges::any_of(
        rows_, [](FieldRow* row) { return row->info().lengths == LengthsIn::ModelUnits; });
    const QString unit = hasLengths ? tr("Lengths are in%1. ").arg(lengths_.suffix()) : QString();
    remark_->setText(
        (unit + toQString(form_->remark(session_.document().unitMillimetres(), lengthText))).trimmed());
    remark_->setVisible(!remark_->text().isEmpty());
}

void FormPanel::build(const std::string& formName) {
    for (FieldRow* row : std::exchange(rows_, {})) {
        row->blockSignals(true); // Losing the focus would finish an edit of the form that is going.
        delete row;
    }
    formName_ = formName;
    shown_.reset();
    form_ = formName.empty() ? nullptr : cameraForm(formName).make();
    for (const Field& field : form_ ? form_->fields() : std::vector<Field>()) {
        auto* row = new FieldRow(field);
        rowLayout_->insertWidget(static_cast<int>(rows_.size()), row);
        connect(row, &FieldRow::edited, this, [this, row] { apply(row); });
        rows_.push_back(row);
    }
}

void FormPanel::restate(const View& view, const BoundingHull& hull) {
    shown_ = view;
    QString refusal;
    try {
        form_->restate(view, hull);
    } catch (const ParameterError& error) {
        refusal =
            tr("This camera model cannot describe the present view: %1.").arg(toQString(error.reason()));
    }
    refusal_->setText(refusal);
    refusal_->setVisible(!refusal.isEmpty());
    startOver_->setVisible(!refusal.isEmpty());
    fields_->setVisible(refusal.isEmpty());
    for (FieldRow* row : rows_) {
        row->mark({});
        row->refresh(session_.lengths());
    }
}

void FormPanel::apply(FieldRow* edited) {
    for (FieldRow* row : rows_)
        row->mark({});
    const bool follows =
        clipFollows_->isChecked() && (edited == nullptr || !edited->info().placesClipPlanes());
    try {
        if (edited != nullptr)
            form_->follow(edited->info().name);
        const Scene scene = session_.activeScene();
        const ViewContext context = scene.context(session_.paneAspect());
        const ViewSpec spec = generalSpec(viewOfForm(*form_, follows ? &context.hull : nullptr),
                                          follows ? ClipPlanes::AroundModel : ClipPlanes::AsStated);
        shown_ = statedView(spec, context);
        session_.edit([&](Document& document) {
            document.steer(document.active, spec);
            const auto* camera = dynamic_cast<const PhotographicForm*>(form_.get());
            if (camera != nullptr && edited != nullptr &&
                (document.still.fNumber || edited->info().name == "f-number")) {
                document.still.fNumber = camera->fNumber;
                document.still.focalLength = camera->focalLength;
                document.still.focus.reset(); // The form's view plane is the one in focus.
            }
        });
    } catch (const ParameterError& error) {
        const auto named = std::find_if(rows_.begin(), rows_.end(),
                                        [&](FieldRow* row) { return row->info().name == error.parameter(); });
        FieldRow* culprit = named != rows_.end() ? *named : edited;
        (culprit != nullptr ? culprit : rows_.back())->mark(Words::sentence(error.reason()));
    }
    for (FieldRow* row : rows_)
        row->refresh(session_.lengths());
}

void FormPanel::startFromDefaults() {
    const Scene scene = session_.activeScene();
    const ViewContext context = scene.context(session_.paneAspect());
    // Between them, these suit every form with either up axis.
    ViewSpec fromAbove = namedView("three-point");
    fromAbove.azimuth = 0;
    fromAbove.elevation = scene.up == UpAxis::Z ? 90 : 0;
    for (const ViewSpec& spec : {namedView("three-point"), namedView("isometric"), fromAbove}) {
        try {
            form_->restate(statedView(spec, context), context.hull);
            session_.edit([&](Document& document) { document.choose(document.active, spec); });
            return;
        } catch (const ParameterError&) { // The next may suit it.
        }
    }
}

} // namespace epura
