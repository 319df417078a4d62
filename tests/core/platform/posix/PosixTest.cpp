#include "core/platform/Interruption.h"
#include "core/platform/Process.h"
#include "tests/core/platform/SavedFile.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>

namespace schedex {
namespace {

namespace fs = std::filesystem;

/// Makes writing fail part of the way, as on a full disk.
class FileSizeLimit
{
public:
    explicit FileSizeLimit(rlim_t bytes) : m_handler(std::signal(SIGXFSZ, SIG_IGN))
    {
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit limit{bytes, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit()
    {
        setrlimit(RLIMIT_FSIZE, &m_before);
        std::signal(SIGXFSZ, m_handler);
    }

private:
    void (*m_handler)(int);
    rlimit m_before{};
};

TEST_F(SavedFile, StaysWholeIfTheDiskIsFull)
{
    const auto writeTooMuch = [&] {
        const FileSizeLimit limit{100};
        saveAtomically(path, std::string(1000, 'x'));
    };
    EXPECT_THROW(writeTooMuch(), std::system_error);
    EXPECT_EQ(contentOf(path), "old");
    EXPECT_EQ(fileCount(), 1);
}

TEST_F(SavedFile, KeepsLinksAndPermissions)
{
    const fs::perms secret = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(path, secret);
    fs::create_symlink("jobs.json", folder.path("link"));
    saveAtomically(folder.path("link"), "new");
    EXPECT_TRUE(fs::is_symlink(folder.path("link")));
    EXPECT_EQ(contentOf(path), "new");
    EXPECT_EQ(fs::status(path).permissions(), secret);
}

TEST_F(SavedFile, MayBeAPipe)
{
    const std::string pipe = folder.path("pipe");
    ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
    const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
    saveAtomically(pipe, "new");
    std::array<char, 8> bytes{};
    EXPECT_EQ(read(reader, bytes.data(), bytes.size()), 3);
    close(reader);
    EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST(Interruption, NotesTheFirstSignalAndLetsTheSecondThrough)
{
    const auto before = std::signal(SIGINT, SIG_IGN);
    {
        const Interruption interruption;
        EXPECT_FALSE(interruption.happened());
        std::raise(SIGINT);
        EXPECT_TRUE(interruption.happened());
        EXPECT_EQ(std::signal(SIGINT, SIG_DFL), SIG_DFL);
    }
    EXPECT_EQ(std::signal(SIGINT, before), SIG_IGN);
}

TEST(Process, PassesArgumentsOnWithoutTheProgramsName)
{
    std::string program = "schedex";
    std::string file = "Aufträge.csv";
    std::array<char*, 3> arguments{program.data(), file.data(), nullptr};
    EXPECT_EQ(utf8Arguments(2, arguments.data()), std::vector{file});
}

} // namespace
} // namespace schedex
