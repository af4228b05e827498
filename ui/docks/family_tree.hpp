#pragma once

#include "ui/session/session.hpp"

#include <QTreeWidget>

namespace epura {

/// The family of planar projections. A click on a leaf shows it in the active pane.
class FamilyTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit FamilyTree(Session& session);

private:
    void choose(const QTreeWidgetItem* item);
    void refresh();

    Session& session_;
};

} // namespace epura
