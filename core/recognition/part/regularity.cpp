#include "core/recognition/part/regularity.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <map>
#include <set>

namespace epura {
namespace {

/// Nothing further from being parallel, square, shared or equal is tried. These only save time.
constexpr double nearSine = radians(1);
constexpr double nearShareOfRadius = 0.02;

/// A face is compared with the directions of this many of the largest faces.
constexpr std::size_t mostDirections = 200;

/// A fit that holds something may be this much worse than one that does not.
constexpr double allowedWorsening = 1.5;

/// A designer's number has no more digits. Beyond them, a radius stays as it was fitted.
constexpr int mostDigitsOfRadius = 5;

double* sizeOf(Primitive& primitive) {
    if (primitive.kind == Primitive::Torus)
        return &primitive.tubeRadius;
    return primitive.kind == Primitive::Cylinder || primitive.kind == Primitive::Sphere ? &primitive.radius
                                                                                        : nullptr;
}

class Regulariser {
public:
    explicit Regulariser(const Precision& precision) : precision_(precision) {}

    void add(FoundFace& face) {
        face_ = &face;
        held_ = {};
        allowed_ = std::max(allowedWorsening * face.fit.worst, precision_.rounding);
        if (face.fit.primitive.kind != Primitive::Sphere)
            settleDirection();
        if (face.fit.primitive.hasAxis())
            settlePosition();
        if (sizeOf(face.fit.primitive) != nullptr)
            settleRadius();
    }

private:
    bool fitsAs(const Primitive& trial, Held held) {
        const PrimitiveFit fit = refit(trial, face_->points, held);
        if (fit.worst > allowed_)
            return false;
        face_->fit = fit;
        held_ = held;
        return true;
    }

    bool fitsAlong(const Vec3& direction) {
        Primitive trial = face_->fit.primitive;
        if (trial.axis == direction || trial.axis == -direction)
            return held_.direction = true;
        trial.axis = trial.axis.dot(direction) > 0 ? direction : Vec3(-direction);
        return fitsAs(trial, {.direction = true});
    }

    void settleDirection() {
        const Vec3 own = face_->fit.primitive.axis;
        std::vector<Vec3> square;
        for (const Vec3& known : directions_) {
            if (own.cross(known).norm() < nearSine && fitsAlong(known))
                return;
            if (std::abs(own.dot(known)) < nearSine && square.size() < 2 &&
                (square.empty() || square[0].cross(known).norm() > nearSine))
                square.push_back(known);
        }
        if (square.size() == 2 && fitsAlong(square[0].cross(square[1]).normalized()))
            square.clear();
        for (const Vec3& known : square)
            if (fitsAlong((own - own.dot(known) * known).normalized()))
                break;
        held_.direction = true;
        if (directions_.size() < mostDirections)
            directions_.push_back(face_->fit.primitive.axis);
    }

    void settlePosition() {
        const Primitive own = face_->fit.primitive;
        // Axes are filed by a number that is the same for all points of a line, and for either way along it.
        const Vec3 foot = own.origin - own.origin.dot(own.axis) * own.axis;
        const double key = foot.dot(Vec3(2, 3, 6) / 7);
        const double reach = nearShareOfRadius * std::max(std::abs(own.radius), own.tubeRadius);
        for (auto other = axes_.lower_bound(key - reach); other != axes_.end() && other->first <= key + reach;
             ++other) {
            const Vec3 aside = other->second.spokeTo(own.origin);
            if (other->second.axis.cross(own.axis).norm() > tolerance::direction || aside.norm() > reach)
                continue;
            Primitive trial = own;
            trial.origin -= aside;
            if (fitsAs(trial, {.direction = true, .position = true}))
                return;
        }
        axes_.emplace(key, own);
    }

    bool fitsWithRadius(double radius) {
        Primitive trial = face_->fit.primitive;
        if (std::abs(*sizeOf(trial) - radius) > nearShareOfRadius * radius)
            return false;
        *sizeOf(trial) = radius;
        return fitsAs(trial, {held_.direction, held_.position, true});
    }

    void settleRadius() {
        const double own = *sizeOf(face_->fit.primitive);
        const auto above = radii_.lower_bound(own);
        if ((above != radii_.end() && fitsWithRadius(*above)) ||
            (above != radii_.begin() && fitsWithRadius(*std::prev(above))))
            return;
        for (int digits = 1; digits <= mostDigitsOfRadius; ++digits) {
            const double perUnit = std::pow(10.0, digits - 1 - std::floor(std::log10(own)));
            if (fitsWithRadius(std::round(own * perUnit) / perUnit))
                break;
        }
        radii_.insert(*sizeOf(face_->fit.primitive));
    }

    Precision precision_;
    std::vector<Vec3> directions_{Vec3::UnitX(), Vec3::UnitY(), Vec3::UnitZ()};
    std::multimap<double, Primitive> axes_;
    std::set<double> radii_;

    FoundFace* face_ = nullptr;
    Held held_;
    double allowed_ = 0;
};

} // namespace

void regularise(FaceGroup& group) {
    // The surest first, since the others take after them: planes, and then the faces that reach furthest.
    std::vector<std::tuple<bool, double, std::size_t>> order;
    for (std::size_t i = 0; i < group.faces.size(); ++i) {
        const FoundFace& face = group.faces[i];
        if (face.points.empty() || face.fit.primitive.kind == Primitive::FreeForm)
            continue;
        Box3 bounds;
        for (const Vec3& point : face.points)
            bounds.extend(point);
        const Vec3 sizes = bounds.sizes();
        order.emplace_back(face.fit.primitive.kind != Primitive::Plane,
                           -sizes.dot(Vec3(sizes.y(), sizes.z(), sizes.x())), i);
    }
    std::sort(order.begin(), order.end());
    Regulariser regulariser(group.precision);
    for (const auto& place : order)
        regulariser.add(group.faces[std::get<2>(place)]);
}

} // namespace epura
