#include "app/window/files/FileOpener.h"

#include "app/window/MainWindow.h"
#include "core/model/Text.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/import/ReadingProgress.h"
#include "widgets/look/NoticeBar.h"
#include "widgets/look/Words.h"

#include <QFileInfo>
#include <QLayout>

namespace schedex {
namespace {

const QString noticeKey = "file";

/// Pinned schedules and the lesson were about the old jobs; the rest of the problem stays.
InstanceFile withJobsOf(const Instance& table, const InstanceFile& old)
{
    InstanceFile file{table, {old.view.algorithm, old.view.options}, {}, old.unknownKeys};
    Instance& instance = file.instance;
    instance.title = old.lesson ? "" : old.instance.title;
    instance.integerTimes = old.instance.integerTimes;
    if (instance.machines <= old.instance.machines) {
        instance.machines = old.instance.machines;
        instance.slots = old.instance.slots;
    }
    return file;
}

} // namespace

QString FileOpener::Request::name() const
{
    return pasted ? tr("the pasted table") : QFileInfo{path}.fileName();
}

ReadAttempt FileOpener::Request::attempt() const
{
    return pasted ? attemptReading(*pasted, options) : attemptReadingFile(path.toStdString(), options);
}

FileOpener::FileOpener(MainWindow& window) : QObject(&window), m_window(window), m_progress(new ReadingProgress)
{
    window.notices().layout()->addWidget(m_progress);
    connect(m_progress, &ReadingProgress::stopRequested, this, &FileOpener::stop);
    // Whatever the user opens meanwhile must not be replaced when a slow file arrives.
    connect(&window.document(), &Document::replaced, this, &FileOpener::stop);
}

void FileOpener::openPath(const QString& path, const ReadOptions& options)
{
    if (m_dialog)
        m_dialog->reject();
    read({path, {}, options}, &FileOpener::conclude);
}

void FileOpener::pasteTable(const QString& text)
{
    Request request{{}, std::make_shared<const std::string>(text.toStdString())};
    if (!text.trimmed().startsWith('{'))
        request.options.objective = m_window.document().instance().objective;
    read(request, &FileOpener::concludePaste);
}

void FileOpener::read(const Request& request, Receiver receive)
{
    m_reading = true;
    m_progress->begin(request.name());
    m_task.start([this, request, receive](const BackgroundTask::Link& link) {
        Request watched = request;
        watched.options.stop = link.stopToken();
        watched.options.progress = [&](double share) { link.post([this, share] { m_progress->setShare(share); }); };
        link.post([this, request, receive, attempt = std::make_shared<ReadAttempt>(watched.attempt())] {
            m_reading = false;
            m_progress->end();
            (this->*receive)(request, *attempt);
        });
    });
}

void FileOpener::stop()
{
    if (!std::exchange(m_reading, false))
        return;
    m_task.cancel();
    m_progress->end();
}

void FileOpener::concludePaste(const Request& request, ReadAttempt& attempt)
{
    if (attempt.question != ImportQuestion::DueFactor)
        return conclude(request, attempt);
    read({{}, request.pasted}, &FileOpener::conclude);
}

void FileOpener::conclude(const Request& request, ReadAttempt& attempt)
{
    if (attempt.question || (attempt.result && attempt.result->instanceCount > 1 && !request.options.index))
        return preview(request, attempt);
    if (!attempt.result || take(request, *attempt.result))
        report(request, attempt);
}

void FileOpener::preview(const Request& request, ReadAttempt& attempt)
{
    if (m_dialog)
        return m_dialog->present(attempt);
    ImportDialog* dialog = m_dialog = new ImportDialog{request.name(), request.options, &m_window};
    const auto answered = [request, dialog] { return Request{request.path, request.pasted, dialog->options()}; };
    connect(dialog, &ImportDialog::optionsChanged, this, [this, answered] { read(answered(), &FileOpener::preview); });
    connect(dialog, &QDialog::finished, this, [this, answered](int outcome) {
        std::exchange(m_dialog, nullptr)->deleteLater();
        if (outcome != QDialog::Accepted)
            return stop();
        Request settled = answered();
        settled.options.index = settled.options.index.value_or(1);
        read(settled, &FileOpener::conclude);
    });
    dialog->present(attempt);
    dialog->open();
}

bool FileOpener::take(const Request& request, ReadResult& read)
{
    if (request.pasted) {
        m_window.document().edit(tr("Paste Table"), [&](Snapshot& snapshot) {
            snapshot = Snapshot{read.native ? read.file : withJobsOf(read.file.instance, snapshot.file)};
        });
        return true;
    }
    if (!m_window.open(std::move(read.file), {read.native ? request.path : QString{}, request.name()}))
        return false;
    Q_EMIT opened(request.path);
    return true;
}

void FileOpener::report(const Request& request, const ReadAttempt& attempt)
{
    Notice notice;
    if (attempt.result) {
        notice.text = qt(joined(attempt.result->notices, " "));
    } else {
        notice.text = tr("Could not read %1. %2").arg(request.name(), asSentence(attempt.problem));
        notice.tone = Tone::Bad;
    }
    if (!attempt.preview.columns.empty() || attempt.preview.sheets.size() > 1)
        notice.buttons.push_back({tr("Import Settings…"), [this, request] { read(request, &FileOpener::preview); }});
    if (notice.text.isEmpty())
        m_window.notices().withdraw(noticeKey);
    else
        m_window.notices().post(noticeKey, notice);
}

} // namespace schedex
