#pragma once

#include <QDialog>

class QTextBrowser;

namespace epura {

/// Shows the manual. Its pages are those of docs/, built into the program, so it needs no network and no
/// browser.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// As a link names it: "sheets.md", or "buildings.md#sun".
    void showPage(const QString& page);

    /// A page that is made by the program, in Markdown.
    void showMade(const QString& markdown);

private:
    QTextBrowser* browser_;
};

} // namespace epura
