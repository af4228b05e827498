#pragma once

#include "core/display/picker.hpp"
#include "ui/session/model.hpp"
#include "ui/session/task.hpp"

namespace epura {

/// Keeps the open model in the shapes that its document asks for: whole, and cut if there is a section.
/// They follow in the background, so they may lag behind the document.
class ModelStore : public QObject {
    Q_OBJECT

public:
    /// What comes after a model is on show.
    struct Aids {
        ModelPtr model;
        std::shared_ptr<const Picker> picker;
        std::shared_ptr<const ShadedMesh> lighter; ///< Null if the model is light enough.
    };

    ModelStore();

    void adopt(ModelPtr model, const Document& document);
    void follow(const Document& document);

    const ModelPtr& whole() const { return whole_; }
    const ModelPtr& cutOrWhole() const { return cut_ ? cut_ : whole_; }

    /// Empty until they are ready.
    Aids aidsOf(const ModelPtr& model) const;

    Task& shaping() { return shaping_; }
    bool isBusy() const { return shaping_.progress() != nullptr || aiding_.progress() != nullptr; }

signals:
    void changed();
    void failed(const QString& message);

private:
    void work();
    void findAids();

    Shaping wanted_;
    ModelPtr whole_, cut_;
    std::vector<Aids> aids_;
    Task shaping_, aiding_;
};

} // namespace epura
