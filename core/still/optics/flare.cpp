#include "core/still/optics/flare.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/angles.hpp"
#include "core/still/optics/ghosts.hpp"

namespace epura {
namespace {

/// Ghosts are soft, so they are painted on a film with at most this many pixels to a side.
constexpr int widestGhostFilm = 720;

/// A beam is a grid of rays over the front surface, with so many cells to a side.
constexpr int beamCells = 32;

/// No source is a point. This is about the blur that the sun's disc gives, as a standard deviation.
constexpr double sourceBlurDegrees = 0.13;

/// A triangle of a beam that covers fewer pixels is added to one as a whole.
constexpr double smallestPainted = 1;

/// The rays of one ghost of one source, and what they paint. Each triangle of the grid carries its share of
/// the source's light, so the film is brighter where the ghost is squeezed.
class Beam {
public:
    Beam(const LensCamera& camera, int reduction, const FlareSource& source, const Ghost& ghost,
         bool isCoated) {
        // A slanting beam meets the front surface aside from where it crosses the plane of its vertex.
        const Lens::Element& front = camera.lens().elements().front();
        const double slant = source.direction.head<2>().norm() / -source.direction.z();
        const double reach = front.rimRadius + std::abs(front.depthAt(front.rimRadius)) * slant;
        const double step = 2 * reach / beamCells;
        for (int i = 0; i < (beamCells + 1) * (beamCells + 1); ++i) {
            const Eigen::Vector2i place(i % (beamCells + 1), i / (beamCells + 1));
            const Vec3 from(step * place.x() - reach, step * place.y() - reach, 0);
            std::optional<GhostRay>& ray =
                rays_.emplace_back(traceGhost(camera.lens(), ghost, {from, -source.direction}, isCoated));
            if (ray)
                ray->onFilm = camera.pixelOf(ray->onFilm) / reduction;
        }
        const double pixelArea = std::pow(camera.millimetresPerPixel() * reduction, 2);
        light_ = source.illuminance * static_cast<float>(-source.direction.z() * step * step / 2 / pixelArea /
                                                         camera.pupil().axialResponse());
        measureSpread();
    }

    void paint(Film& film) const {
        forEachTriangle([&](const Triangle& corners, double area) {
            if (std::abs(area) < smallestPainted)
                paintDot(corners, film);
            else
                paintTriangle(corners, area, film);
        });
    }

private:
    const GhostRay& rayAt(Index corner) const { return rays_[corner].value(); }

    template <class Visit>
    void forEachTriangle(const Visit& visit) const {
        constexpr Index row = beamCells + 1;
        for (Index cell = 0; cell < beamCells * beamCells; ++cell) {
            const Index first = cell / beamCells * row + cell % beamCells;
            for (const Triangle& corners : {Triangle{first, first + 1, first + row},
                                            Triangle{first + row + 1, first + row, first + 1}}) {
                const auto [a, b, c] = corners;
                if (rays_[a] && rays_[b] && rays_[c])
                    visit(corners,
                          cross(rayAt(b).onFilm - rayAt(a).onFilm, rayAt(c).onFilm - rayAt(a).onFilm) / 2);
            }
        }
    }

    /// A mean at each ray shades the triangles smoothly.
    void measureSpread() {
        std::vector<int> counts(rays_.size());
        spread_.resize(rays_.size());
        forEachTriangle([&](const Triangle& corners, double area) {
            for (const Index corner : corners)
                spread_[corner] += (std::abs(area) - spread_[corner]) / ++counts[corner];
        });
    }

    /// The share of the light at a point of a triangle that no rim blocks.
    Rgb shareAt(const Triangle& corners, const Vec3& weights) const {
        GhostRay mixed;
        mixed.share.setZero();
        for (int i = 0; i < 3; ++i) {
            const GhostRay& ray = rayAt(corners[static_cast<std::size_t>(i)]);
            mixed.atStop += weights[i] * ray.atStop;
            mixed.pastRims += weights[i] * ray.pastRims;
            mixed.share += static_cast<float>(weights[i]) * ray.share;
        }
        return mixed.pastRims > 1 || mixed.atStop.colwise().squaredNorm().maxCoeff() > 1 ? Rgb::Zero()
                                                                                         : mixed.share;
    }

    void paintDot(const Triangle& corners, Film& film) const {
        const Vec2 middle =
            (rayAt(corners[0]).onFilm + rayAt(corners[1]).onFilm + rayAt(corners[2]).onFilm) / 3;
        if (middle.minCoeff() >= 0 && (film.size.cast<double>() - middle).minCoeff() > 0)
            film.at(middle.cast<int>()).head<3>() += light_ * shareAt(corners, Vec3::Constant(1.0 / 3));
    }

    void paintTriangle(const Triangle& corners, double area, Film& film) const {
        const auto isPastRim = [&](Index corner) { return rayAt(corner).pastRims > 1; };
        if (std::all_of(corners.begin(), corners.end(), isPastRim))
            return;
        const Vec2& a = rayAt(corners[0]).onFilm;
        const Vec2& b = rayAt(corners[1]).onFilm;
        const Vec2& c = rayAt(corners[2]).onFilm;
        const Vec3 spread(spread_[corners[0]], spread_[corners[1]], spread_[corners[2]]);
        const Box2 box = Box2(a).extend(b).extend(c).intersection(
            {Vec2::Zero(), film.size.cast<double>() - Vec2::Constant(0.5)});
        if (box.isEmpty())
            return;
        const Pixels low = box.min().cast<int>();
        const Pixels high = box.max().cast<int>();
        for (int y = low.y(); y <= high.y(); ++y) {
            for (int x = low.x(); x <= high.x(); ++x) {
                const Vec2 point(x + 0.5, y + 0.5);
                const Vec3 weights = Vec3(cross(b - point, c - point), cross(c - point, a - point),
                                          cross(a - point, b - point)) /
                                     (2 * area);
                if (weights.minCoeff() > 0)
                    film.at({x, y}).head<3>() +=
                        light_ * shareAt(corners, weights) / static_cast<float>(weights.dot(spread));
            }
        }
    }

    std::vector<std::optional<GhostRay>> rays_; ///< With `onFilm` in pixels.
    std::vector<double> spread_;                ///< The pixels that a triangle covers, about each ray.
    Rgb light_;                                 ///< Of a triangle, in cd/m², if it covered one pixel.
};

} // namespace

void addFlare(const LensCamera& camera, const std::vector<FlareSource>& sources, bool isCoated, Film& film,
              Progress& progress) {
    const int reduction = reductionFor(film.size, widestGhostFilm);
    const std::vector<Ghost> ghosts = ghostsOf(camera.lens());
    // A fixed number of layers, added in order, gives the same sum on any number of threads.
    constexpr std::size_t layerCount = 4;
    std::vector<Film> layers(layerCount, Film(reducedSize(film.size, reduction)));
    progress.begin(Phase::TracingFlare, sources.size() * ghosts.size());
    parallelJobs(layerCount, [&](std::size_t layer) {
        for (std::size_t i = layer; i < sources.size() * ghosts.size(); i += layerCount) {
            Beam(camera, reduction, sources[i / ghosts.size()], ghosts[i % ghosts.size()], isCoated)
                .paint(layers[layer]);
            progress.advance();
        }
    });
    for (std::size_t layer = 1; layer < layerCount; ++layer)
        for (std::size_t i = 0; i < layers[0].pixels.size(); ++i)
            layers[0].pixels[i] += layers[layer].pixels[i];
    const double blur =
        radians(sourceBlurDegrees) * camera.lens().focalLength() / camera.millimetresPerPixel() / reduction;
    const Film flare = blurred(std::move(layers[0]), std::max(blur, 1.0));
    forEachPixel(film.size,
                 [&](const Pixels& pixel) { film.at(pixel) += flare.enlargedAt(pixel, reduction); });
}

} // namespace epura
