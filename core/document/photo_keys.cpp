#include "core/document/document_keys.hpp"
#include "core/document/outputs.hpp"

namespace epura {
namespace {

constexpr auto siteAxisWords = enumWords(EnumWord(int{Across}, "across"), EnumWord(int{Upright}, "upright"),
                                         EnumWord(int{Deep}, "deep"));
constexpr auto matchedUpWords = enumWords(EnumWord(UpAxis::Y, "y"), EnumWord(UpAxis::Z, "z"));

} // namespace

// JsonArchive finds these by their arguments, which it cannot do in an unnamed namespace.

static void serialize(JsonArchive& archive, GuideLine& line) {
    archive("axis", line.axis, siteAxisWords)("from", line.from)("to", line.to);
}

static void serialize(JsonArchive& archive, PointPair& pair) {
    archive("pixel", pair.pixel)("point", pair.point);
}

static void serialize(JsonArchive& archive, KnownLength& known) {
    archive("from", known.span.from)("to", known.span.to)("upright", known.span.isUpright);
    archive("length", known.length).check(known.length > 0, "its length must be above 0");
}

static void serialize(JsonArchive& archive, PhotoCamera& camera) {
    archive("focal", camera.focal)("principal-point", camera.principalPoint);
    archive("rotation", camera.rotation)("eye", camera.eye);
    archive.check(camera.focal > 0, "its focal length must be above 0");
    archive.check(camera.rotation.isUnitary(typedUnitSlack) && camera.rotation.determinant() > 0,
                  "its rotation is none");
}

void serialize(JsonArchive& archive, PhotoMatch& match) {
    Clues& clues = match.clues;
    archive("size", clues.size)("lines", clues.lines)("pairs", clues.pairs)("known-length",
                                                                            clues.knownLength);
    archive("focal", clues.focal)("spare-focal", clues.spareFocal)("spare-from-exif", clues.isSpareFromExif);
    archive("principal-point", clues.principalPoint)("turn", clues.turn)("azimuth", clues.azimuth);
    archive("camera", match.camera)("placed", match.isPlaced)("up", match.up, matchedUpWords);
    archive("in-front", match.inFront);
    archive.check(clues.size.minCoeff() >= 1, "its size must be a pixel at least");
    archive.checkWith([&] { requirePaintable(clues.size, "size"); });
    archive.check(clues.focal.value_or(1) > 0 && clues.spareFocal.value_or(1) > 0,
                  "its focal length must be above 0");
    if (match.camera)
        match.camera->size = clues.size;
}

} // namespace epura
