#include "app/cli/json_report.h"
#include "app/cli/recipe_options.h"
#include "app/cli/report.h"
#include "app/cli/request_options.h"
#include "core/codec/registry.h"
#include "core/container/slices.h"
#include "core/io/file.h"
#include "core/pipeline/compressor.h"

#include <chrono>

namespace weft::cli {
namespace {

struct EncodeReport {
    /// Best first.
    std::vector<Result> results;
    std::optional<AngularError> angularError;
    double seconds = 0;
};

Json asJson(const EncodeReport& encoded)
{
    const Result& best = encoded.results.front();
    Json report = textureJson(best.texture);
    addErrorFields(report, best.levels.front(), encoded.angularError);
    report["quality"] = best.quality();
    report["distance"] = best.distance;
    if (best.rmsStops) {
        report["rms_stops"] = *best.rmsStops;
    }
    report["meets_aim"] = best.meetsAim;
    report["seconds"] = encoded.seconds;
    Json levels = Json::array();
    for (const Distortion& distortion : best.levels) {
        const Size size = best.texture.info().size.atLevel(static_cast<int>(levels.size()));
        Json level{{"width", size.width}, {"height", size.height}};
        addErrorFields(level, distortion, std::nullopt);
        levels.push_back(level);
    }
    report["mips"] = levels;
    Json candidates = Json::array();
    for (const Result& result : encoded.results) {
        candidates.push_back({{"codec", result.texture.codecName()},
                              {"bytes", result.texture.byteCount()},
                              {"bpp", result.texture.bitsPerTexel()},
                              {"psnr", psnrJson(result.psnr())},
                              {"fetches_per_sample", result.fetchesPerSample},
                              {"meets_target", result.meetsTarget},
                              {"dropped", result.dropped},
                              {"quality", result.quality()},
                              {"distance", result.distance}});
    }
    report["candidates"] = candidates;
    return report;
}

std::string remarkOn(const Result& result)
{
    if (result.dropped) {
        return "stopped at the winner's size";
    }
    return result.meetsTarget ? "" : "misses the target";
}

void print(const EncodeReport& encoded)
{
    const Result& best = encoded.results.front();
    const Distortion& top = best.levels.front();
    Table rows = textureRows(best.texture);
    rows.push_back({"Quality", describeQuality(best.distance)});
    if (best.rmsStops) {
        rows.push_back({"Error in stops", "RMS " + fixed(*best.rmsStops, 4)});
    }
    rows.push_back({"PSNR", describePsnr(top.psnr())});
    rows.push_back({"Error", "RMS " + fixed(top.rms(), 2) + ", at most " + describeError(top.maxError())});
    if (const auto& angle = encoded.angularError) {
        rows.push_back({"Angle", "mean " + fixed(angle->mean, 2) + " degrees, at most " + fixed(angle->max, 1)});
    }
    if (best.levels.size() > 1) {
        std::vector<std::string> figures;
        for (const Distortion& level : std::span(best.levels).subspan(1)) {
            figures.push_back(std::isinf(level.psnr()) ? "exact" : fixed(level.psnr(), 1));
        }
        rows.push_back({"PSNR of mips", commaList(figures)});
    }
    rows.push_back({"Time", fixed(encoded.seconds, 2) + " s"});
    printTable(rows, 2);

    if (encoded.results.size() > 1) {
        Table others{{"Also tried", "bpp", "Quality", "PSNR", "Fetches"}};
        for (const Result& result : std::span(encoded.results).subspan(1)) {
            others.push_back({std::string(result.texture.codecName()), fixed(result.texture.bitsPerTexel(), 3),
                              std::string(nameOf(result.quality())), describePsnr(result.psnr()),
                              fixed(result.fetchesPerSample, 1), remarkOn(result)});
        }
        printLine();
        printTable(others);
    }
}

AngularError angularErrorOf(const Result& result, const Job& job)
{
    AngularError total;
    const int slices = result.texture.info().slices();
    for (int slice = 0; slice < slices; ++slice) {
        const AngularError own = measureAngularError(result.sliceSources.at(slice)->level(0),
                                                     decodeLevel(sliceOf(result.texture, slice), 0, job), job);
        total = {total.mean + own.mean / slices, std::max(total.max, own.max)};
    }
    return total;
}

std::vector<Text> notesOnUnusedOptions(const Arguments& arguments, const Target& target)
{
    using enum Target::Measure;
    std::vector<Text> notes;
    if (arguments.has("tune") && target.measure != Bpp) {
        notes.push_back(text("--tune has no effect without --bpp"));
    }
    if (arguments.has("importance") && target.measure != None && target.measure != Bpp && target.measure != Quality) {
        notes.push_back(text("--importance has no effect under --psnr, --max-error or --lossless"));
    }
    return notes;
}

int run(const Arguments& arguments, const Job& job)
{
    const std::filesystem::path output = arguments.outputFile("output", {".weft", ".dds", ".ktx2"});
    const TextureRecipe recipe = recipeFromArguments(arguments, {.container = containerForPath(output).value()});
    for (const std::filesystem::path& input : recipe.files()) {
        refuseOverwritingInput(input, output);
    }

    const auto start = std::chrono::steady_clock::now();
    PreparedTexture prepared = openAndNote(recipe, job);
    const Request& request = prepared.request;
    EncodeReport encoded;
    try {
        encoded.results = Compressor(std::move(prepared.images), Reuse::No).rank(request, job);
    } catch (const Error& error) {
        throw error.inFile(recipe.source);
    }
    const Result& best = encoded.results.front();
    if (!best.meetsTarget) {
        throw Error(Failure::Target, describeMiss(request, best)).inFile(recipe.source);
    }
    if (request.texture.kind == Kind::Normal) {
        encoded.angularError = angularErrorOf(best, job);
    }
    printNotes({}, notesOnUnusedOptions(arguments, request.target));
    printNotes(recipe.extraSources.empty() ? recipe.source : "", best.notes);
    if (!best.meetsAim && request.container == Container::Dds && request.codecs.empty() && request.platforms.empty() &&
        !request.legacyDds && request.texture.kind != Kind::Hdr) {
        printNotes({}, {text("bc7 may come nearer; --quality or --for lets Weft choose it")});
    }
    job.check();
    writePackedFile(output, best.texture, containerOptionsFor(request));
    encoded.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

    if (arguments.has("json")) {
        printReport(asJson(encoded));
    } else {
        printLine(toUtf8(output));
        print(encoded);
    }
    return 0;
}

} // namespace

Command encodeCommand()
{
    return {
        "encode",
        "Compress an image, and report what decoding the result shows.",
        {"[IMAGE...]"},
        joined({{outputOption("OUT.weft|.dds|.ktx2", "The file to write. Missing folders are created.")},
                encodeOptions(),
                {importanceOption()},
                preparationOptions(),
                assemblyOptions(),
                {threadsOption(), jsonOption()}}),
        {{"As small as it can be while it looks like the original",
          "weft encode brick.png -o brick.weft --quality high"},
         {"The best quality in 2 bits a texel, mips included", "weft encode brick.png -o brick.weft --bpp 2"},
         {"An atlas that must stay exact", "weft encode icons.png -o icons.weft --lossless --wrap clamp --mips off"},
         {"One codec, with its own settings",
          "weft encode map.png -o map.weft --codec runs --set block=32 --max-error 4"},
         {"A normal map in a hardware format", "weft encode bumps.png -o bumps.dds --kind normal --codec bc5"},
         {"A file that three.js loads", "weft encode brick.png -o brick.ktx2 --for three --max-size 1024"},
         {"Occlusion and roughness in one texture",
          "weft encode --pack r=ao.png --pack g=gloss.png --invert g -o orm.weft"},
         {"A sky from a panorama", "weft encode sky.exr --cube -o sky.weft"}},
        run};
}

} // namespace weft::cli
