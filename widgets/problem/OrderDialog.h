#pragma once

#include "widgets/document/DocumentSource.h"
#include "widgets/look/TypingDialog.h"

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace schedex {

/// Types a new own order, or renames, retypes, copies or deletes the one on show.
class OrderDialog : public TypingDialog
{
    Q_OBJECT

public:
    enum class Subject { NewOrder, OrderOnShow };

    OrderDialog(DocumentSource& source, Subject subject, QWidget* parent);

    void accept() override { keep(m_subject); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void keep(Subject subject);

    DocumentSource& m_source;
    Subject m_subject;
    QLineEdit* m_name;
    QPlainTextEdit* m_text;
    QLabel* m_complaint;
};

} // namespace schedex
