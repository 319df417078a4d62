#include "widgets/background/BackgroundTask.h"

#include "widgets/look/Words.h"

#include <QCoreApplication>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <vector>

namespace schedex {

/// All that passes between the threads does so under this mutex, where the thread sanitizer can follow it.
struct BackgroundTask::State {
    std::mutex mutex;
    std::condition_variable becameIdle;
    QObject* receiver = nullptr;
    /// Cancelling raises it, which silences the links made before.
    int generation = 0;
    bool busy = false;
    std::function<void()> waiting;
    std::deque<std::function<void()>> deliveries;

    void workUntilIdle()
    {
        std::unique_lock lock{mutex};
        while (std::function<void()> work = std::exchange(waiting, nullptr)) {
            lock.unlock();
            std::exchange(work, nullptr)();
            lock.lock();
        }
        busy = false;
        becameIdle.notify_all();
    }
};

namespace {

/// A thread belongs to the application, so that deleting a task does not wait for it and quitting does.
class Threads : public QObject
{
public:
    static void start(std::function<void()> run)
    {
        if (!s_instance)
            s_instance = new Threads;
        std::erase_if(s_instance->m_threads, [](const Entry& entry) { return entry.ended->load(); });
        auto ended = std::make_shared<std::atomic<bool>>(false);
        s_instance->m_threads.push_back({ended, std::jthread{[ended, run = std::move(run)] {
                                             run();
                                             *ended = true;
                                         }}});
    }

    ~Threads() override { s_instance = nullptr; }

private:
    struct Entry {
        std::shared_ptr<std::atomic<bool>> ended;
        std::jthread thread;
    };

    Threads() : QObject(QCoreApplication::instance()) {}

    static inline Threads* s_instance = nullptr;
    std::vector<Entry> m_threads;
};

} // namespace

void BackgroundTask::Link::post(std::function<void()> delivery) const
{
    const std::scoped_lock lock{m_state->mutex};
    if (m_generation != m_state->generation)
        return;
    m_state->deliveries.push_back(std::move(delivery));
    QCoreApplication::postEvent(m_state->receiver, new QEvent{QEvent::User});
}

BackgroundTask::BackgroundTask(QObject* parent) : QObject(parent), m_state(std::make_shared<State>())
{
    m_state->receiver = this;
}

BackgroundTask::~BackgroundTask()
{
    cancel();
}

void BackgroundTask::start(Work work, Failed failed)
{
    cancel();
    queue(std::move(work), std::move(failed));
}

void BackgroundTask::queue(Work work, Failed failed)
{
    if (m_stop.stop_requested())
        m_stop = {};
    const std::scoped_lock lock{m_state->mutex};
    Link link;
    link.m_state = m_state;
    link.m_stop = m_stop.get_token();
    link.m_generation = m_state->generation;
    m_state->waiting = [link, work = std::move(work), failed = std::move(failed)] {
        try {
            work(link);
        } catch (const std::exception& error) {
            if (failed)
                link.post([failed, message = std::string{error.what()}] { failed(qt(message)); });
        }
    };
    if (!std::exchange(m_state->busy, true))
        Threads::start([state = m_state] { state->workUntilIdle(); });
}

void BackgroundTask::requestStop()
{
    m_stop.request_stop();
}

void BackgroundTask::cancel()
{
    requestStop();
    const std::scoped_lock lock{m_state->mutex};
    ++m_state->generation;
    m_state->waiting = nullptr;
    m_state->deliveries.clear();
}

void BackgroundTask::wait()
{
    std::unique_lock lock{m_state->mutex};
    m_state->becameIdle.wait(lock, [this] { return !m_state->busy; });
}

void BackgroundTask::customEvent(QEvent* /*event*/)
{
    std::unique_lock lock{m_state->mutex};
    if (m_state->deliveries.empty())
        return;
    const std::function<void()> delivery = std::move(m_state->deliveries.front());
    m_state->deliveries.pop_front();
    lock.unlock();
    delivery();
}

} // namespace schedex
