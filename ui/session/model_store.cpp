#include "ui/session/model_store.hpp"

#include "core/display/diagram_model.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace epura {
namespace {

constexpr std::size_t mostTrianglesInMotion = 200'000;
constexpr std::size_t lighterTriangles = 40'000;

/// Shaping a model leaves holes in the heaps, which glibc would keep for as long as the window is open.
void giveFreeMemoryBack() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace

ModelStore::ModelStore() {
    connect(&shaping_, &Task::failed, this, &ModelStore::failed);
    connect(&aiding_, &Task::failed, this, &ModelStore::failed);
}

void ModelStore::adopt(ModelPtr model, const Document& document) {
    shaping_.cancel();
    aiding_.cancel();
    whole_ = std::move(model);
    cut_.reset();
    aids_.clear();
    wanted_ = cutShapingOf(document);
    work();
}

void ModelStore::follow(const Document& document) {
    if (std::exchange(wanted_, cutShapingOf(document)) == wanted_)
        return;
    if (!wanted_.section)
        cut_.reset();
    // Work in hand is not cancelled, or nothing would show until a drag ends.
    if (shaping_.progress() == nullptr)
        work();
}

void ModelStore::work() {
    if (!whole_)
        return;
    const Shaping uncut{wanted_.parts, std::nullopt, 1, wanted_.creaseDegrees, wanted_.building};
    const bool forWhole = !whole_->isShaped(uncut);
    if (!forWhole && (!wanted_.section || (cut_ && cut_->isShaped(wanted_)))) {
        findAids();
        return;
    }
    aiding_.cancel();
    shaping_.start(
        [this, forWhole, model = whole_, shaping = forWhole ? uncut : wanted_](Progress& progress) {
            return [this, forWhole, next = shaped(*model, shaping, progress)] {
                if (forWhole || wanted_.section)
                    (forWhole ? whole_ : cut_) = next;
                work();
                emit changed();
            };
        });
}

void ModelStore::findAids() {
    std::erase_if(aids_, [&](const Aids& aids) { return aids.model != whole_ && aids.model != cut_; });
    const ModelPtr& model = aidsOf(cutOrWhole()).picker ? whole_ : cutOrWhole();
    if (aidsOf(model).picker)
        return;
    aiding_.start([this, model](Progress& progress) {
        Aids aids{model, nullptr, nullptr};
        if (model->shaded->triangles.size() > mostTrianglesInMotion)
            aids.lighter = std::make_shared<ShadedMesh>(lightened(*model->shaded, lighterTriangles));
        progress.throwIfCancelled();
        aids.picker = std::make_shared<Picker>(*model, model->shaping.creaseDegrees, progress);
        giveFreeMemoryBack();
        return [this, aids] {
            aids_.push_back(aids);
            findAids();
            emit changed();
        };
    });
}

ModelStore::Aids ModelStore::aidsOf(const ModelPtr& model) const {
    const auto found =
        std::find_if(aids_.begin(), aids_.end(), [&](const Aids& aids) { return aids.model == model; });
    return found == aids_.end() ? Aids() : *found;
}

} // namespace epura
