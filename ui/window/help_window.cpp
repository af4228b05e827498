#include "ui/window/help_window.hpp"

#include "ui/widgets/icons.hpp"

#include <QEvent>
#include <QImageReader>
#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>
#include <QVBoxLayout>

namespace epura {
namespace {

const QString manualFolder = "qrc:/manual/";
const QString madePage = "made.md";

/// As GitHub makes it from a heading, so that one link serves there and here.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Qt reads Markdown, but gives its headings no anchors, its pictures no limit and its tables no room.
class ManualBrowser : public QTextBrowser {
public:
    QString made;

    QVariant loadResource(int type, const QUrl& name) override {
        if (name.fileName() == madePage)
            return made;
        return type == QTextDocument::ImageResource ? pictureNamed(name)
                                                    : QTextBrowser::loadResource(type, name);
    }

protected:
    void doSetSource(const QUrl& page, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(page, QTextDocument::MarkdownResource);
        layOutPage();
        if (page.hasFragment())
            scrollToAnchor(page.fragment());
    }

    void changeEvent(QEvent* event) override {
        QTextBrowser::changeEvent(event);
        if (event->type() == QEvent::PaletteChange &&
            !source().isEmpty()) { // The links' colour is part of the text.
            reload();
            layOutPage();
        }
    }

    void backward() override {
        QTextBrowser::backward();
        layOutPage();
    }

    void forward() override {
        QTextBrowser::forward();
        layOutPage();
    }

private:
    /// No wider than the page, and on white, since most are line drawings with no background of their own.
    QImage pictureNamed(const QUrl& name) const {
        const QImage read = QImageReader(":/manual/" + name.path().remove("/manual/")).read();
        QImage picture(read.size(), QImage::Format_RGB32);
        picture.fill(Qt::white);
        if (read.isNull())
            return picture;
        QPainter(&picture).drawImage(0, 0, read);
        const int room = viewport()->width() - 2 * qRound(document()->documentMargin()) - 24;
        const int pixels = qRound(std::min(room, picture.width()) * devicePixelRatioF());
        picture = picture.scaledToWidth(pixels, Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }

    void layOutPage() {
        QTextCursor batch(document());
        batch.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            layOutBlock(block);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorder(0.5);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setCellSpacing(0);
                format.setBorderBrush(palette().mid());
                format.setCellPadding(4);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
        batch.endEditBlock();
    }

    static void layOutBlock(const QTextBlock& block) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        format.setNonBreakableLines(false); // A long command wraps.
        if (format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({anchorOf(block.text())});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        }
        cursor.setBlockFormat(format);
    }
};

} // namespace

HelpWindow::HelpWindow(QWidget* parent) : QDialog(parent), browser_(new ManualBrowser) {
    setWindowTitle(tr("Epura Manual"));
    resize(QSize(860, 760).boundedTo(parent->size()));
    browser_->setObjectName("manual");
    browser_->setFrameShape(QFrame::NoFrame);
    browser_->document()->setDocumentMargin(18);

    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QAction* back = bar->addAction(iconOf(Symbol::Back), tr("Back"), QKeySequence::Back, browser_,
                                   &QTextBrowser::backward);
    QAction* next = bar->addAction(iconOf(Symbol::Forward), tr("Forward"), QKeySequence::Forward, browser_,
                                   &QTextBrowser::forward);
    bar->addAction(iconOf(Symbol::Home), tr("Contents"), this, [this] { showPage("README.md"); });
    connect(browser_, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(browser_, &QTextBrowser::forwardAvailable, next, &QAction::setEnabled);

    auto* sought = new QLineEdit;
    sought->setPlaceholderText(tr("Find on this page"));
    sought->setAccessibleName(sought->placeholderText());
    bar->addSeparator();
    bar->addWidget(sought);
    addAction({}, QKeySequence::Find, sought, qOverload<>(&QWidget::setFocus));
    connect(sought, &QLineEdit::returnPressed, this, [this, sought] {
        if (browser_->find(sought->text()))
            return;
        browser_->moveCursor(QTextCursor::Start);
        browser_->find(sought->text());
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar);
    column->addWidget(browser_);
}

void HelpWindow::showPage(const QString& page) {
    show(); // First, so that the pictures know how much room they have.
    raise();
    activateWindow();
    browser_->setSource(QUrl(manualFolder + page));
    browser_->setFocus();
}

void HelpWindow::showMade(const QString& markdown) {
    static_cast<ManualBrowser*>(browser_)->made = markdown;
    showPage(madePage);
}

} // namespace epura
