#include "app/window/Features.h"
#include "app/window/MainWindow.h"
#include "core/io/common/Files.h"
#include "core/io/json/InstanceJson.h"
#include "core/model/Errors.h"
#include "widgets/background/BackgroundTask.h"
#include "widgets/document/OwnOrders.h"
#include "widgets/look/NoticeBar.h"
#include "widgets/look/Words.h"

#include <QDataStream>
#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QStandardPaths>
#include <QTimer>
#include <QUuid>

namespace schedex {
namespace {

constexpr int delayMilliseconds = 500;

QDir recoveryFolder()
{
    const QDir folder{QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
    folder.mkpath(".");
    return folder;
}

/// A copy's lock is held for as long as a window looks after it, so one that can be taken was left by a crash.
std::shared_ptr<QLockFile> lockFor(const QString& path)
{
    auto lock = std::make_shared<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() ? lock : nullptr;
}

/// Beside each copy, where its document came from.
QString originPathOf(const QString& copy)
{
    return copy + ".origin";
}

void writeCopy(const QString& path, const Snapshot& snapshot, const Origin& origin)
{
    QByteArray bytes;
    QDataStream stream{&bytes, QIODevice::WriteOnly};
    stream << origin.path << origin.name << origin.fingerprint;
    writeFile(originPathOf(path).toStdString(), bytes.toStdString());
    writeFile(path.toStdString(), writeInstanceJson(fileToSave(snapshot)));
}

Origin originOfCopy(const QString& path)
{
    Origin origin{.unsaved = true};
    if (QFile file{originPathOf(path)}; file.open(QFile::ReadOnly)) {
        QDataStream stream{&file};
        stream >> origin.path >> origin.name >> origin.fingerprint;
    }
    if (origin.name.isEmpty())
        origin.name = MainWindow::tr("Recovered");
    return origin;
}

void removeCopy(const QString& path)
{
    QFile::remove(path);
    QFile::remove(originPathOf(path));
}

class Recovery : public QObject
{
public:
    explicit Recovery(MainWindow& window)
        : QObject(&window), m_window(window),
          m_path(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")),
          m_lock(lockFor(m_path))
    {
        setObjectName("recovery");
        m_delay.setSingleShot(true);
        connect(&m_delay, &QTimer::timeout, this, &Recovery::keepCopy);
        connect(&window.document(), &Document::statusChanged, this, [this] {
            m_wanted = m_window.document().isModified();
            if (!m_wanted)
                keepCopy();
            else if (!m_delay.isActive())
                m_delay.start(delayMilliseconds);
        });
        for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time))
            offer(copy);
    }

    ~Recovery() override
    {
        m_task.cancel();
        m_task.wait();
        if (!m_wanted)
            removeCopy(m_path);
    }

private:
    /// Writing and removing go through one task, so that they happen in order.
    void keepCopy()
    {
        m_delay.stop();
        m_task.queue([this, origin = m_window.document().origin(),
                      snapshot =
                          m_wanted ? m_window.document().snapshot() : nullptr](const BackgroundTask::Link& link) {
            try {
                if (snapshot)
                    writeCopy(m_path, *snapshot, origin);
                else
                    removeCopy(m_path);
            } catch (const std::exception& error) {
                link.post([this, cause = asSentence(error.what())] {
                    if (!std::exchange(m_warned, true))
                        m_window.notices().postError(
                            "recovery", MainWindow::tr("No safety copy of your changes can be kept. %1").arg(cause));
                });
            }
        });
    }

    void offer(const QFileInfo& copy)
    {
        const QString path = copy.filePath();
        const std::shared_ptr<QLockFile> lock = lockFor(path);
        if (!lock)
            return;
        const QString when = QLocale{}.toString(copy.lastModified(), QLocale::ShortFormat);
        m_window.notices().post(
            path,
            {MainWindow::tr("Schedex ended on %1 with work that was not saved: %2.").arg(when, originOfCopy(path).name),
             Tone::Accent,
             {{MainWindow::tr("Restore"), [this, path, lock] { restore(path, lock); }},
              {MainWindow::tr("Discard"), [path, lock] { removeCopy(path); }}}});
    }

    void restore(const QString& path, const std::shared_ptr<QLockFile>& lock)
    {
        try {
            InstanceFile file = readInstanceJson(readFile(path.toStdString()));
            MainWindow& target = m_window.document().isModified() ? *openNewWindow() : m_window;
            target.open(std::move(file), originOfCopy(path));
            // The copy becomes the window's own, so that there is no moment without one.
            auto* heir = static_cast<Recovery*>(target.findChild<QObject*>(objectName()));
            heir->m_task.queue([path, lock, own = heir->m_path](const BackgroundTask::Link&) {
                removeCopy(own);
                QFile::rename(originPathOf(path), originPathOf(own));
                QFile::rename(path, own);
            });
        } catch (const InputError& error) {
            m_window.notices().postError(
                path, MainWindow::tr("The copy %1 cannot be read. %2").arg(path, asSentence(error.what())));
        }
    }

    MainWindow& m_window;
    QString m_path;
    std::shared_ptr<QLockFile> m_lock;
    QTimer m_delay;
    bool m_wanted = false;
    bool m_warned = false;
    BackgroundTask m_task;
};

} // namespace

void installRecovery(MainWindow& window)
{
    new Recovery{window};
}

} // namespace schedex
