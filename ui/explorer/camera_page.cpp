#include "ui/explorer/camera_page.hpp"

#include "core/display/diagram_model.hpp"
#include "core/geometry/angles.hpp"
#include "core/projection/stated_view.hpp"
#include "ui/explorer/stage_bar.hpp"
#include "ui/explorer/stage_card.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

/// In degrees: where the camera is watched from, and how far it may stand from that in the world before the
/// watcher follows it round.
constexpr double cameraAzimuth = 58, cameraElevation = 16, leastLead = 12;

bool isNamedView(const ViewSpec& spec) {
    return std::any_of(namedViews().begin(), namedViews().end(),
                       [&](const NamedView& view) { return view.spec == spec; });
}

} // namespace

CameraPage::CameraPage(Explored& explored)
    : DiagramPage(explored, "camera", tr("The camera, seen from outside"),
                  {Diagram::Kind::Axes, Diagram::Kind::Camera, Diagram::Kind::ViewPlane,
                   Diagram::Kind::Volume, Diagram::Kind::VanishingPoints, Diagram::Kind::Projectors,
                   Diagram::Kind::Point, Diagram::Kind::Midpoint}),
      card_(new StageCard) {
    addCard(card_, StageCard::lines);
}

bool CameraPage::adopt(const Scene& before) {
    const Session& session = explored().session;
    const View view = statedView(scene().pane.view, scene().context(session.paneAspect()));
    const bool isSameView = walk_ && walk_->view() == view;
    walk_.emplace(view, session.viewportOf(view));
    if (scene() != before || !isSameView) {
        auto found = cameraLines(markedSoFar(*scene().model), view, scene().lines);
        lacksLines_ = !found;
        lines_ = std::move(found).value_or(CameraLines());
    }
    card_->setCamera(*walk_, scene().view(session.paneAspect()));

    QStringList names;
    for (const Stage& stage : walk_->stages())
        names << Words::capitalised(stage.name);
    bar().setStages(names);
    // Another projection is another scene; a camera that is being steered is watched from where it was.
    return scene().pane.view != before.pane.view && isNamedView(scene().pane.view);
}

DiagramPage::Stand CameraPage::stand() const {
    // The view plane must be seen at a slant both in the world and once it has been turned onto z.
    const Vec3 u = standingAxes(scene().up).transpose() * viewAxes(walk_->view()).row(0).transpose();
    const double azimuth = degrees(std::atan2(-u.z(), u.x()));
    return {azimuth < -1 ? -cameraAzimuth : cameraAzimuth, cameraElevation,
            azimuth - std::clamp(azimuth, -leastLead, leastLead)};
}

double CameraPage::leadShare(double position) const {
    return 1 - walk_->doneOf("rotate", position);
}

OutsideView::Content CameraPage::describe(double position, const Diagram::Kinds& off) {
    card_->display(*walk_, position, explored().model.picked);
    return {.diagram = cameraDiagram(*walk_, position, explored().model, lines_, off),
            .lighting = {walk_->view(), scene().up},
            .notice = lacksLines_ ? edgelessNotice() : QString()};
}

} // namespace epura
