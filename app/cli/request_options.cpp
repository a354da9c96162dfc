#include "app/cli/request_options.h"

#include "app/cli/console.h"
#include "core/codec/registry.h"

namespace weft::cli {
namespace {

std::optional<Target> givenTarget(const Arguments& arguments)
{
    using Measure = Target::Measure;
    std::optional<Target> target;
    for (const Measure measure : {Measure::Bpp, Measure::Psnr, Measure::MaxError, Measure::Lossless}) {
        const std::string option(nameOf(measure));
        if (!arguments.has(option)) {
            continue;
        }
        if (target) {
            throw Arguments::wrong(option, Text::verbatim("there can be only one target, and --" +
                                                          std::string(nameOf(target->measure)) + " is given too"));
        }
        target = Target{measure, measure == Measure::Lossless ? 0 : *arguments.real(option)};
    }
    return target;
}

} // namespace

Option codecOption(std::string help)
{
    Option option{"codec", "NAME[,NAME...]", std::move(help), {"auto"}};
    for (const Codec* codec : allCodecs()) {
        option.choices.push_back(codec->description().name);
    }
    return option;
}

Option kindOption(std::string help)
{
    return {"kind", "colour|data|normal", std::move(help), namesOf<Kind>()};
}

Option alphaCutoffOption()
{
    return {"alpha-cutoff", "X", "The engine's alpha test, between 0 and 1. Mips keep the share of texels that pass."};
}

std::vector<Option> textureOptions()
{
    return {
        kindOption("sRGB colour (the default), independent channels, or a tangent-space normal map."),
        {"mips", "auto|derived|stored|off",
         "Mips that the codec holds anyway (derived), or encoded from a correct chain (stored). The default, auto, "
         "derives those that come out right.",
         namesOf<MipMode>()},
        {"wrap", "MODE[,V-MODE]", "repeat (the default), clamp or mirror.", namesOf<WrapMode>()},
        alphaCutoffOption(),
        {"effort", "fast|normal|best", "How hard to search. The default is normal.", namesOf<Effort>()},
        {.name = "set",
         .value = "[CODEC.]KEY=VALUE",
         .help = "A codec's own setting; 'weft codecs' lists them. May be repeated.",
         .repeatable = true},
    };
}

std::vector<Option> encodeOptions()
{
    return joined({
        {
            codecOption("Of those named, the highest PSNR under --bpp, or else the smallest that meets the target. The "
                        "default, auto, names all that the output file can hold."),
            {"bpp", "N", "At most N bits of video memory for each texel of level 0, mips included."},
            {"psnr", "DB",
             "At least DB decibels. Without a target Weft aims for 40, or a fixed-rate codec's usual format."},
            {"max-error", "E", "No channel of any texel off by more than E of 255."},
            {"lossless", "", "Every texel exact."},
            {"max-fetches", "N", "Leave out codecs whose shader needs more than N fetches for a bilinear sample."},
        },
        textureOptions(),
        {{"legacy-dds", "", "Write DDS without the DX10 header, for older engines. It cannot say sRGB."}},
    });
}

std::vector<std::string> codecNames(const Arguments& arguments)
{
    const std::vector<std::string> names = arguments.list("codec");
    return names == std::vector<std::string>{"auto"} ? std::vector<std::string>() : names;
}

Request applyOptions(const Arguments& arguments, Request request)
{
    if (arguments.has("codec")) {
        request.codecs = codecNames(arguments);
    }
    request.target = givenTarget(arguments).value_or(request.target);
    if (arguments.has("max-fetches")) {
        request.maxFetches = arguments.real("max-fetches");
    }
    TextureOptions& texture = request.texture;
    texture.kind = arguments.parsed("kind", parseKind).value_or(texture.kind);
    texture.mips = arguments.parsed("mips", parseName<MipMode>).value_or(texture.mips);
    texture.wrap = arguments.parsed("wrap", parseWrap).value_or(texture.wrap);
    if (arguments.has("alpha-cutoff")) {
        texture.alphaCutoff = arguments.real("alpha-cutoff");
    }
    request.effort = arguments.parsed("effort", parseName<Effort>).value_or(request.effort);
    for (const std::string& setting : arguments.values("set")) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos) {
            throw Arguments::wrong("set", Text::verbatim("'" + setting + "' is not KEY=VALUE"));
        }
        request.settings[setting.substr(0, equals)] = setting.substr(equals + 1);
    }
    return request;
}

ContainerOptions containerOptions(const Arguments& arguments)
{
    return {.legacyDds = arguments.has("legacy-dds")};
}

std::vector<Option> joined(std::initializer_list<std::vector<Option>> groups)
{
    std::vector<Option> options;
    for (const std::vector<Option>& group : groups) {
        options.insert(options.end(), group.begin(), group.end());
    }
    return options;
}

std::shared_ptr<const Image> loadImage(const std::filesystem::path& path)
{
    LoadedImage loaded = readImageFile(path, ImageLayout::PreferRgba8);
    printNotes(path, loaded.notes);
    return std::make_shared<const Image>(std::move(loaded.image));
}

} // namespace weft::cli
