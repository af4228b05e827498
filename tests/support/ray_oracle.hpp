#pragma once

#include "core/model/mesh.hpp"
#include "tests/support/shapes.hpp"

#include <random>

namespace epura::test {

/// Judges drawn lines by casting a projector through every triangle. It shares no code with the
/// linework. Doubtful cases, such as ties in depth or a bend near the crease angle, count for nothing.
class RayOracle {
public:
    explicit RayOracle(const Mesh& mesh);

    struct Verdict {
        int missing = 0;       ///< Points of a clear edge or crossing with no visible line on them.
        int missingHidden = 0; ///< Points of a covered one with no line at all.
        int stray = 0;         ///< Points of a visible line that lie on nothing clear.
        int judged = 0;
    };

    /// The drawing must hold hidden lines too.
    Verdict judge(const Drawn& drawn, int samples) const;

private:
    struct Joint {
        Segment3 segment;
        std::vector<Vec3> wings; ///< For each face, a unit vector square to the edge and to the face.
    };

    struct Candidates {
        std::vector<Segment3> must, may;
    };

    void findCrossings();
    Candidates candidatesFrom(const Vec4& centre) const;
    bool isCovered(const Vec3& point, const View& view, double depth, double slack) const;

    std::vector<std::array<Vec3, 3>> triangles_;
    std::vector<Joint> joints_;
    Candidates fixed_;
    double size_;
};

/// The length of page that is drawn twice, in millimetres.
double overdrawOf(const Linework& lines);

} // namespace epura::test
