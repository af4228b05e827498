#include "core/photo/files/picture_file.hpp"
#include "core/photo/photo_match.hpp"
#include "core/still/optics/prescription.hpp"
#include "tests/fuzz/targets.hpp"

namespace epura::fuzzing {

void fuzzLens(const std::string& bytes) {
    promise(!faultOf(readPrescription(Input("lens.dat", bytes))));
}

void fuzzPicture(const std::string& bytes) {
    const PictureFile file = splitPicture(bytes, "site.jpg");
    promise(splitPicture(file.bare, "site.jpg").exif.empty());
    const Exif exif = parseExif(file.exif);
    promise(exif.orientation >= 1 && exif.orientation <= 8);
    if (exif.clock)
        promise(std::isfinite(solarPosition(*exif.clock).altitude));
}

/// A project's settings are also tried alone, since a change to them seldom leaves its header true.
void fuzzProjectSettings(const std::string& bytes) {
    const Vec2 size(600, 400);
    const FspyProject project = parseFspy(bytes, size, "site.fspy");
    promise(project.camera.focal > 0 && project.camera.rotation.isUnitary(1e-6) &&
            project.camera.pixelFromModel().allFinite());
    PhotoMatch match{"site.fspy", {size}};
    adoptProject(match, project, UpAxis::Z, 1000);
    promise(solve(match, {}).camera.pixelFromModel().allFinite());
}

void fuzzProject(const std::string& bytes) {
    const FspyFile file = splitFspy(bytes, "site.fspy");
    fuzzPicture(std::string(file.picture));
    fuzzProjectSettings(std::string(file.json));
}

} // namespace epura::fuzzing
