#include "ui/explorer/explorer.hpp"

#include "core/display/diagram_model.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/docks/family_tree.hpp"
#include "ui/explorer/camera_page.hpp"
#include "ui/explorer/clip_sliders.hpp"
#include "ui/explorer/depth_plot.hpp"
#include "ui/explorer/glass_box_page.hpp"
#include "ui/explorer/lens_bench.hpp"
#include "ui/session/examples.hpp"
#include "ui/widgets/widgets.hpp"

#include <QBoxLayout>
#include <QTabWidget>

namespace epura {
namespace {

constexpr std::size_t mostTriangles = 60'000;

} // namespace

Explorer::Explorer(Session& session, QWidget* pane)
    : explored_{session}, pages_(new QTabWidget), camera_(new CameraPage(explored_)),
      glassBox_(new GlassBoxPage(explored_)), lens_(new LensBench(session)), plot_(new DepthPlot),
      cameraColumn_(makeCameraColumn(pane)) {
    pages_->setObjectName("explored");
    pages_->setDocumentMode(true);
    pages_->addTab(camera_, tr("Projection"));
    pages_->addTab(lens_, tr("Lens"));
    pages_->addTab(glassBox_, tr("Glass box"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->setSpacing(10);
    row->addWidget(pages_, 7);
    row->addWidget(cameraColumn_, 3);

    connect(pages_, &QTabWidget::currentChanged, this, &Explorer::refresh);
    connect(camera_, &DiagramPage::picked, this, &Explorer::refresh);
    connect(glassBox_, &DiagramPage::picked, this, &Explorer::refresh);
    connect(&lightening_, &Task::failed, &session, &Session::failed);
    connect(&session, &Session::changed, this, &Explorer::refresh);
    connect(&session, &Session::opened, this, &Explorer::beginExample);
    refresh();
}

Explorer::~Explorer() {
    pages_->disconnect(this); // The tabs change as their pages go.
}

bool Explorer::isPreparing() const {
    return lightening_.progress() != nullptr || glassBox_->isPreparing();
}

QWidget* Explorer::makeCameraColumn(QWidget* pane) {
    pane->setMinimumSize(140, 90);
    auto* tree = new FamilyTree(explored_.session);
    tree->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* all = new QWidget;
    auto* column = new QVBoxLayout(all);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(heading(tr("What the camera sees")));
    column->addWidget(pane, 10);
    column->addWidget(heading(tr("Depth before and after the warp")));
    column->addWidget(plot_, 6);
    column->addWidget(new ClipSliders(explored_.session));
    column->addWidget(tree, 11);
    return all;
}

void Explorer::refresh() {
    const Session& session = explored_.session;
    cameraColumn_->setVisible(pages_->currentWidget() != glassBox_);
    const Scene scene = session.activeScene();
    const bool isOnShow = session.document().isExploring() && scene.model;
    if (isOnShow) {
        explored_.model.up = scene.up;
        if (std::exchange(adopted_, scene.model).lock() != scene.model)
            adopt(*scene.model);
        const View view = statedView(scene.pane.view, scene.context(session.paneAspect()));
        plot_->display(view, explored_.model.markedSegment(view));
        lens_->follow(explored_.model.picked);
    }
    for (DiagramPage* page : std::array<DiagramPage*, 2>{camera_, glassBox_}) {
        if (isOnShow && page == pages_->currentWidget())
            page->follow();
        else
            page->dropOldModel();
    }
}

void Explorer::adopt(const Model& model) {
    DiagramModel& shown = explored_.model;
    shown.bounds = model.prepared->hull.bounds();
    shown.chosen = outstandingVertices(model.prepared->surface);
    shown.picked = shown.chosen.empty() ? Vec3(shown.bounds.center()) : shown.chosen.front();
    explored_.notice.clear();
    if (shown.chosen.empty())
        explored_.notice = tr("Nothing of the model is left to show.");
    else if (model.shaded->triangles.size() > mostTriangles)
        explored_.notice = tr("The model is shaded with fewer triangles than it has.");
    explored_.renderer.setMesh({}, Vec3::Zero());
    lightening_.start(
        [this, shaded = model.shaded, origin = model.prepared->surface.origin](Progress& /*progress*/) {
            return [this, origin, light = lightened(*shaded, mostTriangles)] {
                explored_.renderer.setMesh(light, origin);
                refresh();
            };
        });
}

void Explorer::beginExample() {
    const Session& session = explored_.session;
    if (const Example* example = exampleOf(session.document(), session.model()->path)) {
        DiagramPage* page = example->glassBox ? static_cast<DiagramPage*>(glassBox_) : camera_;
        pages_->setCurrentWidget(page);
        page->rewind();
    }
}

} // namespace epura
