#include "ui/explorer/stage_card.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/projection/pipeline.hpp"
#include "ui/explorer/role_look.hpp"
#include "ui/widgets/matrix_label.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QGridLayout>
#include <QLocale>

namespace epura {
namespace {

template <class Vector>
QString tupleOf(const Vector& numbers) {
    QStringList words;
    for (const double number : numbers)
        words << Words::number(std::abs(number) < tolerance::direction * numbers.norm() ? 0 : number);
    return "(" + words.join(QLocale().decimalPoint() == "," ? "; " : ", ") + ")";
}

} // namespace

StageCard::StageCard()
    : purpose_(plainLabel()), own_(new MatrixLabel), product_(new MatrixLabel), vertex_(plainLabel()) {
    purpose_->setObjectName("purpose");
    purpose_->setFixedHeight(2 * fontMetrics().lineSpacing() + 4); // So that the picture above holds still.
    purpose_->setAlignment(Qt::AlignTop);
    product_->setObjectName("product");
    vertex_->setObjectName("vertex");
    vertex_->setWordWrap(false);
    vertex_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    vertex_->setStyleSheet("color: " + lookOf(Role::Picked).colour.name());
    vertex_->setToolTip(tr("Click a vertex of the model to follow it instead"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(16);
    grid->addWidget(purpose_, 0, 0, 1, 2);
    grid->addWidget(new QLabel(tr("This stage")), 1, 0);
    grid->addWidget(new QLabel(tr("The product so far")), 1, 1);
    grid->addWidget(own_, 2, 0);
    grid->addWidget(product_, 2, 1);
    grid->addWidget(vertex_, 3, 0, 1, 2);
}

void StageCard::display(const StageWalk& walk, double position, const Vec3& picked) {
    const std::string_view stage = walk.stages()[walk.stageAt(position)].name;
    purpose_->setText(toQString(purposeOf(stage)));
    own_->setMatrix(walk.partAt(position));
    product_->setMatrix(walk.productAt(position));

    const Vec4 image = product_->matrix() * homogeneous(picked);
    QString text = "P " + tupleOf(picked);
    if (walk.doneOf("clip", position) > 0 && trace(walk.view(), Vec4::Ones(), picked).back().clipped)
        text += tr(" lies outside the volume, and is clipped");
    else if (image.w() <= 0)
        text += " → " + tupleOf(image) + tr(", behind the eye");
    else if (std::abs(image.w() - 1) > tolerance::lastDigits)
        text += " → " + tupleOf(image) + " ÷ w = " + tupleOf(Vec3(image.hnormalized()));
    else if (position > 0)
        text += " → " + tupleOf(Vec3(image.head<3>()));
    else
        text += tr(" · click a vertex to follow another");
    vertex_->setText(text);
}

} // namespace epura
