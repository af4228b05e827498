#pragma once

#include "core/recognition/part/features/blends.hpp"
#include "core/recognition/part/features/frame.hpp"
#include "core/recognition/part/features/lettering.hpp"
#include "core/recognition/part/features/patterns.hpp"
#include "core/recognition/part/features/turning.hpp"

namespace epura {

/// What a drafter sees in a model's faces. All is in the model's own coordinates and unit.
struct Features {
    std::vector<Hole> holes;
    std::vector<Pattern> patterns;
    std::vector<TurnedProfile> turned;
    std::vector<Boss> bosses;
    std::vector<Slot> slots;
    std::vector<Recess> recesses;
    std::vector<Chamfer> chamfers;
    std::vector<Fillet> fillets;
    std::vector<Lettering> lettering;
    Eigen::Matrix3d frame = Eigen::Matrix3d::Identity();
    std::vector<SymmetryPlane> symmetries;
};

Features findFeatures(const Faces& faces, const Progress& progress);

/// Without the frame and the symmetries, which compare all faces with each other.
Features findLocalFeatures(const Faces& faces, const Progress& progress);

} // namespace epura
