#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace schedex {

class FileOpener;
class MainWindow;

/// Notices when another program or window changes the document's file. It reads the file again if nothing is unsaved,
/// and otherwise asks.
class DiskWatch : public QObject
{
    Q_OBJECT

public:
    DiskWatch(MainWindow& window, FileOpener& opener);

    /// Whether saving would overwrite something that the user has not seen.
    bool hasUnseenChange() const;
    /// Looks now, without waiting for the system to tell. Returns whether the file is being read again.
    bool check();

private:
    void follow();

    MainWindow& m_window;
    FileOpener& m_opener;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
    /// The state of the file that was last acted on, so that one which cannot be read is tried once.
    QByteArray m_handled;
};

} // namespace schedex
