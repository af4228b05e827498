#include "ui/explorer/glass_box_page.hpp"

#include "core/display/glass_diagram.hpp"
#include "ui/explorer/stage_bar.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QBoxLayout>

namespace epura {
namespace {

constexpr int glassCardLines = 5;

QStringList methodTitles() {
    QStringList titles;
    for (const EnumWord<Method>& method : methodWords)
        titles << Words::tr(method.title);
    return titles;
}

} // namespace

GlassBoxPage::GlassBoxPage(Explored& explored)
    : DiagramPage(explored, "glass-box", tr("The model in its glass box"),
                  {Diagram::Kind::Views, Diagram::Kind::HiddenLines, Diagram::Kind::Projectors,
                   Diagram::Kind::Hinges, Diagram::Kind::Point}),
      method_(new Choice(tr("Method"), methodTitles())), purpose_(plainLabel()) {
    purpose_->setObjectName("unfolding");
    purpose_->setAlignment(Qt::AlignTop);
    auto* card = new QWidget;
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(method_);
    column->addWidget(purpose_, 1);
    addCard(card, glassCardLines);

    QStringList names;
    for (const std::string_view stage : glassStages)
        names << Words::capitalised(stage);
    bar().setStages(names);

    connect(method_, &Choice::chosen, this, [&session = explored.session](int option) {
        session.edit([&](Document& document) {
            document.method = methodWords.at(static_cast<std::size_t>(option)).value;
        });
    });
    connect(&drawing_, &Task::failed, &explored.session, &Session::failed);
    connect(&drawing_, &Task::failed, this, &GlassBoxPage::showPosition, Qt::QueuedConnection);
}

bool GlassBoxPage::adopt(const Scene& before) {
    const Scene& now = scene();
    if (now.model == before.model && now.up == before.up && now.turn == before.turn &&
        now.lines == before.lines)
        return false;
    views_.emplace(now.context(1));
    if (now.model->isSketch) { // Its edges are on their way.
        drawing_.cancel();
        return false;
    }
    drawing_.start([this, model = now.model, options = now.lines, blank = *views_](Progress& progress) {
        const auto views = std::make_shared<GlassViews>(blank);
        drawGlassViews(markedFor(*model, options, progress), options, *views, progress);
        return [this, views] {
            views_ = std::move(*views);
            showPosition();
        };
    });
    return false;
}

DiagramPage::Stand GlassBoxPage::stand() const {
    return {glassAzimuth, glassElevation};
}

OutsideView::Content GlassBoxPage::describe(double position, const Diagram::Kinds& off) {
    const Method method = explored().session.document().method;
    method_->display(static_cast<int>(method));
    purpose_->setText(purposeOf(static_cast<int>(std::ceil(position)), method));
    return {.diagram = glassDiagram(*views_, method == Method::FirstAngle ? Quadrant::First : Quadrant::Third,
                                    position, explored().model, outside().toWatcher(), off),
            .lighting = {views_->watcher, scene().up},
            .notice = notice(position)};
}

QString GlassBoxPage::notice(double position) const {
    if (isPreparing() || scene().model->isSketch)
        return tr("Drawing the six views…");
    QStringList sentences;
    if (views_->lacksEdges && sheetShare(position) == 0)
        sentences << edgelessNotice();
    if (views_->lacksHiddenLines)
        sentences << tr("The views have too many hidden lines to show.");
    return sentences.join(' ');
}

QString GlassBoxPage::purposeOf(int stage, Method method) {
    const bool first = method == Method::FirstAngle;
    const std::array<QString, glassStages.size()> purposes{
        first
            ? tr("In first angle the model stands between you and the glass. Each view falls on the face "
                 "behind it, like a shadow, and is read from inside the box. Faint views face away from you.")
            : tr("In third angle the glass stands between you and the model. Each view is traced on the face "
                 "before it, and is read from outside the box. Faint views face away from you."),
        first ? tr("The floor swings down about the ground line, so the top view lands below the front view. "
                   "The ceiling takes the bottom view above it.")
              : tr("The lid swings up about its hinge, so the top view lands above the front view. The floor "
                   "takes the bottom view below it."),
        first ? tr("The walls swing out. The view from the left lands on the right, and the view from the "
                   "right "
                   "on the left.")
              : tr("The walls swing out. The view from the right lands on the right, and the view from the "
                   "left "
                   "on the left."),
        tr("The back view is hinged to a side, and lands at the far right. P is as far from the hinge in the "
           "top "
           "view as in the side view: the arc carries that depth over."),
        tr("This is the épura: the model goes, and its views close up on one sheet. The pictures of P line "
           "up "
           "square to each hinge, so neighbours share their width or their height.")};
    return purposes.at(static_cast<std::size_t>(stage));
}

} // namespace epura
