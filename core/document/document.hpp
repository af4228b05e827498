#pragma once

#include "core/base/enum_words.hpp"
#include "core/document/building_reading.hpp"
#include "core/drawing/building/building_style.hpp"
#include "core/drawing/fills/face_regions.hpp"
#include "core/linework/line_options.hpp"
#include "core/model/part_layout.hpp"
#include "core/photo/photo_match.hpp"
#include "core/projection/camera.hpp"
#include "core/sheet/sheet_spec.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

enum class Style { Shaded, HiddenLine, HiddenDashed, Wireframe };
inline constexpr auto styleWords = enumWords(EnumWord(Style::Shaded, "shaded", "Shaded with edges"),
                                             EnumWord(Style::HiddenLine, "hidden-line", "Hidden-line"),
                                             EnumWord(Style::HiddenDashed, "dashed", "Hidden lines dashed"),
                                             EnumWord(Style::Wireframe, "wireframe", "Wireframe"));

enum class Layout { Gallery, Multiview, Pair, Single };
enum class Workspace { Panes, Explorer, Sheet, Photo };
inline constexpr auto workspaceWords =
    enumWords(EnumWord(Workspace::Panes, "panes"), EnumWord(Workspace::Explorer, "explorer"),
              EnumWord(Workspace::Sheet, "sheet"), EnumWord(Workspace::Photo, "photo"));

struct PaneState {
    ViewSpec view;
    Style style = Style::Shaded;
    bool guides = true; ///< The horizon and vanishing points of a perspective.
    std::string form; ///< The camera form in which the dock states the view; empty for the family's sliders.
    std::string name{}; ///< What a command called the view, until it is steered.
    bool cut = true;    ///< Whether it shows the section, if there is one.

    bool operator==(const PaneState&) const = default;
};

struct SavedView {
    std::string name;
    ViewSpec view;

    bool operator==(const SavedView&) const = default;
};

/// How a single view goes onto a page, and any drawing into pixels.
struct PageSetup {
    Preset preset = Preset::Part;
    std::optional<double> scale;
    std::optional<Paper> paper;
    std::optional<Vec2> pixels; ///< A picture's size, and a camera's proportions.
    double dpi = 200;           ///< Where no size is set.
    bool fitArcs = false;
    FaceFill faces = FaceFill::None;
    std::optional<Unit> dimensionUnits; ///< Of a building's marks. Else by the scale, or the model's unit.
    bool keepsCoordinates = false;      ///< Whether a plan's DXF is in those of the survey.

    bool operator==(const PageSetup&) const = default;
};

/// Numbers one of a document's panes.
using PaneId = std::size_t;

/// The panes on show, row by row.
struct Arrangement {
    int columns = 1;
    std::vector<PaneId> panes;
};

/// Everything about a model that the user can set, as a plain value.
struct Document {
    /// Each layout has its own panes, so that it is found as it was left.
    static constexpr std::size_t paneCount = 9 + 4 + 2 + 1;

    std::array<PaneState, paneCount> panes = defaultPanes();
    PaneId active = 0; ///< Its layout is the one on show.
    bool enlarged = false;
    Workspace workspace = Workspace::Panes;
    bool grid = false;
    Method method = Method::FirstAngle;
    UpAxis up = UpAxis::Y;
    Unit units = Unit::Millimetre;
    double modelScale = 1; ///< Real length over the length that the file states.
    double turn = 0;       ///< See ViewContext.
    LineOptions lines;     ///< Whether hidden lines show is up to each pane's style.
    PartLayout parts;
    std::optional<Section> section; ///< Of the panes. Sheets have their own.
    Sun sun;
    std::vector<std::string>
        dashedParts; ///< If any are named, drawings have the hidden lines of these alone.

    bool isBuilding = false; ///< Whatever the preset says. See buildingReadingOf.
    BuildingOverrules overrules;
    BuildingStyle buildingStyle;

    std::vector<SavedView> savedViews;
    PageSetup page;
    StillSettings still;
    std::vector<SheetSpec> sheets;
    std::size_t activeSheet = 0;
    std::optional<PhotoMatch> photo;

    double unitMillimetres() const { return millimetresIn(units) * modelScale; }
    ViewContext contextFor(const BoundingHull& hull, double aspect) const { return {hull, up, aspect, turn}; }
    bool isExploring() const { return workspace == Workspace::Explorer; }

    /// For the same photograph. If the model is turned on its site, north and the sun stay with the site.
    void reviseMatch(const PhotoMatch& match);

    /// Whether the active pane has the photograph's camera. Its drawings and stills then show the photograph.
    bool looksThroughPhoto() const;

    /// Gives the active pane that camera, if there is one.
    void lookThroughPhoto(const BoundingHull& hull);

    /// The same in a single pane, behind the Photo workspace.
    void showPhoto(const BoundingHull& hull);

    /// With its number among the sheets in its title block, unless the user wrote another. A building's also
    /// has the sections of the other sheets.
    SheetSpec numberedSheet(std::size_t number) const;

    /// Replaces one of the same name.
    void saveView(const std::string& name, const ViewSpec& view);

    /// With the other's cameras and layout: all that changes as one looks around, and is never undone.
    Document seenAs(const Document& other) const;

    /// Whether they differ only in that, and in how the panes are styled.
    bool holdsSameWork(const Document& other) const;

    static std::array<PaneState, paneCount> defaultPanes();

    PaneState& activePane() { return panes[active]; }
    Layout layout() const;
    Arrangement arrangement() const;

    /// A single pane takes over the active one; other layouts make their first pane active.
    void showLayout(Layout wanted);
    void toggleEnlarged() { enlarged = !enlarged && layout() != Layout::Single && !isExploring(); }

    /// Whether the pane is a principal view of the multiview layout. Those share their scale and pan.
    bool isLinked(PaneId pane) const;

    /// What the pane shows: its own view, in the shared frame if it is linked.
    ViewSpec viewOf(PaneId pane, const BoundingHull& hull) const;

    /// Sets a pane's view, and hands its frame on to the panes that are linked with it.
    void steer(PaneId pane, const ViewSpec& view);

    /// Gives a pane another projection, which frames the model, or joins the linked panes' frame.
    void choose(PaneId pane, const ViewSpec& view);

    /// Lets every view frame the model again.
    void reframe();

    bool operator==(const Document&) const = default;
};

} // namespace epura
