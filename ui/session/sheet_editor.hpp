#pragma once

#include "core/sheet/editing/hand_dimensions.hpp"
#include "ui/session/session.hpp"
#include "ui/session/sheet_item.hpp"

namespace epura {

/// Keeps the document's active sheet drawn, in the background, while its workspace is on show. It also knows
/// the tool in hand, and what is selected.
class SheetEditor : public QObject {
    Q_OBJECT

public:
    struct Result {
        ModelPtr model;
        SheetSpec spec;
        ModelGeometry subject; ///< The model, or the one part of it that the sheet draws.
        std::shared_ptr<const SheetViews> views{};
        Sheet sheet{};
        std::vector<Landmarks> landmarks{}; ///< For each view.
        std::vector<UndefinedMark> undefinedMarks{};

        SheetInHand inHand() const { return {*views, spec, sheet}; }

        /// Of one that need not be on the sheet yet, as it would be drawn in its view.
        Ink inkOf(const Dimension& dimension) const;

        /// Null if the item is no dimension of this sheet.
        const SheetDimension* dimensionOf(const SheetItem& item) const;

        /// Around a view, the notes or a table. Empty for any other item, and for one that is gone.
        Box2 boxOf(const SheetItem& item) const;
    };

    explicit SheetEditor(Session& session);

    Session& session() const { return session_; }
    Task& task() { return task_; }

    /// The last that could be drawn; null if there is none.
    const std::shared_ptr<const Result>& result() const { return result_; }

    /// Whether that is the sheet as the document has it now.
    bool isCurrent() const;

    /// In the style of the building's sheet on show, and in the background.
    void addBuildingSet();

    /// Why the sheet cannot be drawn; empty if it can.
    const QString& failure() const { return failure_; }

    /// One step of undo, under this name.
    void edit(const QString& name, const std::function<void(SheetSpec&)>& change);

    /// The same for a change that only makes sense of the sheet as it is drawn. It does nothing while that
    /// lags behind the document.
    void editDrawn(const QString& name, const std::function<void(const Result&, SheetSpec&)>& change);

    /// Of one view. Automatic dimensions then find their places again.
    void editView(const QString& name, const std::string& view,
                  const std::function<void(SheetView&)>& change);

    /// An automatic one becomes the user's, unless nothing changes.
    void editDimension(const QString& name, const SheetItem& item,
                       const std::function<void(Dimension&)>& change);

    enum class Then { Select, Edit };
    void add(const Dimension& dimension, Then then = Then::Select);

    /// The name of the tool in hand.
    std::string_view tool() const { return tool_; }
    bool isSelecting() const { return tool_ == selectTool; }
    void take(std::string_view tool);

    const std::vector<SheetItem>& selection() const { return selection_; }
    bool isSelected(const SheetItem& item) const {
        return std::count(selection_.begin(), selection_.end(), item) > 0;
    }
    void select(std::vector<SheetItem> items);

signals:
    void changed();

    // For the canvas to do.
    void wordsWanted(const epura::SheetItem& item);
    void threadWanted(const epura::DrilledHole* hole, const epura::Vec2& place);
    void undefinedWanted(std::size_t number);

private:
    void follow();
    void draw(const ModelPtr& model, const SheetSpec& spec, const SheetContext& context);
    void settle(const ModelPtr& model, const SheetSpec& open, const SheetContext& context);
    void deliver(std::shared_ptr<const Result> result);

    Session& session_;
    std::shared_ptr<const Result> result_;
    std::optional<std::tuple<std::weak_ptr<const Model>, SheetSpec, SheetContext>> asked_;
    QString failure_;
    std::string_view tool_ = selectTool;
    std::vector<SheetItem> selection_;
    bool wantsWords_ = false; ///< Of the selected item, once it is drawn.
    Task task_;
};

/// What a dimension or a mark is called in the names of edits, as in "Move Balloon".
QString nounFor(const Dimension& dimension);

} // namespace epura
