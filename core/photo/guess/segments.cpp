#include "core/photo/guess/segments.hpp"

#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"

#include <fmt/core.h>
#include <sys/mman.h>

#include <fstream>

namespace epura {
namespace {

/// In pixels: shorter pieces are mostly texture, and those so near the border are a frame around the picture.
constexpr double shortestPiece = 8, borderWidth = 4;

/// Shares of the picture's longer side: shorter segments say too little of their direction.
constexpr double shortestSegment = 0.0125;

/// The longest so many are kept, which bounds the time.
constexpr std::size_t mostPieces = 6000, mostSegments = 1500;

/// In pixels: how far the ends of two pieces may lie from the line that joins them.
constexpr double joinSlack = 0.6;

/// The widest gap that is bridged, in lengths of the shorter piece.
constexpr double widestGap = 1.5;

void keepLongest(std::vector<GuideLine>& lines, std::size_t count) {
    std::stable_sort(lines.begin(), lines.end(), [](const GuideLine& one, const GuideLine& other) {
        return one.length() > other.length();
    });
    lines.resize(std::min(lines.size(), count));
}

/// The line of least squares through both, if they lie on it and close together. `longer` sets its sense.
std::optional<GuideLine> joined(const GuideLine& longer, const GuideLine& shorter) {
    const double one = longer.length();
    const double other = shorter.length();
    const Vec2 apart = shorter.middle() - longer.middle();
    if (apart.norm() - (one + other) / 2 > widestGap * other)
        return std::nullopt;
    const auto momentOf = [](const Vec2& run, double weight) -> Eigen::Matrix2d {
        return weight * run * run.transpose();
    };
    const Eigen::Matrix2d moments = momentOf(longer.to - longer.from, one / 12) +
                                    momentOf(shorter.to - shorter.from, other / 12) +
                                    momentOf(apart, one * other / (one + other));
    const double angle = std::atan2(2 * moments(0, 1), moments(0, 0) - moments(1, 1)) / 2;
    const Vec2 along(std::cos(angle), std::sin(angle));
    const Vec2 centre = longer.middle() + other / (one + other) * apart;
    Interval stretch{0, 0};
    for (const Vec2& end : {longer.from, longer.to, shorter.from, shorter.to}) {
        if (std::abs(cross(along, end - centre)) > joinSlack)
            return std::nullopt;
        stretch = {std::min(stretch.from, along.dot(end - centre)),
                   std::max(stretch.to, along.dot(end - centre))};
    }
    return GuideLine{Across, centre + stretch.from * along, centre + stretch.to * along};
}

bool runsAlongBorder(const GuideLine& line, const Vec2& size) {
    return line.from.cwiseMax(line.to).minCoeff() < borderWidth ||
           (size - line.from.cwiseMin(line.to)).minCoeff() < borderWidth;
}

Mesh askHelper(const GreyPicture& picture, const std::filesystem::path& photograph, Progress& progress) {
    const std::optional<std::filesystem::path> program = findHelperProgram("epura-find-lines");
    if (!program)
        refuse(photograph, "this build of Epura cannot find lines, since it was made without OpenCV; "
                           "give the lines yourself");
    // A file in memory, which the helper inherits. Nothing of the photograph is left on a disk.
    const Descriptor memory(::memfd_create("grey picture", 0));
    const std::string path = fmt::format("/proc/self/fd/{}", memory.number());
    if (!(std::ofstream(path, std::ios::binary)
          << fmt::format("P5 {} {} 255\n", picture.width, picture.height) << picture.bytes << std::flush))
        refuse(photograph, "there is no room to search it for lines");
    try {
        return readInHelperProgram(*program, Input(path), progress);
    } catch (const FileError& error) {
        refuse(photograph, std::string("the search for its lines failed") + (error.what() + path.size()));
    }
}

/// Makes one of the pieces into which windows, branches and shadows break an edge. Longest first.
std::vector<GuideLine> joinedSegments(std::vector<GuideLine> pieces) {
    keepLongest(pieces, mostPieces);
    std::vector<GuideLine> lines;
    std::vector<bool> isTaken(pieces.size());
    for (std::size_t first = 0; first < pieces.size(); ++first) {
        if (isTaken[first])
            continue;
        GuideLine& line = lines.emplace_back(pieces[first]);
        for (bool hasGrown = true; std::exchange(hasGrown, false);) {
            for (std::size_t next = first + 1; next < pieces.size(); ++next) {
                if (const auto both = isTaken[next] ? std::nullopt : joined(line, pieces[next])) {
                    line = *both;
                    isTaken[next] = hasGrown = true;
                }
            }
        }
    }
    keepLongest(lines, mostSegments);
    return lines;
}

} // namespace

std::vector<GuideLine> findSegments(const GreyPicture& picture, const std::filesystem::path& photograph,
                                    Progress& progress) {
    const Vec2 size(picture.width, picture.height);
    if (size.minCoeff() < 2 * shortestPiece)
        return {};
    const Mesh found = askHelper(picture, photograph, progress);
    std::vector<GuideLine> pieces;
    for (const auto& [from, to] : found.lines)
        if (const GuideLine piece{Across, found.positions[from].head<2>(), found.positions[to].head<2>()};
            piece.length() >= shortestPiece && !runsAlongBorder(piece, size))
            pieces.push_back(piece);
    std::vector<GuideLine> segments = joinedSegments(std::move(pieces));
    std::erase_if(segments,
                  [&](const GuideLine& line) { return line.length() < shortestSegment * size.maxCoeff(); });
    return segments;
}

} // namespace epura
