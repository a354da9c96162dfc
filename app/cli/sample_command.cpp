#include "app/cli/arguments.h"
#include "core/image/convert.h"
#include "core/image/sample.h"
#include "core/io/file.h"
#include "core/io/image_file.h"

namespace weft::cli {
namespace {

int run(const Arguments& arguments, const Job& job)
{
    const std::filesystem::path output = arguments.outputFile("output", {".png"});
    const int side = arguments.integer("size", 1, kMaxImageSide).value_or(1024);
    const std::vector<std::uint8_t> png = serialisePng(compactImage(drawSampleTexture(side), Channels::Rgb));
    job.check();
    writeFile(output, png);
    return 0;
}

} // namespace

Command sampleCommand()
{
    return {
        "sample",
        "Draw Weft's sample texture, to try the other commands on.",
        {},
        {outputOption("OUT.png", "The image to write."), {"size", "N", "Its width and height. The default is 1024."}},
        {{"A woven cloth that tiles", "weft sample -o cloth.png"}},
        run};
}

} // namespace weft::cli
