#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/setting_info.hpp"
#include "core/base/units.hpp"
#include "core/drawing/drawing.hpp"
#include "core/drawing/paper.hpp"
#include "core/projection/named_view.hpp"
#include "core/recognition/squaring.hpp"
#include "core/section/section.hpp"
#include "core/sheet/definition/scheme.hpp"
#include "core/sheet/dimensions/dimension_kinds.generated.hpp"

namespace epura {

enum class Method { FirstAngle, ThirdAngle };
inline constexpr auto methodWords = enumWords(EnumWord(Method::FirstAngle, "first", "First angle"),
                                              EnumWord(Method::ThirdAngle, "third", "Third angle"));

/// The name of the view that stands to the right of the front view.
const char* sideViewOf(Method method);

enum class Preset { Part, Building, Cut };
inline constexpr auto presetWords =
    enumWords(EnumWord(Preset::Part, "part", "A part"), EnumWord(Preset::Building, "building", "A building"),
              EnumWord(Preset::Cut, "cut", "Contours to cut"));
/// A cutting file is a single view.
inline constexpr std::array sheetPresetWords{presetWords[0], presetWords[1]};

inline constexpr int mostDecimals = 6;

/// An enlarged circle of another view.
struct Detail {
    std::string parent;
    double radius = 1; ///< In model units.
    double enlargement = 2;

    bool operator==(const Detail&) const = default;
};

struct SheetView {
    /// A --view word, or else its kind and letter, as in "detail-B". No two on a sheet share one.
    std::string name;
    bool hidden = false;
    std::string letter{};         ///< Ties it to its mark on another view.
    std::optional<Vec3> facing{}; ///< Towards the viewer, for a view without a --view word.
    std::optional<Section> section{};
    std::optional<Detail> detail{};
    Vec3 point = Vec3::Zero();     ///< A detail's centre, or a point of an auxiliary view's face.
    std::optional<Vec3> upwards{}; ///< On the page, for a view with a facing. Else as near upright as can be.
    std::optional<double> crop{};  ///< Such a view may show only a circle of this radius about its point.

    /// In model units, if it shows only a circle.
    std::optional<double> radius() const { return detail ? detail->radius : crop; }

    bool operator==(const SheetView&) const = default;
};

struct Dimension {
    const DimensionKind* kind = dimension_kinds::aligned();
    std::string view;
    /// Of the model. Its kind says what they are.
    std::vector<Vec3> points;
    /// Its label lies `offset` millimetres from the picture of `anchor`, and so keeps clear of the view
    /// at any scale.
    Vec3 anchor = Vec3::Zero();
    Vec2 offset = Vec2::Zero();
    std::string prefix{}, tolerance{};
    std::string text{};   ///< If not empty, it stands in place of the measurement.
    std::string remark{}; ///< After the tolerance, as a hole's depth is. It may have several lines.
    /// The name of the automatic dimension that it was made from, and stands in for.
    std::string replaces{};

    bool operator==(const Dimension&) const = default;
};

struct TitleBlock {
    std::string title, number, owner, creator, approver, date, material, tolerance, type, sheet;

    bool operator==(const TitleBlock&) const = default;
};

/// A field of the title block. Its flag, its row in the dock and its key in a document come from here.
struct TitleField {
    SettingInfo info; ///< Its label is lettered in its cell too.
    std::string TitleBlock::*value;
    std::array<double, 4> cell; ///< Left, top, width and height, within the block.
};

std::span<const TitleField> titleFields();

/// What Epura has yet to choose for a new sheet, once it has looked at the part. See settled().
struct OpenChoices {
    bool front = false;       ///< And the side view.
    bool views = false;       ///< Sections, details and further views.
    bool hiddenLines = false; ///< Whether those make them needless.
    bool onlyNeeded = false;  ///< Views that tell nothing are left out.

    bool operator==(const OpenChoices&) const = default;
};

/// The name of a paper that is yet to be chosen.
inline constexpr std::string_view automaticPaper = "auto";

/// Everything about a sheet that the user can set.
struct SheetSpec {
    Preset preset = Preset::Part;
    Paper paper;
    std::optional<double> scale; ///< Else the largest standard one that fits.
    Method method = Method::FirstAngle;
    /// Columns: right, up, and towards the front view's viewer. Else the model's own standing axes.
    std::optional<Eigen::Matrix3d> axes;
    std::vector<SheetView> views;
    bool fitArcs = true;

    TitleBlock title;
    std::optional<Unit> dimensionUnits; ///< Else by the preset and the model's unit.
    std::optional<int> decimals;
    bool automaticDimensions = true;
    Scheme scheme = Scheme::Automatic;
    std::vector<Dimension> dimensions;
    std::vector<std::string> deleted; ///< The names of automatic dimensions that the user has taken away.

    OpenChoices open;

    bool hasSection() const;
    bool isSettled() const { return open == OpenChoices() && paper.name != automaticPaper; }

    SheetView* find(std::string_view name);
    const SheetView* find(std::string_view name) const;

    /// The first that no view has.
    std::string freeLetter() const;

    /// Adds a view by its --view word, unless it is there. Throws ParameterError if there is no such word.
    void addView(std::string_view word);

    /// With its details and dimensions.
    void removeView(const std::string& name);

    void addAuxiliary(const Vec3& normal, const Vec3& point);
    void addDetail(const Detail& detail, const Vec3& centre);

    /// On a part's sheet it cuts the principal view that faces it, and on a building's a level one cuts
    /// the plan. Otherwise it is a further view. `standing` are the sheet's axes.
    void addSection(const Section& section, const Eigen::Matrix3d& standing);

    /// Sections leave the views that no longer face them, and find new ones.
    void setAxes(const std::optional<Eigen::Matrix3d>& wanted, const Eigen::Matrix3d& standing);

    /// Keeps a lone side view to the right of the front view, unless it carries work.
    void setMethod(Method wanted);

    bool operator==(const SheetSpec&) const = default;
};

/// Front, top, a side and a pictorial, titled after the model and dated today. A building's plan is not
/// yet cut.
SheetSpec newSheet(Preset preset, Method method, const std::string& modelName);

} // namespace epura
