#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/setting_info.hpp"
#include "core/base/units.hpp"
#include "core/drawing/logo.hpp"
#include "core/drawing/paper.hpp"
#include "core/projection/named_view.hpp"
#include "core/recognition/squaring.hpp"
#include "core/sheet/definition/scheme.hpp"
#include "core/sheet/definition/thread.hpp"
#include "core/sheet/dimensions/dimension.hpp"
#include "core/sheet/sheet_view.hpp"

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

/// What a sheet that is no building's is about.
enum class SheetOf { Part, Assembly };

/// The name that the user has given to a row of the parts list.
struct ItemName {
    std::string inModel, onSheet;

    bool operator==(const ItemName&) const = default;
};

struct TitleBlock {
    std::string title, number, owner, creator, approver, date, material, tolerance, type, sheet, project,
        client;

    bool operator==(const TitleBlock&) const = default;
};

/// A field of the title block. Its flag, its row in the dock and its key in a document come from here.
struct TitleField {
    SettingInfo info; ///< Its label is lettered in its cell too.
    std::string TitleBlock::*value;
    /// Left, top, width and height within a part's block, and within a building's. An entry whose cell has no
    /// width is a note instead.
    std::array<double, 4> partCell, buildingCell;

    const std::array<double, 4>& cellFor(Preset preset) const {
        return preset == Preset::Building ? buildingCell : partCell;
    }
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

/// For views and datums. Those that read as digits are left out.
inline constexpr std::string_view sheetLetters = "ABCDEFGHJKLMNPRSTUVWXYZ";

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

    bool decimalComma = false;
    std::vector<Thread> threads;
    std::vector<Break> breaks;
    std::vector<std::string> notes; ///< The user's own, a line each.
    Logo logo;

    /// None until Epura has looked whether the model is of several solids. See settled().
    std::optional<SheetOf> subject = SheetOf::Part;
    std::string component;    ///< The id of the one part of an assembly that it draws. Else it draws all.
    bool hasPartsList = true; ///< And balloons, if it is an assembly's.
    std::vector<ItemName> itemNames;

    /// On a sheet that is laid out by hand: the notes' bottom left corner, and each table's top left one.
    std::optional<Vec2> notesCorner;
    std::vector<std::optional<Vec2>> tableCorners;

    bool isOfSet =
        false; ///< One of a building's set: its views stand in rows, and its entries follow the others'.
    bool hasRoomTable = false;
    /// Those of the document's other sheets, which its plans mark too. They are not saved: see numberedSheet.
    std::vector<SheetView> sectionsElsewhere;

    OpenChoices open;

    bool hasSection() const;
    bool isSettled() const { return open == OpenChoices() && paper.name != automaticPaper && subject; }
    bool isOfAssembly() const { return preset != Preset::Building && subject == SheetOf::Assembly; }

    /// Whether any view has a place of its own. The others then find room among those.
    bool isLaidByHand() const;
    bool placesEveryView() const;

    /// Takes the views' moves into their places, so that automatic dimensions use the room that there is now.
    void foldMoves();

    /// Leaves the places of views, and the scales of pictorials, to Epura again.
    void forgetPlaces();

    /// The document type follows, unless the user has written another.
    void setSubject(std::optional<SheetOf> wanted);

    /// These keep a layout by hand as well as they can. An automatic scale or paper ends it.
    void setPaper(Paper wanted);
    void setScale(std::optional<double> wanted);

    /// Takes what a company would have on every sheet: the entries of the title block that do not tell of one
    /// drawing, the logo, the method, how dimensions read, and the notes.
    void adoptDefaultsOf(const SheetSpec& other);

    SheetView* find(std::string_view name);
    const SheetView* find(std::string_view name) const;

    /// The first that no view has.
    std::string freeLetter() const;

    /// Adds a view by its --view word, unless it is there. Throws ParameterError if there is no such word.
    void addView(std::string_view word);

    /// With its details and dimensions.
    void removeView(const std::string& name);

    /// It stands upright wherever there is room.
    void addAuxiliary(const Vec3& normal, const Vec3& point);

    /// It lines up with the first view that shows its face edge-on, if there is one.
    void addLinedAuxiliary(const Vec3& normal, const Vec3& point, const Eigen::Matrix3d& standing);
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

/// Whether it is neither a principal view, nor a further one with a facing, nor a detail.
bool isPictorial(const SheetView& spec);

/// A view along `facing`, turned on the page as it is when it is unfolded from another whose axes these are.
/// It has the sheet's next letter, and its name begins with `kind`.
SheetView projectedFrom(const std::string& parent, const Eigen::Matrix3d& axes, const Vec3& facing,
                        std::string_view kind, const SheetSpec& sheet);

/// Front, top, a side and a pictorial, titled after the model and dated today. A building's plan is not
/// yet cut.
SheetSpec newSheet(Preset preset, Method method, const std::string& modelName);

} // namespace epura
