#pragma once

// Epura's engine, for other programs. This is the one header that is installed, and later releases keep
// all that it declares. Whatever fails throws std::runtime_error, which names the file or the parameter.
// Models and drawings never change: a copy is cheap, and any thread may use one.

#include <array>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace epura {

using Point2 = std::array<double, 2>;
using Point3 = std::array<double, 3>;

/// A closed one ends with its first point.
using Polyline = std::vector<Point2>;

/// Row by row. It multiplies a column, (x, y, z, 1), from the left.
using Matrix4 = std::array<double, 16>;

/// Flags of the command line, by name and without their dashes: {{"sun", "220,35"}, {"faces", "flat"}}. A
/// switch takes "on" or "off". A flag may repeat where the command lets it; otherwise the last counts.
using Settings = std::vector<std::pair<std::string, std::string>>;

/// A setting, or a member of a request, that is unknown or cannot be met.
class SettingError : public std::runtime_error {
public:
    SettingError(std::string name, const std::string& reason)
        : std::runtime_error(name + ": " + reason), name_(std::move(name)) {}

    /// Of its flag, as "depth-ratio".
    const std::string& name() const { return name_; }

private:
    std::string name_;
};

/// Thrown by a call whose Monitor was cancelled. The model stays as it was.
class WorkCancelled : public std::runtime_error {
public:
    WorkCancelled() : std::runtime_error("the work was cancelled") {}
};

/// Lets other threads watch and cancel a slow call. It serves one call at a time, and must outlive that.
class Monitor {
public:
    Monitor();
    Monitor(const Monitor&) = delete;
    Monitor& operator=(const Monitor&) = delete;
    ~Monitor();

    /// What is being done, in words for a user, as "Hiding lines".
    std::string phase() const;

    /// How much of that phase is done, from 0 to 1.
    double fraction() const;

    /// Returns at once. The call soon throws WorkCancelled, and so does each later one with this monitor.
    void cancel();

private:
    friend class MonitoredCall;
    struct Data;
    std::unique_ptr<Data> data_;
};

/// How a model is taken.
struct ReadRequest {
    /// The flags under "Model" in "epura draw --help", such as "up", "units" and "hide". They hold for all
    /// that is asked of the model.
    Settings settings{};
    Monitor* monitor = nullptr;
};

/// One part of a model in memory. Corners need not be shared, nor triangles wound alike.
struct MeshPart {
    std::vector<Point3> positions;
    std::vector<std::array<std::uint32_t, 3>> triangles; ///< Places in `positions`, from 0.
    std::string name{};
};

/// A view and its page. Each member means what the flag of that name does for "epura draw", and one
/// that is left empty has that flag's default.
struct DrawRequest {
    std::string view = "isometric";
    std::optional<double> azimuth, elevation, angle, depthRatio, fov, lens;
    std::optional<Point3> eye, target; ///< With a one-, two- or three-point view.

    bool hidden = false;
    double crease = 30;
    bool fitArcs = false;

    std::string section; ///< Such as "x=12.5".
    std::string scale;   ///< Such as "1:50".
    std::string paper;   ///< Such as "A3".

    /// Any other flags of "epura draw" but those of its files. They overrule the members above. With
    /// settings, a `view` that is left as it is counts as not given.
    Settings settings{};
    Monitor* monitor = nullptr;
};

/// A dimensioned sheet.
struct SheetRequest {
    /// Any flags of "epura sheet" but --set and those of its files.
    Settings settings{};
    Monitor* monitor = nullptr;
};

/// A view in OpenGL's conventions, as "epura explain" has it.
struct ViewMatrices {
    bool isPerspective = false;
    Matrix4 modelToEye{};  ///< A rigid motion. The eye is at the origin, and looks along -z with y up.
    Matrix4 eyeToClip{};   ///< What is seen lies between -1 and 1 in x, y and z, after division by w.
    Matrix4 modelToClip{}; ///< Their product.
};

/// All that one drilling makes, in the model's own coordinates and unit. Angles are in degrees.
struct RecognisedHole {
    struct Counterbore {
        double diameter = 0, depth = 0;
    };

    struct Countersink {
        double diameter = 0, angle = 0;
    };

    Point3 mouth{};
    Point3 direction{};  ///< A unit vector, into the material.
    double diameter = 0; ///< Of its narrowest cylinder.
    double depth = 0;    ///< From the mouth to the far side, the floor, or the shoulder of the drill's point.
    bool through = false;
    std::optional<Counterbore> counterbore{};
    std::optional<Countersink> countersink{};
    std::optional<double> pointAngle{};
    std::string part{}; ///< Its part's id, which "only" and "hide" take.
};

/// One view as lines, in page millimetres with y down.
class LineDrawing {
public:
    Point2 size() const;

    /// Page length over real length; none in perspective.
    std::optional<double> scale() const;

    /// Row by row, from the model's own coordinates to the page.
    std::array<double, 16> modelToPage() const;

    /// The straight lines of a class: "visible", "tangent", "hidden", "cut" or "hatch".
    std::vector<Polyline> lines(const std::string& lineClass) const;

    /// What could not be drawn as it was asked for.
    std::vector<std::string> warnings() const;

    /// As .svg or .dxf, both at the drawing's scale. A failure leaves an old file whole.
    void write(const std::filesystem::path& path) const;

private:
    friend class ModelFile;
    struct Data;
    LineDrawing() = default;
    std::shared_ptr<const Data> data_;
};

/// Where a view lies on a sheet.
struct ViewOnSheet {
    std::string name;            ///< As "front" or "section-A".
    std::optional<double> scale; ///< Page length over real length; none in perspective.
    Matrix4 modelToPage{};
};

/// Views with their dimensions, a frame and a title block, in page millimetres with y down.
class SheetDrawing {
public:
    std::string title() const;
    Point2 size() const;
    std::vector<ViewOnSheet> views() const;

    /// The lettering of each dimension and call-out, as "4× Ø6.6 THRU".
    std::vector<std::string> dimensions() const;

    /// What is wrong with it, and how many features it leaves without a size or a place.
    std::vector<std::string> warnings() const;

    /// As .svg or .dxf. A failure leaves an old file whole.
    void write(const std::filesystem::path& path) const;

private:
    friend class ModelFile;
    struct Data;
    SheetDrawing() = default;
    std::shared_ptr<const Data> data_;
};

/// A mesh that is read and ready to be drawn any number of times, from any number of threads.
class ModelFile {
public:
    /// `up` is "y" or "z", and `units` "mm", "cm", "m", "in" or "ft"; by default, as the file says.
    explicit ModelFile(const std::filesystem::path& path, const std::string& up = {},
                       const std::string& units = {});

    /// The same, with settings and a monitor.
    static ModelFile read(const std::filesystem::path& path, const ReadRequest& request = {});

    /// Copies the parts. They are in millimetres with y up, unless the settings say otherwise. A lone part
    /// without a name is split into its bodies. A corner that is out of range or not finite is an error.
    static ModelFile fromMemory(const std::vector<MeshPart>& parts, const ReadRequest& request = {});

    std::size_t triangleCount() const;

    /// The least corner and the greatest.
    std::array<Point3, 2> bounds() const;

    /// What the file has that was mended or left out.
    std::vector<std::string> warnings() const;

    LineDrawing draw(const DrawRequest& request = {}) const;

    /// The view of a request, without the work of drawing it. A drawing's page may frame it otherwise, to
    /// reach a standard scale: see LineDrawing::modelToPage.
    ViewMatrices matrices(const DrawRequest& request = {}) const;

    /// By part, then by size, then by place.
    std::vector<RecognisedHole> holes(Monitor* monitor = nullptr) const;

    SheetDrawing sheet(const SheetRequest& request = {}) const;

    /// As --set makes them: an assembly and each of its parts, or a building's plans, sections and
    /// elevations. A single part has one sheet. If any sheet fails, the call does.
    std::vector<SheetDrawing> sheetSet(const SheetRequest& request = {}) const;

private:
    struct Data;
    ModelFile() = default;
    std::shared_ptr<const Data> data_;
};

/// Of the library that is linked, as "0.2.0".
std::string version();

/// STEP and IFC are read by the programs epura-read-step and epura-read-ifc, of the library's own version.
/// They are looked for in the folders given here, the latest first, and then in libexec/epura beside the
/// running program or its folder.
void addHelperFolder(const std::filesystem::path& folder);

#ifdef EPURA_HELPER_FOLDER
// CMake's target Epura::core defines this as the place of the helpers that came with the library.
inline const bool hasOwnHelperFolder = (addHelperFolder(EPURA_HELPER_FOLDER), true);
#endif

} // namespace epura
