#include "core/sheet/sheet_spec.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/camera.hpp"
#include "core/sheet/choice/sight.hpp"

#include <fmt/chrono.h>

#include <cstdlib>

namespace epura {
namespace {

constexpr const char* partDrawing = "Part drawing";
constexpr const char* assemblyDrawing = "Assembly drawing";

/// SOURCE_DATE_EPOCH is how builds ask for the same output every time.
std::string today() {
    const char* const fixed = std::getenv("SOURCE_DATE_EPOCH");
    const double seconds = fixed != nullptr ? parseNumber(fixed).value_or(-1) : -1;
    return fmt::format("{:%Y-%m-%d}", seconds >= 0 && seconds < 1e11
                                          ? fmt::gmtime(static_cast<std::time_t>(seconds))
                                          : fmt::localtime(std::time(nullptr)));
}

} // namespace

const char* sideViewOf(Method method) {
    return method == Method::FirstAngle ? "left" : "right";
}

std::span<const TitleField> titleFields() {
    static constexpr std::array<TitleField, 12> fields{{
        {{"title", "title-block.title", "Title"}, &TitleBlock::title, {50, 18, 80, 18}, {50, 18, 80, 18}},
        {{"project", "title-block.project", "Project"}, &TitleBlock::project, {}, {0, 0, 110, 9}},
        {{"client", "title-block.client", "Client"}, &TitleBlock::client, {}, {110, 0, 70, 9}},
        {{"number", "title-block.number", "Drawing number"},
         &TitleBlock::number,
         {130, 18, 50, 9},
         {130, 18, 50, 9}},
        {{"owner", "title-block.owner", "Owner"}, &TitleBlock::owner, {0, 18, 50, 18}, {0, 18, 50, 18}},
        {{"creator", "title-block.creator", "Created by"},
         &TitleBlock::creator,
         {0, 9, 50, 9},
         {0, 9, 40, 9}},
        {{"approver", "title-block.approver", "Approved by"},
         &TitleBlock::approver,
         {50, 9, 45, 9},
         {40, 9, 40, 9}},
        {{"issued", "title-block.issued", "Date of issue"},
         &TitleBlock::date,
         {130, 27, 32, 9},
         {130, 27, 32, 9}},
        {{"material", "title-block.material", "Material"}, &TitleBlock::material, {0, 0, 50, 9}, {}},
        {{"tolerance", "title-block.tolerance", "General tolerance"},
         &TitleBlock::tolerance,
         {50, 0, 45, 9},
         {}},
        {{"document-type", "title-block.document-type", "Document type"},
         &TitleBlock::type,
         {95, 9, 50, 9},
         {80, 9, 50, 9}},
        {{"sheet-number", "title-block.sheet-number", "Sheet"},
         &TitleBlock::sheet,
         {162, 27, 18, 9},
         {162, 27, 18, 9}},
    }};
    return fields;
}

const SheetView* SheetSpec::find(std::string_view name) const {
    const auto found =
        std::find_if(views.begin(), views.end(), [&](const SheetView& view) { return view.name == name; });
    return found == views.end() ? nullptr : &*found;
}

SheetView* SheetSpec::find(std::string_view name) {
    return const_cast<SheetView*>(std::as_const(*this).find(name));
}

bool SheetSpec::hasSection() const {
    return std::any_of(views.begin(), views.end(),
                       [](const SheetView& view) { return view.section.has_value(); });
}

bool SheetSpec::isLaidByHand() const {
    return scale && std::any_of(views.begin(), views.end(),
                                [](const SheetView& view) { return view.place.has_value(); });
}

bool SheetSpec::placesEveryView() const {
    return scale && std::all_of(views.begin(), views.end(),
                                [](const SheetView& view) { return view.place.has_value(); });
}

void SheetSpec::foldMoves() {
    for (SheetView& view : views)
        if (view.place)
            *view.place += std::exchange(view.moved, Vec2::Zero());
}

void SheetSpec::forgetPlaces() {
    for (SheetView& view : views) {
        if (view.place && isPictorial(view))
            view.scale.reset();
        view.place.reset();
        view.moved.setZero();
    }
    notesCorner.reset();
    tableCorners.clear();
}

void SheetSpec::setSubject(std::optional<SheetOf> wanted) {
    subject = wanted;
    if (title.type == partDrawing || title.type == assemblyDrawing)
        title.type = subject == SheetOf::Assembly ? assemblyDrawing : partDrawing;
}

void SheetSpec::setPaper(Paper wanted) {
    if (wanted.name == automaticPaper)
        forgetPlaces();
    if (wanted.size != paper.size) {
        foldMoves();
        for (SheetView& view : views)
            if (view.place)
                view.place = view.place->cwiseProduct(wanted.size).cwiseQuotient(paper.size);
        notesCorner.reset();
        tableCorners.clear();
    }
    paper = std::move(wanted);
}

void SheetSpec::setScale(std::optional<double> wanted) {
    if (!wanted)
        forgetPlaces();
    if (std::exchange(scale, wanted) != wanted)
        foldMoves();
}

void SheetSpec::adoptDefaultsOf(const SheetSpec& other) {
    for (const auto entry : {&TitleBlock::owner, &TitleBlock::creator, &TitleBlock::approver})
        if (!(other.title.*entry).empty())
            title.*entry = other.title.*entry;
    for (const auto entry : {&TitleBlock::material, &TitleBlock::tolerance})
        if (!(other.title.*entry).empty() && preset != Preset::Building)
            title.*entry = other.title.*entry;
    if (!other.logo.shapes.empty())
        logo = other.logo;
    if (preset == Preset::Part) // A building's elevations always lie on their own sides.
        setMethod(other.method);
    dimensionUnits = other.dimensionUnits;
    decimals = other.decimals;
    decimalComma = other.decimalComma;
    const std::vector<std::string> present = notes;
    std::copy_if(
        other.notes.begin(), other.notes.end(), std::back_inserter(notes),
        [&](const std::string& note) { return std::count(present.begin(), present.end(), note) == 0; });
}

std::string SheetSpec::freeLetter() const {
    for (std::size_t i = 0;; ++i) {
        std::string letter(i / sheetLetters.size() + 1, sheetLetters[i % sheetLetters.size()]);
        if (std::none_of(views.begin(), views.end(),
                         [&](const SheetView& view) { return view.letter == letter; }))
            return letter;
    }
}

void SheetSpec::addView(std::string_view word) {
    const bool principal = principalName(namedView(word)).has_value();
    if (find(word) == nullptr)
        views.push_back({std::string(word), principal && preset == Preset::Part});
}

void SheetSpec::removeView(const std::string& name) {
    std::vector<std::string> gone{name};
    for (const SheetView& view : views)
        if (view.detail && view.detail->parent == name)
            gone.push_back(view.name);
    const auto isGone = [&](const std::string& other) {
        return std::count(gone.begin(), gone.end(), other) > 0;
    };
    std::erase_if(views, [&](const SheetView& view) { return isGone(view.name); });
    std::erase_if(dimensions, [&](const Dimension& dimension) { return isGone(dimension.view); });
}

void SheetSpec::addAuxiliary(const Vec3& normal, const Vec3& point) {
    views.push_back({.name = "auxiliary-" + freeLetter(),
                     .letter = freeLetter(),
                     .facing = normal.normalized(),
                     .point = point});
}

void SheetSpec::addLinedAuxiliary(const Vec3& normal, const Vec3& point, const Eigen::Matrix3d& standing) {
    for (const SheetView& view : views) {
        const std::optional<Vec3> toViewer = principalDirection(view.name, standing);
        if (toViewer && isAcross(normal.normalized(), *toViewer)) {
            SheetView auxiliary = projectedFrom(view.name, axesFacing(*toViewer, standing),
                                                normal.normalized(), "auxiliary", *this);
            auxiliary.point = point;
            views.push_back(std::move(auxiliary));
            return;
        }
    }
    addAuxiliary(normal, point);
}

void SheetSpec::addDetail(const Detail& detail, const Vec3& centre) {
    const SheetView* parent = find(detail.parent);
    require(parent != nullptr && !parent->detail, "detail",
            "it must enlarge a view that is on the sheet, and is no detail");
    require(detail.radius > 0 && detail.enlargement > 0, "detail",
            "its radius and enlargement must be above 0");
    views.push_back({.name = "detail-" + freeLetter(),
                     .hidden = parent->hidden,
                     .letter = freeLetter(),
                     .detail = detail,
                     .point = centre});
}

void SheetSpec::addSection(const Section& section, const Eigen::Matrix3d& standing) {
    for (SheetView& view : views) {
        const auto direction = view.facing ? view.facing : principalDirection(view.name, standing);
        const bool plan = preset == Preset::Building && view.name == "top";
        const bool same = view.section && view.section->offset == section.offset;
        const bool free = preset == Preset::Part && !view.facing && !view.section;
        if (direction && direction->dot(section.normal) > 1 - tolerance::direction &&
            (plan || same || free)) {
            view.letter = plan || same ? view.letter : freeLetter();
            view.section = section;
            view.hidden = false;
            return;
        }
    }
    views.push_back({.name = "section-" + freeLetter(),
                     .letter = freeLetter(),
                     .facing = section.normal,
                     .section = section});
}

void SheetSpec::setAxes(const std::optional<Eigen::Matrix3d>& wanted, const Eigen::Matrix3d& standing) {
    axes = wanted;
    open.front = false;
    forgetPlaces();
    std::vector<Section> sections;
    for (SheetView& view : views) {
        if (view.section && !view.facing) {
            sections.push_back(*view.section);
            view = {view.name, preset == Preset::Part};
        }
    }
    for (const Section& section : sections)
        addSection(section, axes.value_or(standing));
}

void SheetSpec::setMethod(Method wanted) {
    if (wanted != method)
        forgetPlaces();
    SheetView* side = find(sideViewOf(std::exchange(method, wanted)));
    if (side == nullptr || side->section || find(sideViewOf(wanted)) != nullptr)
        return;
    const auto isOnSide = [&](const Dimension& dimension) { return dimension.view == side->name; };
    const auto isOfSide = [&](const SheetView& view) {
        return (view.detail ? view.detail->parent : view.parent) == side->name;
    };
    if (std::none_of(dimensions.begin(), dimensions.end(), isOnSide) &&
        std::none_of(views.begin(), views.end(), isOfSide))
        side->name = sideViewOf(wanted);
}

bool isPictorial(const SheetView& spec) {
    return !spec.facing && !spec.detail && !principalName(namedView(spec.name));
}

SheetView projectedFrom(const std::string& parent, const Eigen::Matrix3d& axes, const Vec3& facing,
                        std::string_view kind, const SheetSpec& sheet) {
    // A quarter turn about the line that the two views share.
    const Vec3 up = axes.col(1);
    const double rise = up.dot(facing);
    return {.name = std::string(kind) + "-" + sheet.freeLetter(),
            .letter = sheet.freeLetter(),
            .facing = facing,
            .upwards = up - rise * (facing + axes.col(2)),
            .parent = parent};
}

SheetSpec newSheet(Preset preset, Method method, const std::string& modelName) {
    SheetSpec sheet;
    const bool part = preset == Preset::Part;
    sheet.preset = preset;
    sheet.method = method;
    sheet.fitArcs = part;
    for (const char* word : {"front", "top", sideViewOf(method), part ? "isometric" : "military"})
        sheet.addView(word);
    sheet.title.title = toUtf8(modelName);
    sheet.title.date = today();
    sheet.title.type = part ? partDrawing : "General arrangement";
    return sheet;
}

} // namespace epura
