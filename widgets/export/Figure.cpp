#include "widgets/export/Figure.h"

#include "widgets/canvas/QCustomPlot.h"
#include "widgets/export/OutputFile.h"
#include "widgets/export/VectorFormats.h"

#include <QFileInfo>
#include <QPdfWriter>

#include <cmath>

namespace schedex {
namespace {

constexpr int pixelsPerInch = 96;
constexpr double pngPixelRatio = 2;

bool writePdf(int count, const std::function<Figure(int)>& page, OutputFile& file, const ExportProgress& progress)
{
    QPdfWriter writer{&file};
    writer.setCreator("Schedex");
    writer.setResolution(pixelsPerInch);
    QCPPainter painter;
    for (int number = 0; number < count; ++number) {
        if (progress && !progress(number, count))
            return false;
        const Figure figure = page(number);
        writer.setPageLayout(
            {QPageSize{QSizeF{figure.size} / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch},
             QPageLayout::Portrait,
             {}});
        file.require(number == 0 ? painter.begin(&writer) : writer.newPage());
        painter.setMode(QCPPainter::pmVectorized);
        figure.paint(painter);
    }
    return true;
}

} // namespace

QImage imageOf(const Figure& figure, double pixelRatio)
{
    constexpr int mostPixels = 32'000;
    if (figure.size.height() > mostPixels)
        throw InputError{"the figure is too tall for an image; export it as SVG"};
    pixelRatio = std::min(pixelRatio, std::floor(1.0 * mostPixels / figure.size.height()));
    QImage image{figure.size * pixelRatio, QImage::Format_RGB32};
    image.setDevicePixelRatio(pixelRatio);
    QCPPainter painter{&image};
    figure.paint(painter);
    return image;
}

bool writePages(int count, const std::function<Figure(int)>& page, const QString& path, const ExportProgress& progress)
{
    OutputFile file{path};
    const bool complete = writePdf(count, page, file, progress);
    if (complete)
        file.finish();
    return complete;
}

void writeFigure(const Figure& figure, const QString& path)
{
    const QString ending = QFileInfo{path}.suffix().toLower();
    if (!QStringList{"png", "svg", "pdf", "tex", "tikz"}.contains(ending))
        throw InputError{path.toStdString(), "a figure's name must end in .png, .svg, .pdf, .tex or .tikz"};
    OutputFile file{path};
    if (ending == "png")
        file.require(imageOf(figure, pngPixelRatio).save(&file, "PNG"));
    else if (ending == "pdf")
        writePdf(1, [&](int) { return figure; }, file, {});
    else
        file.write((ending == "svg" ? svgOf(recorded(figure)) : tikzOf(recorded(figure), ending == "tex")).toUtf8());
    file.finish();
}

} // namespace schedex
