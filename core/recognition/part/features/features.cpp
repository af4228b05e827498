#include "core/recognition/part/features/features.hpp"

namespace epura {

Features findLocalFeatures(const Faces& faces, const Progress& progress) {
    const std::vector<Coaxial> coaxials = findCoaxials(faces);
    Features features;
    features.holes = findHoles(faces, coaxials);
    features.patterns = findPatterns(features.holes, coaxials);
    progress.throwIfCancelled();
    features.turned = findTurnedProfiles(faces, coaxials);
    features.bosses = findBosses(faces, coaxials, features.turned);
    features.slots = findSlots(faces);
    features.recesses = findRecesses(faces, features.holes, features.slots);
    progress.throwIfCancelled();
    features.chamfers = findChamfers(faces, features.holes);
    features.fillets = findFillets(faces);
    features.lettering = findLettering(faces);
    return features;
}

Features findFeatures(const Faces& faces, const Progress& progress) {
    Features features = findLocalFeatures(faces, progress);
    features.frame = findSquareFrame(faces);
    features.symmetries = findSymmetryPlanes(faces, features.frame);
    return features;
}

} // namespace epura
