#pragma once

#include "ui/session/session.hpp"

#include <QDialog>

class QPushButton;

namespace epura {

/// Renders the active pane as a still, again whenever that or its settings change, and saves it.
class RenderDialog : public QDialog {
    Q_OBJECT

public:
    RenderDialog(Session& session, QWidget* parent);

    /// Null until it is finished.
    const QImage& still() const { return still_; }

signals:
    void saveRequested(const QImage& still);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void follow();
    void start(const ModelPtr& model, const Document& document);
    void showBand(const QImage& band, const QRectF& share);

    Session& session_;
    QWidget* screen_;
    QPushButton* save_;
    QImage preview_, still_;
    QString failure_;
    std::weak_ptr<const Model> model_;
    std::optional<Document> asked_;
    int round_ = 0; ///< Counts the starts, so that a late band of an earlier one is dropped.
    Task task_;
};

} // namespace epura
