#include "core/photo/files/fspy.hpp"

#include "core/import/limits.hpp"
#include "core/photo/vanishing_points.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace epura {
namespace {

constexpr std::string_view fspySignature = "fspy";

/// The JSON of a real project has a few thousand bytes.
constexpr std::size_t mostJsonBytes = 1 << 20;

/// No number of a project is larger.
constexpr double largestNumber = 1e12;

/// How far a stated rotation may be from one.
constexpr double rotationSlack = 1e-3;

/// Without a reference distance, fSpy puts its origin this far ahead of the camera.
constexpr double usualOriginDepth = 10;

/// One of a project's axes, with its sense.
struct SignedAxis {
    int axis;
    double sense;
};

/// A project's keys are named by JSON pointers, such as "/cameraParameters/imageWidth".
class FspyReader {
public:
    FspyReader(std::string_view text, Vec2 pictureSize, const std::filesystem::path& path)
        : json_(nlohmann::json::parse(text, nullptr, false)), size_(std::move(pictureSize)), path_(path) {
        if (!json_.is_object())
            refuse(path_, "the project is damaged: its settings are no JSON object");
    }

    FspyProject read() {
        const bool statesCamera = has("/cameraParameters");
        if (statesCamera)
            size_ = {positive("/cameraParameters/imageWidth"), positive("/cameraParameters/imageHeight")};
        FspyProject project;
        project.isFocalStated = word("/globalSettings/calibrationMode") == "OneVanishingPoint";
        project.isToScale = has("/calibrationSettingsBase/referenceDistanceAxis");
        project.unitMillimetres = unit();
        if (!statesCamera || has(firstLines))
            project.lines = controlLines(project.isFocalStated);
        project.camera = statesCamera ? statedCamera() : cameraOfControlPoints(project);
        if (!project.camera.pixelFromModel().allFinite())
            refuse(path_, "no camera gives the project's control points");
        return project;
    }

private:
    static constexpr const char* firstLines = "/controlPointsStateBase/firstVanishingPoint/lineSegments";

    const nlohmann::json& at(const std::string& key) const {
        static const nlohmann::json missing;
        const nlohmann::json::json_pointer pointer(key);
        return json_.contains(pointer) ? json_[pointer] : missing;
    }

    bool has(const std::string& key) const { return !at(key).is_null(); }
    std::string word(const std::string& key) const {
        return at(key).is_string() ? at(key).get<std::string>() : "";
    }

    [[noreturn]] void refuseKey(const std::string& key, const char* reason) const {
        refuse(path_, fmt::format("the project is damaged at {}: it must be {}", key.substr(1), reason));
    }

    double number(const std::string& key) const {
        if (!at(key).is_number() || std::abs(at(key).get<double>()) > largestNumber)
            refuseKey(key, "a number");
        return at(key).get<double>();
    }

    double positive(const std::string& key) const {
        if (number(key) < 1 / largestNumber)
            refuseKey(key, "above 0");
        return number(key);
    }

    Vec2 point(const std::string& key) const { return {number(key + "/x"), number(key + "/y")}; }
    Vec2 controlPoint(const std::string& key) const { return point(key).cwiseProduct(size_); }

    std::optional<double> unit() const {
        constexpr std::array<std::pair<std::string_view, double>, 7> units{{{"Millimeters", 1},
                                                                            {"Centimeters", 10},
                                                                            {"Meters", 1e3},
                                                                            {"Kilometers", 1e6},
                                                                            {"Inches", 25.4},
                                                                            {"Feet", 304.8},
                                                                            {"Miles", 1'609'344}}};
        for (const auto& [name, millimetres] : units)
            if (name == word("/calibrationSettingsBase/referenceDistanceUnit"))
                return millimetres;
        return std::nullopt;
    }

    /// From a word such as "xNegative". `usual` is fSpy's own choice for a project that does not say.
    SignedAxis axisAt(const std::string& key, SignedAxis usual) const {
        if (!has(key))
            return usual;
        const std::string name = word(key);
        if (name.empty() || name[0] < 'x' || name[0] > 'z')
            refuseKey(key, "an axis");
        return {name[0] - 'x', name.ends_with("Negative") ? -1.0 : 1.0};
    }

    /// Those of its first and second vanishing points.
    std::array<SignedAxis, 2> axes() const {
        const std::array both{axisAt("/calibrationSettingsBase/firstVanishingPointAxis", {0, -1}),
                              axisAt("/calibrationSettingsBase/secondVanishingPointAxis", {1, 1})};
        if (both[0].axis == both[1].axis)
            refuse(path_, "the project gives both of its vanishing points the same axis");
        return both;
    }

    bool usesThirdPoint() const {
        return word("/calibrationSettings2VP/principalPointMode") == "FromThirdVanishingPoint";
    }

    /// Two for each vanishing point, in their order.
    std::vector<GuideLine> controlLines(bool hasOnePoint) const {
        std::vector<GuideLine> lines;
        const auto add = [&](const std::string& key, int axis) {
            for (const char* line : {"/0", "/1"})
                lines.push_back({axis, controlPoint(key + line + "/0"), controlPoint(key + line + "/1")});
        };
        const int first = axes()[0].axis;
        const int second = axes()[1].axis;
        add(firstLines, first);
        if (hasOnePoint)
            return lines;
        if (at("/calibrationSettings2VP/quadModeEnabled") ==
            true) { // They are the other sides of a rectangle.
            lines.push_back({second, lines[0].from, lines[1].from});
            lines.push_back({second, lines[0].to, lines[1].to});
        } else {
            add("/controlPointsState2VP/secondVanishingPoint/lineSegments", second);
        }
        if (usesThirdPoint())
            add("/controlPointsState2VP/thirdVanishingPoint/lineSegments", 3 - first - second);
        return lines;
    }

    PhotoCamera statedCamera() const {
        Eigen::Matrix<double, 3, 4> view;
        for (int row = 0; row < 3; ++row)
            for (int column = 0; column < 4; ++column) // Its camera looks down -z, with y up.
                view(row, column) =
                    (row == 0 ? 1 : -1) *
                    number(fmt::format("/cameraParameters/viewTransform/rows/{}/{}", row, column));
        const Eigen::Matrix3d rotation = view.leftCols<3>();
        if (!rotation.isUnitary(rotationSlack) || rotation.determinant() < 0)
            refuseKey("/cameraParameters/viewTransform", "a rotation and a shift");
        const double half = size_.maxCoeff() / 2;
        const Vec2 shift = half * point("/cameraParameters/principalPoint").cwiseProduct(Vec2(1, -1));
        return {size_, half * positive("/cameraParameters/relativeFocalLength"), size_ / 2 + shift,
                nearestRotation(rotation), -rotation.inverse() * view.col(3)};
    }

    /// That of a project with one vanishing point, whose lens and sensor are stated in millimetres.
    double statedFocal() const {
        const std::string data = "/calibrationSettingsBase/cameraData/";
        if (has(data + "presetId") && !has(data + "presetData"))
            refuse(
                path_,
                "the project names a camera without the size of its sensor; save it again in a newer fSpy");
        const std::string sensor = data + (has(data + "presetId") ? "presetData/sensor" : "customSensor");
        return positive("/calibrationSettings1VP/absoluteFocalLength") * size_.maxCoeff() /
               std::max(positive(sensor + "Width"), positive(sensor + "Height"));
    }

    PhotoCamera cameraOfControlPoints(const FspyProject& project) const {
        std::vector<Vec3> points;
        for (std::size_t first = 0; first < project.lines.size(); first += 2) {
            const Vec3 point =
                meetingOf(std::span(project.lines).subspan(first, 2), size_).value_or(Vec3::Zero());
            points.emplace_back(std::copysign(1.0, point.z()) * point); // An axis runs towards it, ahead.
        }
        PhotoCamera camera{size_, 0, size_ / 2};
        if (word(project.isFocalStated ? "/calibrationSettings1VP/principalPointMode"
                                       : "/calibrationSettings2VP/principalPointMode") == "Manual")
            camera.principalPoint = controlPoint("/controlPointsStateBase/principalPoint");
        if (points.size() == 3)
            camera.principalPoint =
                orthocentreOf(points[0].hnormalized(), points[1].hnormalized(), points[2].hnormalized());
        camera.focal = project.isFocalStated
                           ? statedFocal()
                           : focalBetween(points[0], points[1], camera.principalPoint).value_or(0);
        if (camera.focal == 0 || points[0].isZero(0))
            refuse(path_, "no camera gives the project's control points");

        const Vec3 first = directionOfVanishing(points[0], camera.focal, camera.principalPoint);
        const Vec3 second = project.isFocalStated
                                ? alongHorizon(first)
                                : directionOfVanishing(points[1], camera.focal, camera.principalPoint);
        const auto [one, other] = axes();
        camera.rotation.col(one.axis) = one.sense * first;
        camera.rotation.col(other.axis) = other.sense * second;
        const int third = 3 - one.axis - other.axis;
        camera.rotation.col(third) =
            camera.rotation.col((third + 1) % 3).cross(camera.rotation.col((third + 2) % 3));
        const Vec3 ray = camera.rayThrough(controlPoint("/controlPointsStateBase/origin"));
        camera.eye = -usualOriginDepth / camera.rotation.row(2).dot(ray) * ray;
        if (project.isToScale)
            camera.eye *= positive("/calibrationSettingsBase/referenceDistance") / referenceLengthIn(camera);
        return camera;
    }

    /// The direction that is square to `first`, and vanishes on the horizon through that one's point.
    Vec3 alongHorizon(const Vec3& first) const {
        const Vec2 run = controlPoint("/controlPointsState1VP/horizon/1") -
                         controlPoint("/controlPointsState1VP/horizon/0");
        const Vec3 level(run.x(), run.y(), 0);
        const Vec3 second = level - level.dot(first) * first;
        return std::copysign(1.0, second.z()) * second / second.norm();
    }

    /// Two handles lie on the way from an anchor to an axis's vanishing point, at offsets in shares of the
    /// picture. The anchor stands on the plane through the origin that is square to the axis.
    double referenceLengthIn(const PhotoCamera& camera) const {
        const std::string base = "/controlPointsStateBase/";
        const int axis = axisAt("/calibrationSettingsBase/referenceDistanceAxis", {}).axis;
        const Vec2 anchor = controlPoint(base + "referenceDistanceAnchor");
        const Vec2 way =
            (camera.vanishingOf(Vec3::Unit(axis)).hnormalized() - anchor).cwiseQuotient(size_).normalized();
        const Vec3 toAnchor = camera.rayThrough(anchor);
        const Vec3 foot = -camera.eye[axis] / toAnchor[axis] * toAnchor; // From the eye.
        const auto placeOf = [&](const char* handle) {
            const Vec3 ray = camera.rayThrough(
                anchor + number(base + "referenceDistanceHandleOffsets" + handle) * way.cwiseProduct(size_));
            const Vec3 normal = ray.cross(Vec3::Unit(axis));
            return foot.cross(ray).dot(normal) / normal.squaredNorm();
        };
        return std::abs(placeOf("/0") - placeOf("/1"));
    }

    nlohmann::json json_;
    Vec2 size_;
    const std::filesystem::path& path_;
};

} // namespace

bool isFspy(std::string_view bytes) {
    return bytes.starts_with(fspySignature);
}

FspyFile splitFspy(std::string_view bytes, const std::filesystem::path& path) {
    constexpr std::size_t word = 4, headSize = 4 * word;
    if (!isFspy(bytes))
        refuse(path, "it is no fSpy project");
    if (bytes.size() < headSize)
        refuse(path, "the project is damaged: it is cut short");
    const auto littleEndian = [&](std::size_t place) {
        std::size_t number = 0;
        for (std::size_t byte = word; byte-- > 0;)
            number = number << 8U | static_cast<unsigned char>(bytes[place * word + byte]);
        return number;
    };
    const std::size_t version = littleEndian(1);
    const std::size_t jsonSize = littleEndian(2);
    const std::size_t pictureSize = littleEndian(3);
    if (version != 1)
        refuse(path, fmt::format("the project is of version {}, and Epura reads version 1", version));
    if (headSize + jsonSize + pictureSize > bytes.size())
        refuse(path, "the project is damaged: it is cut short");
    if (jsonSize > mostJsonBytes)
        refuse(path, "the project is damaged: its settings take over 1 MB");
    if (pictureSize == 0)
        refuse(path, "the project holds no picture");
    return {bytes.substr(headSize, jsonSize), bytes.substr(headSize + jsonSize, pictureSize)};
}

FspyProject parseFspy(std::string_view json, const Vec2& pictureSize, const std::filesystem::path& path) {
    return FspyReader(json, pictureSize, path).read();
}

} // namespace epura
