#include "ui/window/start_bar.hpp"

#include "ui/widgets/colours.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/samples.hpp"

#include <QEvent>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace epura {
namespace {

/// File → Open Recent has the others.
constexpr qsizetype mostRecentOffered = 4;

QString linkTo(const QString& target, const QString& text) {
    return QString(R"(<a href="%1" style="text-decoration: none; color: %3">%2</a>)")
        .arg(target, text.toHtmlEscaped().replace(' ', "&nbsp;"), themeColours().link.name());
}

QString groupOf(const QString& title, const QStringList& links) {
    return QString("<b>%1</b>&nbsp; %2").arg(title, links.join(" · "));
}

} // namespace

StartBar::StartBar(Session& session, FileCommands& files)
    : files_(files), recent_(FileCommands::recentFiles()), label_(new QLabel) {
    setObjectName("start");
    recent_.removeIf([](const QString& file) { return !QFileInfo::exists(file); });

    label_->setText(links());
    label_->setWordWrap(true);
    label_->setMinimumWidth(1);
    label_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(label_, &QLabel::linkActivated, this, &StartBar::follow);
    auto* close = new QToolButton;
    close->setIcon(iconOf(Symbol::Close));
    close->setToolTip(tr("Close"));
    close->setAccessibleName(close->toolTip());
    close->setAutoRaise(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 3, 4, 3);
    row->addWidget(label_, 1);
    row->addWidget(close, 0, Qt::AlignTop);

    // The first model to open is the sample that Epura starts with.
    connect(&session, &Session::opened, this, [this, opened = session.model() ? 1 : 0]() mutable {
        if (++opened > 1)
            hide();
    });
    connect(&session, &Session::changed, this, [this, &session] {
        if (session.document().workspace != Workspace::Panes)
            hide();
    });
}

QString StartBar::links() const {
    QStringList own{linkTo("open:", tr("Open…"))};
    for (qsizetype i = 0; i < std::min(recent_.size(), mostRecentOffered); ++i)
        own << linkTo(QString("recent:%1").arg(i),
                      fontMetrics().elidedText(QFileInfo(recent_[i]).fileName(), Qt::ElideMiddle, 160));
    QStringList samples;
    for (const Sample& sample : offeredSamples())
        samples << linkTo(QString("sample:%1").arg(sample.file),
                          QCoreApplication::translate("Actions", sample.title).remove('&'));
    const QStringList lessons{linkTo("help:engineer.md", tr("Engineer")),
                              linkTo("help:architect.md", tr("Architect")),
                              linkTo("help:student.md", tr("Student"))};
    return QStringList{groupOf(tr("Your&nbsp;work"), own), groupOf(tr("Samples"), samples),
                       groupOf(tr("Walk&#8209;throughs"), lessons)}
        .join(" &nbsp; &nbsp; ");
}

void StartBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) // The links' colour is part of the text.
        label_->setText(links());
    QFrame::changeEvent(event);
}

void StartBar::follow(const QString& link) {
    const QString kind = link.section(':', 0, 0);
    const QString target = link.section(':', 1);
    if (kind == "open")
        files_.chooseFile();
    else if (kind == "recent")
        files_.open(toPath(recent_.at(target.toInt())));
    else if (kind == "sample")
        files_.openSample(target);
    else
        emit helpWanted(target);
}

void StartBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), themeColours().offerGround);
}

} // namespace epura
