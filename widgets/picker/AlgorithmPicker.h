#pragma once

#include "widgets/picker/Assessment.h"

#include <QListWidget>

namespace schedex {

/// The user's own orders; the algorithms that apply, with their guarantee; those that do not, with the reason; and,
/// folded away, those for other objectives.
class AlgorithmPicker : public QListWidget
{
    Q_OBJECT

public:
    explicit AlgorithmPicker(QWidget* parent = nullptr);

    void setAssessments(const std::vector<Assessment>& assessments);
    void setOwnOrders(const std::vector<std::string>& names);
    /// `ownOrder`, unless it is empty, is chosen instead of the algorithm.
    void setChosen(const std::string& id, const std::string& ownOrder = {});
    /// Leaves the entries whose name, id, authors or idea hold every word.
    void search(const QString& words);
    /// Chooses the first entry that is left.
    void chooseFirst();
    /// Null if there is none.
    QListWidgetItem* itemFor(const std::string& id) const;

Q_SIGNALS:
    void chosen(const std::string& id);
    void ownOrderChosen(const std::string& name);
    void newOrderRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fill();
    void addOwnOrders();
    void addAlgorithms();
    void showChoice();
    void press(const QListWidgetItem* item);
    bool matches(const QString& text) const;

    std::vector<Assessment> m_assessments;
    std::vector<std::string> m_ownOrders;
    std::string m_chosen;
    std::string m_chosenOrder;
    QStringList m_words;
    bool m_unfolded = false;
};

} // namespace schedex
