#include "widgets/export/Gif.h"

#include "widgets/export/OutputFile.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace schedex {
namespace {

/// The palette's last entry is transparent.
constexpr std::uint8_t unchanged = 255;

/// One palette for all frames lets each store only what differs from the one before.
class Palette
{
public:
    void learn(const QImage& image)
    {
        for (const QRgb pixel : pixelsOf(image))
            ++m_uses[pixel];
    }

    /// The most used colours, passing over near twins so that the rare ones are served too.
    void settle()
    {
        std::vector<std::pair<int, QRgb>> ranked;
        for (const auto& [colour, uses] : m_uses)
            ranked.emplace_back(uses, colour);
        std::sort(ranked.rbegin(), ranked.rend());
        for (const int apart : {400, 100, 12}) {
            for (std::size_t i = 0; i < ranked.size() && m_colours.size() < unchanged; ++i) {
                const bool isFlatArea = ranked[i].first > ranked.front().first / 2'000;
                if (m_colours.empty() ||
                    distance(m_colours[nearest(ranked[i].second)], ranked[i].second) > (isFlatArea ? 0 : apart))
                    m_colours.push_back(ranked[i].second);
            }
        }
        m_uses.clear();
    }

    std::array<GifColorType, 256> table() const
    {
        std::array<GifColorType, 256> entries{};
        std::ranges::transform(m_colours, entries.begin(), [](QRgb colour) {
            return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                                static_cast<GifByteType>(qBlue(colour))};
        });
        return entries;
    }

    std::vector<std::uint8_t> indexed(const QImage& image) const
    {
        std::unordered_map<QRgb, std::uint8_t> known;
        std::vector<std::uint8_t> indices;
        QRgb previous = 0;
        for (const QRgb pixel : pixelsOf(image)) {
            if (!indices.empty() && pixel == previous) {
                indices.push_back(indices.back());
                continue;
            }
            const auto [entry, isNew] = known.try_emplace(previous = pixel);
            if (isNew)
                entry->second = static_cast<std::uint8_t>(nearest(pixel));
            indices.push_back(entry->second);
        }
        return indices;
    }

private:
    static std::span<const QRgb> pixelsOf(const QImage& image)
    {
        return {reinterpret_cast<const QRgb*>(image.constBits()),
                static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb)};
    }

    static int distance(QRgb a, QRgb b)
    {
        const auto squared = [](int difference) { return difference * difference; };
        return squared(qRed(a) - qRed(b)) + squared(qGreen(a) - qGreen(b)) + squared(qBlue(a) - qBlue(b));
    }

    std::size_t nearest(QRgb colour) const
    {
        return static_cast<std::size_t>(
            std::ranges::min_element(m_colours, {}, [colour](QRgb entry) { return distance(entry, colour); }) -
            m_colours.begin());
    }

    std::unordered_map<QRgb, int> m_uses;
    std::vector<QRgb> m_colours;
};

/// An endless loop in which each frame holds only the rectangle that has changed.
class GifStream
{
public:
    GifStream(OutputFile& file, QSize size, const Palette& palette)
        : m_file(file), m_size(size), m_gif(EGifOpen(&file, writeBytes, nullptr), close)
    {
        m_file.require(m_gif != nullptr);
        std::array<GifColorType, 256> table = palette.table();
        const ColorMapObject colours{.ColorCount = table.size(), .BitsPerPixel = 8, .Colors = table.data()};
        EGifSetGifVersion(m_gif.get(), true);
        check(EGifPutScreenDesc(m_gif.get(), size.width(), size.height(), 8, 0, &colours));
        check(EGifPutExtensionLeader(m_gif.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(m_gif.get(), 11, "NETSCAPE2.0"));
        check(EGifPutExtensionBlock(m_gif.get(), 3, "\1\0\0"));
        check(EGifPutExtensionTrailer(m_gif.get()));
        m_shown.assign(static_cast<std::size_t>(size.width()) * size.height(), unchanged);
    }

    void add(std::vector<std::uint8_t> pixels, int centiseconds)
    {
        QRect changed;
        for (int at = 0; at < std::ssize(pixels); ++at) {
            if (std::exchange(m_shown[at], pixels[at]) == pixels[at])
                pixels[at] = unchanged;
            else
                changed |= QRect{at % m_size.width(), at / m_size.width(), 1, 1};
        }
        if (changed.isEmpty())
            changed = {0, 0, 1, 1};
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, unchanged};
        std::array<GifByteType, 4> bytes{};
        EGifGCBToExtension(&control, bytes.data());
        check(EGifPutExtension(m_gif.get(), GRAPHICS_EXT_FUNC_CODE, bytes.size(), bytes.data()));
        check(
            EGifPutImageDesc(m_gif.get(), changed.x(), changed.y(), changed.width(), changed.height(), false, nullptr));
        for (int y = changed.top(); y <= changed.bottom(); ++y)
            check(EGifPutLine(m_gif.get(), &pixels[y * m_size.width() + changed.x()], changed.width()));
    }

    void finish() { check(close(m_gif.release())); }

private:
    static int writeBytes(GifFileType* gif, const GifByteType* bytes, int count)
    {
        return static_cast<int>(
            static_cast<OutputFile*>(gif->UserData)->write(reinterpret_cast<const char*>(bytes), count));
    }
    static int close(GifFileType* gif) { return EGifCloseFile(gif, nullptr); }
    void check(int result) const { m_file.require(result == GIF_OK); }

    OutputFile& m_file;
    QSize m_size;
    std::unique_ptr<GifFileType, int (*)(GifFileType*)> m_gif;
    std::vector<std::uint8_t> m_shown;
};

} // namespace

bool writeGif(int count, const std::function<GifFrame(int)>& frame, const QString& path, const ExportProgress& progress)
{
    constexpr int samples = 12;
    OutputFile file{path};
    Palette palette;
    QSize size;
    for (int sample = 0; sample < samples; ++sample) {
        const QImage image = frame((count - 1) * sample / (samples - 1)).image;
        palette.learn(image);
        size = image.size();
    }
    palette.settle();

    GifStream gif{file, size, palette};
    for (int number = 0; number < count; ++number) {
        if (progress && !progress(number, count))
            return false;
        const GifFrame next = frame(number);
        gif.add(palette.indexed(next.image), next.centiseconds);
    }
    gif.finish();
    file.finish();
    return true;
}

} // namespace schedex
