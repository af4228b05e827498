#include "ui/window/pane_menu.hpp"

#include "ui/session/part_edits.hpp"
#include "ui/widgets/words.hpp"

#include <QMenu>

namespace epura {

void popUpPaneMenu(Session& session, ActionTable& table, const QPoint& globalPosition, Index part) {
    QMenu& projections = table.menu(Menu::Projection);
    const bool isOnPart = part != noIndex && session.model()->source->parts.size() > 1;
    const PartLayout& layout = session.document().parts;
    const bool hidesAny = !layout.hidden.empty() || !layout.only.empty();
    if (!isOnPart && !hidesAny) {
        projections.popup(globalPosition);
        return;
    }
    auto* menu = new QMenu(projections.parentWidget());
    menu->setObjectName("pane-menu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (isOnPart) {
        if (!std::ranges::binary_search(session.highlights().parts, part))
            session.highlight({{part}, session.highlights().edges});
        const std::size_t count = session.highlights().parts.size();
        const QString name = count == 1 ? toQString(session.model()->source->parts.at(part).name)
                                        : ActionTable::tr("%1 parts").arg(count);
        menu->addSection(
            menu->fontMetrics().elidedText(name.simplified(), Qt::ElideMiddle, 300).replace('&', "&&"));
        menu->addAction(ActionTable::tr("&Hide\tH"), menu, [&session] { hideSelected(session); });
        menu->addAction(ActionTable::tr("&Isolate\tI"), menu, [&session] { isolateSelected(session); });
        menu->addAction(ActionTable::tr("&Zoom to Fit\tZ"), menu, [&session] { zoomToSelected(session); });
    }
    if (hidesAny)
        menu->addAction(ActionTable::tr("Show &All Parts\tShift+H"), menu,
                        [&session] { showAllParts(session); });
    menu->addSeparator();
    menu->addMenu(&projections);
    menu->addMenu(&table.menu(Menu::Styles));
    menu->popup(globalPosition);
}

} // namespace epura
