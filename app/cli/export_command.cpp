#include "app/cli/report.h"
#include "app/cli/request_options.h"
#include "app/export/export.h"

namespace weft::cli {
namespace {

int run(const Arguments& arguments, const Job& job)
{
    const std::filesystem::path& input = arguments.operands().front();
    const std::filesystem::path folder = arguments.outputFile("output");
    const ExportTarget target = arguments.parsed("target", parseName<ExportTarget>).value_or(ExportTarget::Glsl);
    const PackedTexture texture = readPackedFile(input);
    job.check();
    const std::vector<std::filesystem::path> files =
        exportTexture(texture, toUtf8(input.stem()), target, folder, input);

    if (arguments.has("json")) {
        QJsonArray names;
        for (const std::filesystem::path& file : files) {
            names << json(toUtf8(file));
        }
        QJsonObject report = textureFields(texture);
        report["target"] = json(nameOf(target));
        report["files"] = names;
        printJson(report);
    } else {
        for (const std::filesystem::path& file : files) {
            printLine(toUtf8(file));
        }
    }
    return 0;
}

} // namespace

Command exportCommand()
{
    return {
        "export",
        "Write a .weft file's payload, its decoder and a README with the steps for an engine.",
        {"FILE"},
        {outputOption("DIR", "The folder to write into. Textures may share one; the README and the manifest then "
                             "describe the last."),
         {"target", "glsl|hlsl|vulkan|webgl",
          "OpenGL (the default); Direct3D, Unity and Unreal; Vulkan; or WebGL2 and three.js.", namesOf<ExportTarget>()},
         jsonOption()},
        {{"For OpenGL, with a small program that draws it", "weft export brick.weft --target glsl -o brick"},
         {"A page that opens from disk, and a three.js helper", "weft export brick.weft --target webgl -o web"}},
        run};
}

} // namespace weft::cli
