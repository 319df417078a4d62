#pragma once

#include "core/io/Reading.h"

#include <QTableWidget>

class QComboBox;

namespace schedex {

/// The first jobs of a file, with a chooser above each column for what it holds.
class PreviewTable : public QTableWidget
{
    Q_OBJECT

public:
    PreviewTable();

    void present(const ImportPreview& preview);
    /// As in ReadOptions::columns.
    std::vector<std::string> roles() const;
    /// From left to right.
    const std::vector<QComboBox*>& choosers() const { return m_choosers; }

Q_SIGNALS:
    void rolesChosen();

private:
    QComboBox* makeChooser();

    std::vector<QComboBox*> m_choosers;
};

} // namespace schedex
