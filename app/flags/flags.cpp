#include "app/flags/flags.hpp"

#include "core/projection/forms/camera_form.hpp"
#include "core/projection/parameters.hpp"
#include "core/sheet/sheet_spec.hpp"

namespace epura {

Flags& Flags::model() {
    group_ = "Model";
    value("up", "y|z", "The file's up axis (as the file says, else y)");
    value("units", "UNIT", "The file's unit: mm, cm, m, in or ft (as the file says, else mm)");
    value("model-scale", "FACTOR", "Real length over the length in the file (1)");
    value("turn", "DEG|auto", "The azimuth of the front of a model that stands askew (0)");
    repeated("only", "PART", "Leave out all other parts");
    repeated("hide", "PART", "Leave out a part");
    value("explode", "FACTOR", "Move the parts apart, by this share of their distances (0)");
    value("model", "FILE", "Where a document's model is now");
    return *this;
}

Flags& Flags::view() {
    constexpr std::array placeholders{"DEG", "RATIO", "MM", "LENGTH"};
    group_ = "View";
    value("view", "NAME",
          "front, back, left, right, top, bottom, isometric, dimetric, trimetric,\n"
          "cavalier, cabinet, military, one-point, two-point, three-point,\nor a view saved in the document");
    for (const ViewParameter& parameter : viewParameters())
        value(parameter.name, placeholders[static_cast<std::size_t>(parameter.unit)], parameter.help);
    toggle("true-length", "Enlarge an axonometric until its longest axis is true");
    value("ratios", "X,Y,Z", "The axonometric whose axes are foreshortened in these proportions");
    value("axis-angles", "DEG,DEG", "The one whose width and depth lie so far off the horizontal");
    value("eye", "X,Y,Z", "Where a placed camera stands");
    value("target", "X,Y,Z", "What it looks at (the middle of the model)");
    value("save-view", "NAME", "Keep the view under this name in the document of --save");
    forms();
    return *this;
}

void Flags::forms() {
    group_ = "Camera forms";
    std::string help = "How the flags state the camera (the first form that has them all):";
    for (const FormInfo& form : cameraForms()) {
        help += "\n" + std::string(form.name) + ":";
        const auto made = form.make();
        for (const Field& field : made->fields())
            help += " --" + std::string(field.info.name);
    }
    value("camera", "FORM", help);
    for (const FieldInfo& field : cameraFields())
        if (app_.get_option_no_throw("--" + std::string(field.name)) == nullptr)
            value(std::string(field.name), std::string(field.parts), field.help);
}

Flags& Flags::lines() {
    group_ = "Lines";
    toggle("hidden", "Draw hidden lines, dashed (on a part's sheet)");
    value("crease", "DEG", "Faces that differ by more meet in a line (30)");
    value("seams", "show|hide", "Lines where solids meet flush (show)");
    return *this;
}

Flags& Flags::arcs() {
    toggle("fit-arcs", "Draw the facets of circles as true arcs (on a part's sheet)");
    return *this;
}

Flags& Flags::section() {
    group_ = "Section";
    repeated("section", "x=VALUE", "Cut by a plane square to x, y or z; add :+ or :- for the side to remove");
    setter("no-section", "section", false, "");
    value("floor", "N", "Cut the plan of a floor, counted from 0; \"epura info\" lists them");
    value("cut-fill", "FILL", "hatch, solid or none (hatch; solid for a building)");
    value("view-depth", "LENGTH", "Leave out what lies further behind the plane");
    repeated("uncut", "PART", "Leave a part whole, such as a shaft or a bolt");
    value("preset", "NAME", "part, or building: no hidden lines, heavy cuts and outlines, levels (part)");
    return *this;
}

Flags& Flags::sun() {
    group_ = "Sun";
    value("sun", "AZ,ALT", "Cast shadows from this azimuth, clockwise from north, and altitude");
    setter("no-sun", "sun", false, "");
    value("latitude", "DEG", "Or find the sun from a place, north of the equator");
    value("longitude", "DEG", "East of Greenwich");
    value("date", "YYYY-MM-DD", "The day there");
    value("time", "HH:MM", "By the local clock");
    value("utc-offset", "HOURS", "How far that clock is ahead of UTC (0)");
    value("north", "DEG", "Clockwise from up the page in the top view (0)");
    toggle("ground", "Shadows fall on a level ground under the model (on)");
    return *this;
}

Flags& Flags::page() {
    group_ = "Page";
    value("scale", "1:N", "Page length to real length (auto: the largest standard scale that fits)");
    value("paper", "NAME", "A4 to A0 or ANSI-A to ANSI-E, also as A4-portrait (cropped; a sheet: A3)");
    value("size", "WxH", "A picture's pixels, and a camera's proportions, as 1920x1080");
    return *this;
}

Flags& Flags::drawing() {
    value("dpi", "N", "The resolution of a PNG without --size (200)");
    value("faces", "FILL", "Fill the faces in their colours: flat, shaded or none (none)");
    return *this;
}

Flags& Flags::sheet() {
    group_ = "Sheet";
    value("method", "first|third", "The angle of projection (first)");
    value("views", "A,B,...", "Any of the names of \"draw --view\" (front, top, a side, isometric)");
    value("front", "SIDE|X,Y,Z", "The side of the model, or the normal of a face, that is the front");
    repeated("auxiliary", "NX,NY,NZ,X,Y,Z", "Add a view square to a face with this normal and point");
    repeated("detail", "VIEW:X,Y,Z,R,TIMES", "Add an enlarged circle of a view");
    toggle("dimensions", "Dimension the views automatically (on)");
    value("dimension-units", "UNIT", "mm, cm, m, in, or ft for feet and inches");
    value("precision", "N", "The most decimals of a dimension (2; 3 for inches)");
    value("sheet", "N", "Which of a document's sheets, from 1; one more adds a sheet (all, for PDF)");
    return *this;
}

Flags& Flags::titleBlock() {
    group_ = "Title block";
    for (const TitleField& field : titleFields())
        value(field.name, "TEXT", field.label);
    return *this;
}

Flags& Flags::still() {
    group_ = "Still";
    value("quality", "NAME", "draft, good, fine or reference (good)");
    toggle("clay", "White, in place of the file's colours");
    toggle("transparent", "No background");
    toggle("lines", "Lay the exact linework over it");
    return *this;
}

Flags& Flags::other() {
    group_ = "Other";
    value("save", "FILE.epura", "Save a document that repeats this command");
    value("threads", "N", "Use at most this many threads (all)");
    return *this;
}

Flags& Flags::strictness() {
    toggle("strict", "Fail if any of the file's geometry has to be left out");
    return *this;
}

Flags& Flags::results() {
    value("report", "FILE.json", "Write each view's matrix, scale and cut area, and the timings");
    return strictness();
}

void Flags::output(const std::string& placeholder, const std::string& help) {
    value("output", placeholder, help, "-o,")->required();
}

CLI::Option* Flags::value(const std::string& name, const std::string& placeholder, const std::string& help,
                          const std::string& letter) {
    const auto store = [&options = options_, name](const std::string& text) { options.set(name, text); };
    return app_.add_option_function<std::string>(letter + "--" + name, store, help)
        ->type_name(placeholder)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->trigger_on_parse()
        ->group(group_);
}

void Flags::repeated(const std::string& name, const std::string& placeholder, const std::string& help) {
    const auto store = [&options = options_, name](const std::string& text) { options.add(name, text); };
    app_.add_option_function<std::string>("--" + name, store, help)
        ->type_name(placeholder)
        ->trigger_on_parse()
        ->group(group_);
}

void Flags::setter(const std::string& flag, const std::string& name, bool on, const std::string& help) {
    app_.add_flag_callback(
            "--" + flag, [&options = options_, name, on] { options.setSwitch(name, on); }, help)
        ->trigger_on_parse()
        ->group(help.empty() ? "" : group_);
}

void Flags::toggle(const std::string& name, const std::string& help) {
    setter(name, name, true, help);
    setter("no-" + name, name, false, "");
}

} // namespace epura
