#pragma once

#include "core/model/Schedule.h"

#include <QObject>

namespace schedex {

/// The hovered and the selected jobs, which every view marks.
class JobFocus : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    JobId hovered() const { return m_hovered; }
    /// Ascending.
    const Order& selected() const { return m_selected; }
    bool isSelected(JobId job) const;
    bool isMarked(JobId job) const { return job != noJob && (job == m_hovered || isSelected(job)); }

    void hover(JobId job);
    void select(Order jobs);
    void toggle(JobId job);

Q_SIGNALS:
    void hoverChanged();
    void selectionChanged();

private:
    JobId m_hovered = noJob;
    Order m_selected;
};

} // namespace schedex
