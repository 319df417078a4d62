#pragma once

#include <QIcon>

namespace schedex {

enum class Symbol {
    First,
    Previous,
    Play,
    Pause,
    Next,
    Last,
    Stop,
    Add,
    Duplicate,
    Remove,
    Sweep,
    Pin,
    Fit,
    Close,
    Present,
    Table,
    Rows,
    Question
};

/// Drawn in the theme's colours at whatever size it is shown.
QIcon icon(Symbol symbol);

} // namespace schedex
