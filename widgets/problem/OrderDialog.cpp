#include "widgets/problem/OrderDialog.h"

#include "core/lab/TypedOrder.h"
#include "core/model/Errors.h"
#include "widgets/document/OwnOrders.h"
#include "widgets/look/Controls.h"
#include "widgets/look/Words.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include <algorithm>

namespace schedex {

OrderDialog::OrderDialog(DocumentSource& source, Subject subject, QWidget* parent)
    : TypingDialog(tr("Your Order"), parent), m_source(source), m_subject(subject), m_name(new QLineEdit),
      m_text(new QPlainTextEdit), m_complaint(plainLabel({}, "bad"))
{
    const Snapshot& snapshot = *source.snapshot();
    const Instance& instance = snapshot.instance();
    Order example = allJobs(instance);
    example.resize(std::min<std::size_t>(example.size(), 3));
    std::ranges::reverse(example);
    QString help =
        tr("The jobs in the order in which they run, such as %1 …").arg(qt(ordersAsTyped({example}, instance)));
    if (instance.machines > 1)
        help += tr(" Give a line for each machine, or one list, from which a free machine takes the next job.");
    QLabel* explanation = plainLabel(help);
    explanation->setWordWrap(true);
    m_complaint->setWordWrap(true);
    m_name->setAccessibleName(tr("Name"));
    m_name->setPlaceholderText(tr("My order"));
    m_text->setAccessibleName(tr("Order of the jobs"));
    m_text->setTabChangesFocus(true);
    m_text->installEventFilter(this);

    QDialogButtonBox* buttons = makeButtons();
    if (subject == Subject::OrderOnShow) {
        m_name->setText(qt(snapshot.file.view.ownOrder));
        m_text->setPlainText(qt(ordersAsTyped(ownOrders(snapshot), instance)));
        connect(buttons->addButton(tr("Delete"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this, [this] {
            m_source.edit(tr("Delete Order"), [](Snapshot& edited) {
                if (const int place = placeOfOwnOrder(edited); place >= 0)
                    edited.unpin(place);
            });
            QDialog::accept();
        });
        connect(buttons->addButton(tr("Keep as Another"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
                [this] { keep(Subject::NewOrder); });
    }
    setLayout(column({explanation, {m_text, 1}, row({plainLabel(tr("Name")), m_name}), m_complaint, buttons},
                     {12, 12, 12, 12}, 8));
    resize(460, 250);
    m_text->setFocus();
}

bool OrderDialog::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool confirms = (key == Qt::Key_Return || key == Qt::Key_Enter) && m_source.instance().machines == 1;
    if (confirms)
        accept();
    return confirms;
}

void OrderDialog::keep(Subject subject)
{
    try {
        const Orders orders = parseOrders(m_text->toPlainText().toStdString(), m_source.instance());
        const QString typedName = m_name->text().simplified();
        const std::string name = (typedName.isEmpty() ? m_name->placeholderText() : typedName).toStdString();
        m_source.edit(tr("Type Order"), [&](Snapshot& snapshot) {
            const int old = subject == Subject::OrderOnShow ? placeOfOwnOrder(snapshot) : -1;
            if (old < 0)
                showOwnOrder(snapshot, snapshot.pin({.name = name, .isOwnOrder = true}));
            else if (name != snapshot.file.view.ownOrder)
                showOwnOrder(snapshot, snapshot.file.view.pinned[old].name = snapshot.freePinName(name));
            arrangeByHand(snapshot, orders);
        });
        QDialog::accept();
    } catch (const InputError& error) {
        m_complaint->setText(qt(error.cause()) + '.');
    }
}

} // namespace schedex
