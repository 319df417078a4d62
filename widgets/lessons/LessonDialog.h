#pragma once

#include "widgets/document/DocumentSource.h"
#include "widgets/look/TypingDialog.h"

class QLineEdit;
class QPlainTextEdit;

namespace schedex {

/// Edits the title, the text and the things to try that are saved with the table. It deletes itself when closed.
class LessonDialog : public TypingDialog
{
    Q_OBJECT

public:
    LessonDialog(DocumentSource& source, QWidget* parent);

    void accept() override;

private:
    DocumentSource& m_source;
    QLineEdit* m_title;
    QPlainTextEdit* m_text;
    QPlainTextEdit* m_things;
};

} // namespace schedex
