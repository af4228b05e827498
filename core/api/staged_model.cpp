#include "core/api/staged_model.hpp"

#include "core/document/flags/document_request.hpp"

namespace epura {

StagedModel::StagedModel(std::shared_ptr<const Mesh> ofFile, const Options& typed, const StagedModel* earlier,
                         Progress& progress)
    : file(std::move(ofFile)) {
    DocumentRequest request(typed, document, Origin::Fresh);
    request.adoptConventions(*file);
    options = request.options();

    reading_ = buildingReadingOf(document);
    const bool readsAlike = earlier != nullptr && earlier->reading_ == reading_;
    understood_ = readsAlike ? earlier->understood_ : understood(file, reading_, progress);

    const std::shared_ptr<const Mesh> mesh = request.applyToParts(understood_);
    // A sheet explodes some of its views itself, and so wants the model assembled.
    const bool liesAlike = readsAlike && earlier->document.parts == document.parts &&
                           (typed.command != Command::Sheet || document.parts.explode == 0);
    geometry = liesAlike ? earlier->geometry : geometryOf(mesh, progress);
    if (typed.command == Command::Draw)
        request.applyToPane(*geometry.mesh, geometry.prepared->hull);
}

} // namespace epura
