#pragma once

#include "core/sheet/dimensions/snaps.hpp"
#include "core/sheet/sheet.hpp"
#include "ui/session/session.hpp"

namespace epura {

/// Keeps the document's active sheet drawn, in the background, while its workspace is on show.
class SheetEditor : public QObject {
    Q_OBJECT

public:
    struct Result {
        ModelPtr model;
        SheetSpec spec;
        std::shared_ptr<const SheetViews> views;
        Sheet sheet;
        std::vector<std::vector<Snap>> snaps; ///< For each view.
        std::vector<UndefinedMark> undefinedMarks{};
    };

    explicit SheetEditor(Session& session);

    Session& session() const { return session_; }
    Task& task() { return task_; }

    /// The last that could be drawn; null if there is none.
    const std::shared_ptr<const Result>& result() const { return result_; }

    /// Whether that is the sheet as the document has it now.
    bool isCurrent() const;

    /// Why the sheet cannot be drawn; empty if it can.
    const QString& failure() const { return failure_; }

    void edit(const std::function<void(SheetSpec&)>& change);

    /// The name of the tool in hand.
    std::string_view tool() const { return tool_; }
    bool isSelecting() const { return tool_ == selectTool; }
    void take(std::string_view tool);

    /// The place of the selected dimension among the result's.
    std::optional<std::size_t> selected() const { return selected_; }
    void select(std::optional<std::size_t> dimension);

    void editSelected(const std::function<void(Dimension&)>& change);
    void deleteSelected();

    /// And selects it.
    void add(const Dimension& dimension);

signals:
    void changed();

private:
    void follow();
    void settle(const ModelPtr& model, const SheetSpec& open, const SheetContext& context);
    void deliver(std::shared_ptr<const Result> result);

    Session& session_;
    std::shared_ptr<const Result> result_;
    std::optional<std::tuple<std::weak_ptr<const Model>, SheetSpec, SheetContext>> asked_;
    QString failure_;
    std::string_view tool_ = selectTool;
    std::optional<std::size_t> selected_;
    std::optional<std::size_t> selectedOwn_; ///< Its place in the spec, which outlasts a result.
    Task task_;
};

} // namespace epura
