#include "app/window/files/DiskWatch.h"

#include "app/window/Fingerprint.h"
#include "app/window/MainWindow.h"
#include "app/window/explore/ExploreTab.h"
#include "app/window/files/FileOpener.h"
#include "widgets/job_table/JobTable.h"
#include "widgets/job_table/JobTableView.h"
#include "widgets/look/NoticeBar.h"

#include <QApplication>

namespace schedex {
namespace {

/// A program may write a file in several goes.
constexpr int settlingMilliseconds = 200;
const QString diskNotice = "disk";

} // namespace

DiskWatch::DiskWatch(MainWindow& window, FileOpener& opener) : QObject(&window), m_window(window), m_opener(opener)
{
    m_settling.setSingleShot(true);
    m_settling.setInterval(settlingMilliseconds);
    connect(&m_settling, &QTimer::timeout, this, &DiskWatch::check);
    for (const auto changed : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged})
        connect(&m_watcher, changed, &m_settling, qOverload<>(&QTimer::start));
    connect(&window.document(), &Document::statusChanged, this, &DiskWatch::follow);
}

void DiskWatch::follow()
{
    const Origin& origin = m_window.document().origin();
    if (!m_window.document().isModified() || origin.fingerprint == m_handled) {
        m_window.notices().withdraw(diskNotice);
        m_handled = origin.fingerprint;
    }
    // Saving by renaming ends the watch on the file itself, so its folder is watched too.
    const QStringList watched = m_watcher.files() + m_watcher.directories();
    const QStringList wanted =
        origin.path.isEmpty() ? QStringList{} : QStringList{origin.path, QFileInfo{origin.path}.absolutePath()};
    if (watched == wanted)
        return;
    if (!watched.isEmpty())
        m_watcher.removePaths(watched);
    for (const QString& path : wanted) {
        if (QFileInfo::exists(path))
            m_watcher.addPath(path);
    }
}

bool DiskWatch::hasUnseenChange() const
{
    const Origin& origin = m_window.document().origin();
    const QByteArray now = origin.path.isEmpty() ? QByteArray{} : fingerprintOfFile(origin.path);
    return !now.isEmpty() && now != origin.fingerprint;
}

bool DiskWatch::check()
{
    Document& document = m_window.document();
    const Origin origin = document.origin();
    if (origin.path.isEmpty())
        return false;
    const QByteArray now = fingerprintOfFile(origin.path);
    const QByteArray handled = m_handled;
    follow();
    if (now == origin.fingerprint)
        return false;
    m_handled = now;
    if (now == handled)
        return false;
    if (now.isEmpty()) {
        document.noteFileOnDisk(now);
        m_window.notices().post("file", {tr("%1 is no longer on disk. Save keeps the table.").arg(origin.name)});
        return false;
    }
    const bool isBusy = document.isPreviewing() || m_window.explore().table().view().isBeingTypedIn() ||
                        QApplication::activeModalWidget();
    if (!document.isModified() && !isBusy) {
        m_opener.reload();
        return true;
    }
    m_window.notices().post(
        diskNotice, {tr("Another program or window has changed %1, and you have changes of your own.").arg(origin.name),
                     Tone::Bad,
                     {{tr("Reload and Lose Mine"), [this] { m_opener.reload(); }},
                      {tr("Keep Mine"), [&document, now] { document.noteFileOnDisk(now); }}}});
    return false;
}

} // namespace schedex
