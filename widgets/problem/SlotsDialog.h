#pragma once

#include "widgets/document/DocumentSource.h"
#include "widgets/look/TypingDialog.h"

class QLabel;
class QPlainTextEdit;

namespace schedex {

/// Edits the allowed completion times, a line per machine. It deletes itself when closed.
class SlotsDialog : public TypingDialog
{
    Q_OBJECT

public:
    SlotsDialog(DocumentSource& source, QWidget* parent);

    void accept() override;

private:
    DocumentSource& m_source;
    QPlainTextEdit* m_text;
    QLabel* m_complaint;
};

} // namespace schedex
