#include "core/geometry/tolerance.hpp"
#include "core/sheet/building/room_table.hpp"
#include "ui/docks/panels.hpp"
#include "ui/session/part_edits.hpp"
#include "ui/tools/pane_tools.generated.hpp"
#include "ui/tools/standing.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

/// Places in the list of planes. Those square to y and z follow x, and a slanted one is not listed.
enum PlaneOption : int { Slanted = -1, NoPlane, SquareToX };

Section sectionAlong(const Session& session, int axis) {
    const Scene scene = session.activeScene();
    const Vec4 viewer = centreOfProjection(scene.view(session.paneAspect()));
    Section section = session.document().section.value_or(Section());
    section.normal = Vec3::Unit(axis);
    section.offset = scene.context(1).hull.bounds().center()[axis];
    if (!session.document().section && session.document().page.preset == Preset::Building)
        section.fill = CutFill::Solid;
    return viewer[axis] - viewer.w() * section.offset < -tolerance::direction ? section.flipped() : section;
}

/// 1 or -1, so that a plane square to an axis reads as its coordinate.
double senseOf(const Section& section) {
    return section.normal[section.axis().value_or(0)] < 0 && section.axis() ? -1 : 1;
}

Panel::Range travelOf(const Session& session) {
    const Section& section = session.document().section.value();
    const BoundingHull& hull = session.model()->prepared->hull;
    const double middle = senseOf(section) * section.normal.dot(hull.bounds().center());
    const double half = section.normal.cwiseAbs().dot(hull.bounds().sizes()) / 2;
    const double step =
        session.lengths().roundedDown(std::max(half, tolerance::leastExtent * hull.size()) / 100);
    return Panel::Range::between(step * std::floor((middle - half) / step),
                                 step * std::ceil((middle + half) / step), step, session.lengths());
}

/// As a building's sheets call it.
QString titleOfFloor(const Mesh& mesh, Index floor) {
    return mesh.building && floor < mesh.building->floors.size()
               ? toQString(nameOfFloor(*mesh.building, floor))
               : Panels::tr("Floor %1").arg(floor);
}

/// Finds the floors again only when they may have changed.
class Floors {
public:
    const std::vector<double>& of(const Session& session) {
        const std::pair key(session.document().up, session.document().unitMillimetres());
        if (std::exchange(key_, key) != key || mesh_.lock() != session.model()->mesh) {
            mesh_ = session.model()->mesh;
            heights_ = floorsOf(session);
        }
        return heights_;
    }

private:
    std::weak_ptr<const Mesh> mesh_;
    std::pair<UpAxis, double> key_;
    std::vector<double> heights_;
};

} // namespace

Section sectionFacingViewer(const Session& session) {
    int axis = 0;
    session.activeScene().view(session.paneAspect()).vpn.cwiseAbs().maxCoeff(&axis);
    return sectionAlong(session, axis);
}

Panel* Panels::section(Session& session) {
    auto* panel = new Panel(session);
    panel->addChoice(
        "section-plane", tr("Plane"),
        [](const Document& document) {
            QStringList planes{tr("None")};
            for (int axis = 0; axis < 3; ++axis)
                planes << (axis == axisIndex(document.up) ? tr("Horizontal, across %1")
                                                          : tr("Vertical, across %1"))
                              .arg("xyz"[axis]);
            return planes;
        },
        [](const Document& document) {
            const std::optional<int> axis = document.section ? document.section->axis() : std::nullopt;
            return axis ? SquareToX + *axis : (document.section ? Slanted : NoPlane);
        },
        [&session](Document& document, int option) {
            document.section =
                option == NoPlane ? std::nullopt : std::optional(sectionAlong(session, option - SquareToX));
        });
    const auto floors = std::make_shared<Floors>();
    panel->addChoice(
        "floor", tr("Floor plan"),
        [&session, floors](const Document&) {
            QStringList names;
            for (const double height : floors->of(session))
                names << tr("%1, at %2")
                             .arg(titleOfFloor(*session.model()->mesh, static_cast<Index>(names.size())),
                                  session.lengths().text(height));
            return names;
        },
        [&session, floors](const Document& document) {
            const std::vector<double>& heights = floors->of(session);

            return cutsPlan(document) ? static_cast<int>(std::upper_bound(heights.begin(), heights.end(),
                                                                          document.section->offset) -
                                                         heights.begin()) -
                                            1
                                      : -1;
        },
        [&session, floors](Document& document, int floor) {
            document.section = planSection(*session.model()->mesh, document,
                                           floors->of(session).at(static_cast<std::size_t>(floor)));
            document.page.preset = Preset::Building;
        });
    panel->addButtons({{"section-by-face", tr("Parallel to a face…"),
                        [&session] { takeTool(session, *pane_tools::sectionByFace()); }}});

    panel->when([](const Document& document) { return document.section.has_value(); });
    panel->addSlider(
        "section-offset", tr("Position"), [&session](const Document&) { return travelOf(session); },
        [](const Document& document) { return senseOf(*document.section) * document.section->offset; },
        [](Document& document, double value) {
            document.section->offset = senseOf(*document.section) * value;
        });
    panel->addSlider(
        "view-depth", tr("View depth"),
        [&session](const Document&) {
            const Panel::Range travel = travelOf(session);
            return Panel::Range::between(0, travel.to - travel.from, travel.step, session.lengths());
        },
        [&session](const Document& document) {
            return document.section->depth.value_or(travelOf(session).to - travelOf(session).from);
        },
        [&session](Document& document, double value) {
            const Panel::Range travel = travelOf(session);
            document.section->depth = value > travel.to - travel.from - travel.step / 2
                                          ? std::nullopt
                                          : std::optional(std::max(value, travel.step));
        });
    addSettings(*panel, settings::section());
    addSettings(*panel, settings::paneCut());
    const auto editing = [&session](const std::function<void(Section&)>& change) {
        return [&session, change] {
            session.edit([&](Document& document) { change(document.section.value()); });
        };
    };
    panel->addButtons({{"section-flip", tr("Keep the other side"),
                        editing([](Section& section) { section = section.flipped(); })},
                       {"section-uncut", tr("Leave parts uncut"),
                        editing([&session](Section& section) { section.uncut = selectedNames(session); })}});
    panel->addNote("cut-area", tr("Cut area"), [&session](const Document&) {
        const auto& cut = session.store().cutOrWhole()->cut;
        return cut ? session.lengths().areaText(cut->area()) : QString("…");
    });
    panel->addNote("section-hint", {},
                   [](const Document&) { return tr("Drag the round handle in a pane to move the plane."); });
    return panel;
}

} // namespace epura
