#include "ui/docks/model_panel.hpp"

#include "core/import/read_mesh.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QFormLayout>

namespace epura {
namespace {

QStringList unitSymbols() {
    QStringList symbols;
    for (const UnitInfo& info : allUnits)
        symbols << toQString(info.symbol);
    return symbols;
}

} // namespace

ModelPanel::ModelPanel(Session& session)
    : session_(session), up_(new Choice(tr("Up axis"), {"Y", "Z"})),
      units_(new Choice(tr("Units"), unitSymbols())), size_(plainLabel()), crease_(new NumberField),
      seams_(new Choice(tr("Seams"), {tr("Show"), tr("Hide")})) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    form->addRow(heading(tr("Model")));
    form->addRow(tr("Up axis"), up_);
    form->addRow(tr("Units"), units_);
    form->addRow(tr("Size"), size_);
    form->addRow(tr("Crease angle"), crease_);
    form->addRow(tr("Seams"), seams_);
    size_->setObjectName("size");
    size_->setToolTip(tr("Width × depth × height"));
    crease_->setObjectName("crease");
    crease_->setAccessibleName(tr("Crease angle"));
    crease_->setRange(0, 180);
    crease_->setDecimals(1);
    crease_->setSuffix("°");
    crease_->setToolTip(tr("Faces whose normals differ by more meet in a line"));
    seams_->setToolTip(tr("Lines where solids meet flush"));

    connect(up_, &Choice::chosen, this, [this](int option) {
        session_.edit([&](Document& document) {
            if (std::exchange(document.up, static_cast<UpAxis>(option)) != document.up)
                document.reframe();
        });
    });
    connect(units_, &Choice::chosen, this, [this](int option) {
        session_.edit([&](Document& document) { document.units = static_cast<Unit>(option); });
    });
    connect(crease_, &QDoubleSpinBox::valueChanged, this, [this](double degrees) {
        session_.edit([&](Document& document) { document.lines.creaseDegrees = degrees; });
    });
    connect(seams_, &Choice::chosen, this, [this](int option) {
        session_.edit([&](Document& document) { document.lines.seams = option == 0; });
    });
    connect(&session, &Session::changed, this, &ModelPanel::refresh);
    refresh();
}

void ModelPanel::refresh() {
    const Document& document = session_.document();
    up_->display(static_cast<int>(document.up));
    units_->display(static_cast<int>(document.units));
    size_->setText(sizeText());
    crease_->display(document.lines.creaseDegrees);
    seams_->display(document.lines.seams ? 0 : 1);
}

QString ModelPanel::sizeText() const {
    const ModelPtr& model = session_.model();
    if (!model)
        return {};
    const Document& document = session_.document();
    const Box3& bounds = model->prepared->hull.bounds();
    const Vec3 sizes = document.modelScale * bounds.sizes();
    const int up = axisIndex(document.up);
    QString text = tr("%1 × %2 × %3 %4")
                       .arg(Words::number(sizes.x()), Words::number(sizes[3 - up]), Words::number(sizes[up]),
                            toQString(symbolOf(document.units)));
    if (document.units == model->source->units && document.modelScale == 1 &&
        doubtAboutUnits(*model->source, bounds))
        text += "\n" + tr("That is tiny: is it in metres?");
    return text;
}

} // namespace epura
