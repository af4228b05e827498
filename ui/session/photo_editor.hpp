#pragma once

#include "ui/session/photograph.hpp"
#include "ui/session/session.hpp"

namespace epura {

struct Guess;

/// Keeps the document's photograph at hand, and finds its camera again after each change to the clues.
class PhotoEditor : public QObject {
    Q_OBJECT

public:
    /// What the present clues give.
    struct Verdict {
        std::optional<CameraSolution> solution{};
        QString objection{}; ///< Why they give no camera. The last good one then stays.
    };

    /// The model as it stands on the photograph's ground, which hides its footings.
    struct Standing {
        ModelPtr model; ///< Null until it is ready.
        std::shared_ptr<const Picker> picker;
        double ground = 0;
    };

    explicit PhotoEditor(Session& session);

    Session& session() const { return session_; }
    Task& task() { return reading_; }
    bool isBusy() const { return reading_.progress() != nullptr || placing_.progress() != nullptr; }

    /// Null if the document has no photograph.
    const PhotoMatch* match() const;

    /// Null also while it is being read, and if that failed.
    const PhotographPtr& photograph() const { return photograph_; }

    const Verdict& verdict() const { return verdict_; }
    const Standing& standing() const { return standing_; }
    MatchedModel matchedModel() const;

    /// In place of the document's photograph, with a first guess at its lines. It waits for a model.
    void open(const std::filesystem::path& path);

    /// The same picture at another place. The work on it stays.
    void relocate(const std::filesystem::path& path);

    /// Guesses the lines again.
    void findLines();

    /// One step of undo. If it changes the clues, the camera follows.
    void edit(const std::function<void(PhotoMatch&)>& change, const QString& name);

signals:
    void changed();
    void opened();

private:
    /// What a Standing was made of.
    using Source = std::tuple<ModelPtr, UpAxis, double>;

    void follow();
    void followPhotograph();
    void followModel();
    void begin(const PhotographPtr& photograph, const std::optional<Guess>& guess);
    void judge(PhotoMatch& match);

    /// Those that the verdict on its lines lacks.
    std::vector<std::string> doubtsAbout(const Guess& guess) const;

    Session& session_;
    PhotographPtr photograph_;
    std::filesystem::path sought_; ///< The last file that was read, or tried.
    Verdict verdict_;
    std::optional<Clues> judged_; ///< Those that the verdict is about.
    Standing standing_;
    Source source_;
    Task reading_, placing_;
};

} // namespace epura
