#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace epura {

/// The model's parts by assembly, or a building's by floor and kind, and by material: to search, select and
/// hide, and to say what they are.
class PartsTree : public QWidget {
    Q_OBJECT

public:
    explicit PartsTree(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void rebuild(const Mesh& mesh);
    void addParts(const Mesh& mesh, QTreeWidgetItem* top);
    void addByFloorAndKind(const Mesh& mesh, QTreeWidgetItem* top);
    void showKindOfSelection(const Mesh& mesh);
    void filter();

    /// Shows what matches, all within it, and the way to it. Returns whether anything does.
    static bool filterChildren(QTreeWidgetItem& parent, const QString& wanted);

    void select();
    QTreeWidgetItem* addItem(QTreeWidgetItem* parent, const std::string& name, std::vector<Index> parts);

    Session& session_;
    QLineEdit* search_;
    QTreeWidget* tree_;
    QComboBox* kind_;
    std::weak_ptr<const Mesh> mesh_;
    std::map<QTreeWidgetItem*, std::vector<Index>> partsOf_; ///< Each in order.
    std::vector<QTreeWidgetItem*> leaves_;                   ///< Each part's own item.
    std::optional<PartLayout> layout_;
    std::vector<Index> selection_;
};

} // namespace epura
