#include "ui/explorer/diagram_page.hpp"

#include "ui/explorer/drawer.hpp"
#include "ui/explorer/kind_menu.hpp"
#include "ui/explorer/stage_bar.hpp"
#include "ui/widgets/widgets.hpp"

#include <QBoxLayout>

namespace epura {
namespace {

constexpr int topRowSpacing = 4;

std::vector<Diagram::Kind> thoseWithLabels(std::vector<Diagram::Kind> kinds) {
    std::erase(kinds, Diagram::Kind::Projectors);
    std::erase(kinds, Diagram::Kind::HiddenLines);
    return kinds;
}

} // namespace

DiagramPage::DiagramPage(Explored& explored, const QString& name, const QString& description,
                         const std::vector<Diagram::Kind>& kinds)
    : explored_(explored), watchTitle_(new QLabel(tr("Watch from"))),
      watch_(new Choice(tr("Watch from"), {tr("Outside"), tr("Front"), tr("Top"), tr("Side")})),
      shown_(new KindMenu(name + "-show", tr("Show"), kinds)),
      labelled_(new KindMenu(name + "-labels", tr("Labels"), thoseWithLabels(kinds))),
      outside_(new OutsideView(explored.renderer)), bar_(new StageBar) {
    outside_->setAccessibleName(description);
    watchTitle_->setMinimumWidth(1);
    auto* top = new QHBoxLayout;
    top->setSpacing(topRowSpacing);
    top->addWidget(watchTitle_);
    top->addWidget(watch_);
    top->addStretch();
    top->addWidget(shown_);
    top->addWidget(labelled_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(4);
    column->addLayout(top);
    column->addWidget(outside_);
    column->addWidget(bar_);

    connect(watch_, &Choice::chosen, this, [this](int side) {
        comesRound_ = false;
        watchFrom(static_cast<Side>(side));
    });
    connect(bar_, &StageBar::played, this, [this] {
        comesRound_ = true;
        if (hasStrayed_)
            watchFrom(Outside);
    });
    connect(bar_, &StageBar::moved, this, &DiagramPage::showPosition);
    connect(outside_, &OutsideView::turned, this, &DiagramPage::takeTurn);
    connect(outside_, &OutsideView::clicked, this, &DiagramPage::pickAt);
    for (const KindMenu* menu : {shown_, labelled_})
        connect(menu, &KindMenu::changed, this, &DiagramPage::showPosition);
}

void DiagramPage::resizeEvent(QResizeEvent* /*event*/) {
    int needed = 0;
    for (const QWidget* widget : std::array<QWidget*, 4>{watchTitle_, watch_, shown_, labelled_})
        needed += widget->sizeHint().width() + topRowSpacing;
    watchTitle_->setVisible(needed <= width());
}

void DiagramPage::addCard(QWidget* card, int lines) {
    layout()->addWidget(new Drawer(card, lines));
}

void DiagramPage::follow() {
    const Scene before = std::exchange(scene_, explored_.session.activeScene());
    const bool isOtherScene = adopt(before) || scene_.up != before.up;
    const bool isOtherFile = std::exchange(file_, scene_.model->file).lock() != scene_.model->file;
    if (isOtherFile || (isOtherScene && side_ == Outside)) {
        comesRound_ = true;
        watchFrom(Outside);
    } else {
        showPosition();
    }
}

void DiagramPage::dropOldModel() {
    if (scene_.model != explored_.session.activeScene().model)
        scene_.model.reset();
}

void DiagramPage::rewind() {
    bar_->rewind();
    watchFrom(Outside);
}

double DiagramPage::facingShare() const {
    return comesRound_ ? std::max(0.0, bar_->position() + 1 - bar_->lastStage()) : 0;
}

void DiagramPage::showPosition() {
    if (!scene_.model)
        return;
    const double position = bar_->position();
    comesRound_ = comesRound_ || (side_ == Outside && position <= bar_->lastStage() - 1);
    watch_->display(facingShare() == 1 ? Front : side_);
    outside_->steer(lead_ * leadShare(position), facingShare());
    labelled_->disable(shown_->off());

    OutsideView::Content content = describe(position, shown_->off());
    content.unlabelled = labelled_->off();
    if (content.diagram.model)
        content.notice = QString("%1 %2").arg(explored_.notice, content.notice).trimmed();
    outside_->display(std::move(content));
}

void DiagramPage::watchFrom(Side side) {
    if (!scene_.model)
        return;
    const Stand from =
        side == Outside ? stand() : Stand{side == Right ? 90.0 : 0.0, side == Top ? 90.0 : 0.0};
    side_ = side;
    lead_ = from.lead;
    hasStrayed_ = false;
    outside_->lookFrom(from.azimuth, from.elevation);
    showPosition();
}

void DiagramPage::takeTurn() {
    if (facingShare() > 0) {
        hasStrayed_ = true;
        comesRound_ = false;
    }
    side_ = Outside;
    showPosition();
}

void DiagramPage::pickAt(const QPointF& place) {
    if (!scene_.model)
        return;
    const Surface& surface = scene_.model->prepared->surface;
    if (const auto vertex = outside_->pointAt(place, surface.points, surface.origin)) {
        explored_.model.picked = *vertex;
        emit picked();
    }
}

} // namespace epura
