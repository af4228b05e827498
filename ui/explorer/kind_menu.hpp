#pragma once

#include "core/display/diagram.hpp"

#include <QToolButton>

namespace epura {

/// A button whose menu turns the kinds of a diagram on and off. It is remembered from one run to the next.
class KindMenu : public QToolButton {
    Q_OBJECT

public:
    /// `name` is its key among the preferences, and begins the names of its actions.
    KindMenu(const QString& name, const QString& text, const std::vector<Diagram::Kind>& kinds);

    Diagram::Kinds off() const;

    /// Greys these, since they make no difference now.
    void disable(const Diagram::Kinds& kinds);

signals:
    void changed();

private:
    void keep();

    std::map<Diagram::Kind, QAction*> actions_;
};

} // namespace epura
