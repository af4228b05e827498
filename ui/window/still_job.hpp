#pragma once

#include "ui/output/still_tracer.hpp"
#include "ui/session/task.hpp"

namespace epura {

/// Keeps a still of a model up to date, in the background. It traces a quick preview whenever the view or the
/// light changes, and the full picture when asked. A change of development traces nothing.
class StillJob : public QObject {
    Q_OBJECT

public:
    StillJob();

    /// A preview that is under way is finished first, so one keeps coming while the camera moves.
    void follow(const ModelPtr& model, const Document& document);

    void traceInFull();

    /// Stops all work, and lets go of the model.
    void stop();

    /// As it is to be shown: the preview, the full picture as far as it has come, or all of that.
    const QImage& picture() const { return picture_; }

    /// Null until the full picture is finished.
    const TracedStillPtr& finished() const { return finished_; }

    /// Why there is no picture, or else empty.
    const QString& failure() const { return failure_; }

    Task& fullTask() { return full_; }
    bool isIdle() const;

signals:
    void changed();
    void warned(const std::vector<Warning>& warnings);
    void remarked(const std::vector<std::string>& remarks);

private:
    /// A still at no more than the size of a screen, with the glare that was last found for it.
    struct Proof {
        TracedStillPtr still;
        std::shared_ptr<const Negative> retina{};
        double adaptation = 0; ///< Of `retina`.
    };

    enum class Size { Preview, Full };

    void trace(Size size);
    void startPreview();
    void startDeveloping();
    void showRows(const QImage& rows, const QRectF& share);
    void fail(const QString& message);

    ModelPtr model_;
    Document document_;
    std::shared_ptr<const StillTracer> tracer_;
    Proof proof_;
    TracedStillPtr finished_;
    QImage picture_;
    QString failure_;
    bool needsPreview_ = false, needsDeveloping_ = false;
    int round_ = 0; ///< Counts the starts, so that late rows of an earlier one are dropped.
    Task preview_, full_, developing_;
};

} // namespace epura
