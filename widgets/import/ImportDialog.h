#pragma once

#include "core/io/Reading.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace schedex {

class NoticeBar;
class PreviewTable;
class ReadOptionsForm;

/// Shows how a file is being read, and lets the user settle what it leaves open. It reads nothing itself: its owner
/// answers each change of the options with a new attempt.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(const QString& name, const ReadOptions& options, QWidget* parent);

    const ReadOptions& options() const;
    void present(const ReadAttempt& attempt);
    /// What the dialog asks or complains of, or else how many jobs are ready.
    QString status() const;

Q_SIGNALS:
    void optionsChanged();

private:
    static QString requestFor(ImportQuestion question);
    void showStatus(const ReadAttempt& attempt);
    void arrangeFocus(const ReadAttempt& attempt);

    NoticeBar* m_status;
    ReadOptionsForm* m_form;
    PreviewTable* m_table;
    QLabel* m_notices;
    QPushButton* m_open = nullptr;
    bool m_presented = false;
};

} // namespace schedex
