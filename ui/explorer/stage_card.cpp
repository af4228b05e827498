#include "ui/explorer/stage_card.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/classification.hpp"
#include "core/projection/pipeline.hpp"
#include "ui/explorer/drawer.hpp"
#include "ui/explorer/role_look.hpp"
#include "ui/widgets/matrix_label.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QBoxLayout>
#include <QLocale>

namespace epura {
namespace {

/// A sine under this is rounding, and the projectors are square to the plane.
constexpr double squareSlack = 1e-6;

/// A factor this close to 1 would be written as 1.
constexpr double sameFactor = 5e-5;

template <class Vector>
QString tupleOf(const Vector& numbers) {
    QStringList words;
    for (const double number : numbers)
        words << Words::number(std::abs(number) < tolerance::direction * numbers.norm() ? 0 : number);
    return "(" + words.join(QLocale().decimalPoint() == "," ? "; " : ", ") + ")";
}

QWidget* titled(const QString& title, QWidget* matrix) {
    auto* both = new QWidget;
    auto* column = new QVBoxLayout(both);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(new QLabel(title));
    column->addWidget(matrix);
    return both;
}

} // namespace

StageCard::StageCard()
    : purpose_(plainLabel()), own_(new MatrixLabel), product_(new MatrixLabel),
      vertex_(colouredLabel({}, [](const Colours& /*colours*/) { return lookOf(Role::Picked).colour; })),
      difference_(plainLabel()) {
    purpose_->setObjectName("purpose");
    purpose_->setAlignment(Qt::AlignTop);
    product_->setObjectName("product");
    vertex_->setObjectName("vertex");
    vertex_->setToolTip(tr("Click a vertex of the model to follow it instead"));
    difference_->setObjectName("difference");
    difference_->setAlignment(Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    // The numbers come first, so that they hold still as the prose changes, and are in sight on a small
    // screen.
    column->addWidget(vertex_);
    column->addWidget(new SideBySide(titled(tr("This stage"), own_),
                                     titled(tr("The product so far"), product_), own_->sizeHint().width()));
    column->addWidget(purpose_);
    column->addWidget(difference_, 1);
}

void StageCard::setCamera(const StageWalk& walk, const View& inPane) {
    nature_ = natureOf(walk.view());
    paneFactors_ = walk.factorsTo(inPane);
}

QString StageCard::natureOf(const View& view) {
    const Mat4 plane = planeFromModel(view);
    const auto factors = foreshortening(plane);
    if (!factors) {
        const auto points = vanishingPoints(plane);
        return tr("The projectors meet in the eye. Each axis that the plane cuts has a vanishing point, "
                  "where "
                  "the projector along it lands: here %1 of the 3.")
            .arg(std::count_if(points.begin(), points.end(),
                               [](const auto& point) { return point.has_value(); }));
    }
    const QString scales = tr("x, y and z are drawn at %1 of their lengths.").arg(tupleOf(*factors));
    const Vec3 toViewer = viewAxes(view) * centreOfProjection(view).head<3>();
    if (const double slant = toViewer.head<2>().norm(); slant > squareSlack)
        return tr("The projectors meet the plane at %1°, so %2")
            .arg(Words::number(degrees(std::atan2(toViewer.z(), slant)), 3), scales);
    return tr("The projectors are square to the plane, and %1").arg(scales);
}

QString StageCard::differenceAt(const StageWalk& walk, double position) const {
    const bool isNormalised =
        walk.doneOf(walk.view().projection == Projection::Perspective ? "perspective" : "scale", position) ==
        1;
    QString text = walk.doneOf("flatten", position) > 0
                       ? tr("The dock's matrix stops before Flatten. It is the product at Clip,")
                   : isNormalised ? tr("The dock's matrix is this product,")
                                  : tr("The dock's matrix goes further. It is the product at Clip,");
    text += tr(
        " but with −2 × row 3 − row 4 as row 3, since OpenGL's depth runs from −1 to 1, not from 0 to −1.");
    if (paneFactors_.x() < 1 - sameFactor)
        text += tr(" Its row 1 is %1 times as large, since the pane is wider than the window.")
                    .arg(Words::number(paneFactors_.x()));
    if (paneFactors_.y() < 1 - sameFactor)
        text += tr(" Its row 2 is %1 times as large, since the pane is taller than the window.")
                    .arg(Words::number(paneFactors_.y()));
    return text;
}

void StageCard::display(const StageWalk& walk, double position, const Vec3& picked) {
    const std::string_view stage = walk.stages()[walk.stageAt(position)].name;
    purpose_->setText(position == 0 ? QString("%1 %2").arg(toQString(purposeOf(stage)), nature_)
                                    : toQString(purposeOf(stage)));
    difference_->setText(differenceAt(walk, position));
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
