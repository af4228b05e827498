#include "ui/explorer/kind_menu.hpp"

#include "ui/session/preferences.hpp"
#include "ui/widgets/words.hpp"

#include <QMenu>

namespace epura {
namespace {

// The words are what the file of preferences holds.
constexpr auto diagramKindWords = enumWords(
    EnumWord(Diagram::Kind::Axes, "axes", QT_TRANSLATE_NOOP("epura::KindMenu", "Axes x, y, z")),
    EnumWord(Diagram::Kind::Camera, "camera",
             QT_TRANSLATE_NOOP("epura::KindMenu", "PRP, VRP, CW and u, v, n")),
    EnumWord(Diagram::Kind::ViewPlane, "view-plane", QT_TRANSLATE_NOOP("epura::KindMenu", "View Plane")),
    EnumWord(Diagram::Kind::Volume, "volume", QT_TRANSLATE_NOOP("epura::KindMenu", "Clipping Planes")),
    EnumWord(Diagram::Kind::VanishingPoints, "vanishing-points",
             QT_TRANSLATE_NOOP("epura::KindMenu", "Vanishing Points")),
    EnumWord(Diagram::Kind::Projectors, "projectors", QT_TRANSLATE_NOOP("epura::KindMenu", "Projectors")),
    EnumWord(Diagram::Kind::Point, "point", QT_TRANSLATE_NOOP("epura::KindMenu", "Point P")),
    EnumWord(Diagram::Kind::Midpoint, "midpoint", QT_TRANSLATE_NOOP("epura::KindMenu", "Midpoint M")),
    EnumWord(Diagram::Kind::Views, "views", QT_TRANSLATE_NOOP("epura::KindMenu", "Views")),
    EnumWord(Diagram::Kind::HiddenLines, "hidden-lines",
             QT_TRANSLATE_NOOP("epura::KindMenu", "Hidden Lines")),
    EnumWord(Diagram::Kind::Hinges, "hinges", QT_TRANSLATE_NOOP("epura::KindMenu", "Hinge Lines")));

QString keyOfMenu(const QString& name) {
    return QString("explorer/%1-off").arg(name);
}

} // namespace

KindMenu::KindMenu(const QString& name, const QString& text, const std::vector<Diagram::Kind>& kinds) {
    setObjectName(name);
    setText(text);
    setPopupMode(InstantPopup);
    auto* list = new QMenu(this);
    setMenu(list);
    const QStringList kept = preferences().value(keyOfMenu(name)).toStringList();
    for (const Diagram::Kind kind : kinds) {
        const QString word = toQString(rowOf(diagramKindWords, kind).word);
        QAction* action = actions_[kind] = list->addAction(tr(rowOf(diagramKindWords, kind).title));
        action->setObjectName(QString("%1-%2").arg(name, word));
        action->setCheckable(true);
        action->setChecked(!kept.contains(word));
        connect(action, &QAction::triggered, this, &KindMenu::keep);
    }
    list->addSeparator();
    for (const bool on : {true, false}) {
        QAction* every = list->addAction(on ? tr("All") : tr("None"));
        every->setObjectName(QString("%1-%2").arg(name, on ? "all" : "none"));
        connect(every, &QAction::triggered, this, [this, on] {
            for (const auto& [kind, action] : actions_)
                action->setChecked(on);
            keep();
        });
    }
}

Diagram::Kinds KindMenu::off() const {
    Diagram::Kinds kinds;
    for (const auto& [kind, action] : actions_)
        if (!action->isChecked())
            kinds.insert(kind);
    return kinds;
}

void KindMenu::disable(const Diagram::Kinds& kinds) {
    for (const auto& [kind, action] : actions_)
        action->setEnabled(!kinds.contains(kind));
}

void KindMenu::keep() {
    QStringList words;
    for (const Diagram::Kind kind : off())
        words << toQString(rowOf(diagramKindWords, kind).word);
    preferences().setValue(keyOfMenu(objectName()), words);
    emit changed();
}

} // namespace epura
