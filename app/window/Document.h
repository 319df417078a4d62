#pragma once

#include "widgets/document/DocumentSource.h"

#include <QUndoStack>

namespace schedex {

/// Where a document came from.
struct Origin {
    /// The Schedex file that Save writes to. Empty for anything else, so that an import is never overwritten.
    QString path;
    /// For the title bar, and the name that Save As suggests.
    QString name;
    /// It exists nowhere else.
    bool unsaved = false;
    /// Of the file at `path` when it was last read or written.
    QByteArray fingerprint;
};

/// Owns the open file and its undo stack. Every state is an immutable snapshot, so background runs need no locks.
class Document : public DocumentSource
{
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const SnapshotPtr& snapshot() const override { return m_snapshot; }
    void edit(const QString& name, const Edit& change, const QString& mergeKey = {}) override;
    void preview(const Edit& change) override;
    void commitPreview(const QString& name) override;
    void cancelPreview() override;
    bool isPreviewing() const override { return m_previewBase != nullptr; }

    /// Starts afresh: opening is not an undo step.
    void replace(InstanceFile file, Origin origin);
    /// Writes the file, with the step that the player stands at. Throws InputError, and then changes nothing.
    void saveAs(const QString& path, std::optional<int> step = {});

    /// The user knows that the file has changed or is gone, and keeps what is in the window.
    void noteFileOnDisk(const QByteArray& fingerprint);

    const Origin& origin() const { return m_origin; }
    /// Choosing an algorithm can be undone, but is not work that could be lost.
    bool isModified() const { return m_origin.unsaved || m_content != m_savedContent; }
    QUndoStack& undoStack() { return m_undo; }

Q_SIGNALS:
    /// The origin, or whether it is modified, may have changed.
    void statusChanged();

private:
    class Command;

    /// A state that a later one is recorded against.
    struct Base {
        SnapshotPtr snapshot;
        int content = 0;
    };

    void show(SnapshotPtr snapshot);
    void record(const QString& name, const Base& base, bool merges);

    SnapshotPtr m_snapshot = std::make_shared<const Snapshot>();
    SnapshotPtr m_previewBase;
    QUndoStack m_undo;
    Origin m_origin;
    QString m_mergeKey;
    Base m_mergeBase;
    /// Numbers the versions of what counts as work.
    int m_content = 0;
    int m_savedContent = 0;
    int m_lastContent = 0;
};

} // namespace schedex
