#pragma once

#include "ui/explorer/outside_view.hpp"
#include "ui/session/session.hpp"

class QLabel;

namespace epura {

class Choice;
class KindMenu;
class StageBar;

/// What the explorer's pages share. The explorer keeps it up to date.
struct Explored {
    Session& session;
    StageRenderer renderer{};
    DiagramModel model{};
    QString notice{}; ///< Of how the model on show differs from the real one.
};

/// A page that plays a diagram through its stages: where to watch it from, what to show of it, the picture,
/// and the bar of stages. In the last stage the watcher comes round to the front.
class DiagramPage : public QWidget {
    Q_OBJECT

public:
    /// Brings it up to date with the session. It holds on to no other model than that one.
    void follow();

    /// For when it is out of sight: an old model must not live on in here.
    void dropOldModel();

    /// Back to the start, watched from outside.
    void rewind();

signals:
    /// The user has chosen another vertex.
    void picked();

protected:
    /// `name` is its key among the preferences.
    DiagramPage(Explored& explored, const QString& name, const QString& description,
                const std::vector<Diagram::Kind>& kinds);

    /// Where Outside is, in degrees.
    struct Stand {
        double azimuth, elevation;
        double lead = 0; ///< Added to the azimuth, as far as `leadShare` says.
    };

    /// Takes in `scene()`, and returns whether that is to be watched afresh.
    virtual bool adopt(const Scene& before) = 0;
    virtual Stand stand() const = 0;
    virtual double leadShare(double /*position*/) const { return 0; }

    /// Makes the picture, and fills in the page's own card.
    virtual OutsideView::Content describe(double position, const Diagram::Kinds& off) = 0;

    static QString edgelessNotice() {
        return tr("The model is shaded without its edges, which are too many.");
    }

    void resizeEvent(QResizeEvent* event) override;
    void addCard(QWidget* card, int lines);
    void showPosition();

    Explored& explored() const { return explored_; }
    const Scene& scene() const { return scene_; }
    StageBar& bar() const { return *bar_; }
    const OutsideView& outside() const { return *outside_; }

private:
    /// In the order of their buttons.
    enum Side { Outside, Front, Top, Right };

    void watchFrom(Side side);
    void takeTurn();
    void pickAt(const QPointF& place);
    double facingShare() const;

    Explored& explored_;
    QLabel* watchTitle_;
    Choice* watch_;
    KindMenu *shown_, *labelled_;
    OutsideView* outside_;
    StageBar* bar_;

    Scene scene_;
    std::weak_ptr<const Mesh> file_; ///< Of the model, whatever has been cut from it or moved.
    Side side_ = Outside;
    double lead_ = 0;
    bool comesRound_ = true;  ///< Not if the user has chosen another side for the last stage.
    bool hasStrayed_ = false; ///< Whether the user has turned it from there, and so lost the first stand.
};

} // namespace epura
