#pragma once

#include "widgets/document/Snapshot.h"

#include <QObject>

namespace schedex {

/// The rows that an edit touched: `removed` rows from `first` became `inserted` rows.
struct RowChange {
    int first = 0;
    int removed = 0;
    int inserted = 0;
};

/// The document as widgets see it: they read its snapshot, and ask for edits.
class DocumentSource : public QObject
{
    Q_OBJECT

public:
    using Edit = std::function<void(Snapshot&)>;

    using QObject::QObject;

    virtual const SnapshotPtr& snapshot() const = 0;
    const Instance& instance() const { return snapshot()->instance(); }

    /// One undo step with this name. Edits in a row with the same non-empty `mergeKey` become one step.
    virtual void edit(const QString& name, const Edit& change, const QString& mergeKey = {}) = 0;

    /// Shows a change to the snapshot as it was when the gesture began, without an undo step yet.
    virtual void preview(const Edit& change) = 0;
    virtual void commitPreview(const QString& name) = 0;
    virtual void cancelPreview() = 0;
    virtual bool isPreviewing() const = 0;

Q_SIGNALS:
    void changed(const schedex::RowChange& rows);
    /// Another file is now open. `changed` follows.
    void replaced();
};

} // namespace schedex
