#include "ui/explorer/explorer.hpp"

#include "core/display/diagram_model.hpp"
#include "core/geometry/angles.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/docks/family_tree.hpp"
#include "ui/explorer/clip_sliders.hpp"
#include "ui/explorer/depth_plot.hpp"
#include "ui/explorer/lens_bench.hpp"
#include "ui/explorer/outside_view.hpp"
#include "ui/explorer/stage_bar.hpp"
#include "ui/explorer/stage_card.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QBoxLayout>
#include <QTabWidget>

namespace epura {
namespace {

/// The places of the buttons that say where to watch from.
enum Side { Outside = 0, Front = 1, Top = 2, Right = 3 };

constexpr std::size_t mostTriangles = 60'000;
constexpr std::size_t mostPickable = 50'000;

bool isNamedView(const ViewSpec& spec) {
    return std::any_of(namedViews().begin(), namedViews().end(),
                       [&](const NamedView& view) { return view.spec == spec; });
}

} // namespace

Explorer::Explorer(Session& session, QWidget* pane)
    : session_(session),
      watch_(new Choice(tr("Watch from"), {tr("Outside"), tr("Front"), tr("Top"), tr("Side")})),
      outside_(new OutsideView), bar_(new StageBar), card_(new StageCard), plot_(new DepthPlot),
      lens_(new LensBench(session)) {
    addWidgets(pane);
    connect(watch_, &Choice::chosen, this, &Explorer::watchFrom);
    connect(outside_, &OutsideView::turned, this, [this] { watch_->display(side_ = Outside); });
    connect(outside_, &OutsideView::clicked, this, &Explorer::pickAt);
    connect(bar_, &StageBar::moved, this, &Explorer::showPosition);
    connect(&lightening_, &Task::failed, &session, &Session::failed);
    connect(&session, &Session::changed, this, &Explorer::refresh);
    refresh();
}

void Explorer::addWidgets(QWidget* pane) {
    auto* top = new QHBoxLayout;
    top->addWidget(new QLabel(tr("Watch from")));
    top->addWidget(watch_, 1);
    auto* projection = new QWidget;
    auto* stage = new QVBoxLayout(projection);
    stage->setContentsMargins(0, 4, 0, 0);
    stage->addLayout(top);
    stage->addWidget(outside_, 1);
    stage->addWidget(bar_);
    stage->addWidget(card_);

    auto* subjects = new QTabWidget;
    subjects->setObjectName("explored");
    subjects->setDocumentMode(true);
    subjects->addTab(projection, tr("Projection"));
    subjects->addTab(lens_, tr("Lens"));

    auto* side = new QVBoxLayout;
    side->addWidget(heading(tr("What the camera sees")));
    side->addWidget(pane, 10);
    side->addWidget(heading(tr("Depth before and after the warp")));
    side->addWidget(plot_, 6);
    side->addWidget(new ClipSliders(session_));
    auto* tree = new FamilyTree(session_);
    tree->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    side->addWidget(tree, 11);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->setSpacing(10);
    stage->setSpacing(5);
    side->setSpacing(3);
    row->addWidget(subjects, 7);
    row->addLayout(side, 3);
}

void Explorer::refresh() {
    if (!session_.document().isExploring() || !session_.model() ||
        session_.activeScene().model->prepared->surface.points.empty()) {
        if (scene_.model != session_.activeScene().model)
            scene_.model.reset(); // An old model must not live on in here.
        return;
    }
    const Scene before = std::exchange(scene_, session_.activeScene());
    const Model& model = *scene_.model;
    const View view = statedView(scene_.pane.view, scene_.context(session_.paneAspect()));
    const bool isSameView = walk_ && walk_->view() == view;
    walk_.emplace(view, session_.viewportOf(view));
    diagramModel_.up = scene_.up;
    if (scene_ != before || !isSameView)
        findDiagramLines(markedSoFar(model), view, scene_.lines, diagramModel_);
    if (before.model != scene_.model)
        adopt(model);

    QStringList names;
    for (const Stage& stage : walk_->stages())
        names << Words::capitalised(stage.name);
    bar_->setStages(names);
    // Another projection is another scene; a camera that is being steered is watched from where it was.
    const bool chosen = scene_.pane.view != before.pane.view && isNamedView(scene_.pane.view);
    if (before.model != scene_.model || ((chosen || scene_.up != before.up) && side_ == Outside))
        watchFrom(Outside);
    showPosition();
}

void Explorer::adopt(const Model& model) {
    diagramModel_.bounds = model.prepared->hull.bounds();
    diagramModel_.chosen = outstandingVertices(model.prepared->surface);
    diagramModel_.picked = diagramModel_.chosen.front();
    outside_->setMesh({}, Vec3::Zero());
    lightening_.start([this, shaded = model.shaded,
                       origin = model.prepared->surface.origin](Progress& /*progress*/) {
        return
            [this, origin, light = lightened(*shaded, mostTriangles)] { outside_->setMesh(light, origin); };
    });
}

void Explorer::showPosition() {
    if (!walk_)
        return;
    outside_->setDiagram(makeDiagram(*walk_, bar_->position(), diagramModel_),
                         Lighting(walk_->view(), diagramModel_.up));
    outside_->setLead(lead_ * (1 - walk_->doneOf("rotate", bar_->position())));
    card_->display(*walk_, bar_->position(), diagramModel_.picked);
    lens_->follow(diagramModel_.picked);
    plot_->display(walk_->view(), diagramModel_.markedSegment(walk_->view()));
}

void Explorer::watchFrom(int side) {
    watch_->display(side_ = side);
    lead_ = 0;
    if (side == Outside && walk_) {
        // The view plane must be seen at a slant both in the world and once it has been turned onto z.
        const Vec3 u =
            standingAxes(diagramModel_.up).transpose() * viewAxes(walk_->view()).row(0).transpose();
        const double azimuth = degrees(std::atan2(-u.z(), u.x()));
        lead_ = azimuth - std::clamp(azimuth, -12.0, 12.0);
        outside_->lookFrom(azimuth < -1 ? -58 : 58, 16);
    } else {
        outside_->lookFrom(side == Right ? 90 : 0, side == Top ? 90 : 0);
    }
    showPosition();
}

void Explorer::pickAt(const QPointF& place) {
    if (!scene_.model)
        return;
    const Surface& surface = scene_.model->prepared->surface;
    double nearest = 30; // Pixels.
    for (std::size_t i = 0; i < surface.points.size(); i += surface.points.size() / mostPickable + 1) {
        const Vec3 vertex = surface.origin + surface.points[i];
        if (const auto drawn = outside_->placeOf(vertex); drawn && QLineF(*drawn, place).length() < nearest) {
            nearest = QLineF(*drawn, place).length();
            diagramModel_.picked = vertex;
        }
    }
    showPosition();
}

} // namespace epura
