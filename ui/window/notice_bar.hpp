#pragma once

#include "ui/session/sheet_editor.hpp"
#include "ui/widgets/message_bar.hpp"

namespace epura {

/// Says what no longer fits the model, such as a section that misses it, for as long as that is so.
class NoticeBar : public MessageBar {
    Q_OBJECT

public:
    explicit NoticeBar(SheetEditor& editor);

private:
    QStringList notices() const;
    void refresh();

    SheetEditor& editor_;
    /// The panes' section when the model was last read. One that the user drags off the model needs no
    /// notice.
    std::optional<Section> sectionAtOpening_;
    QStringList shown_; ///< Once dismissed, the same notices do not come back.
};

} // namespace epura
