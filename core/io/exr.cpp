// The data window of the first part of an OpenEXR file, through the OpenEXR library.
#include "core/base/parallel.h"
#include "core/io/file_error.h"
#include "core/io/loaders.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfChromaticitiesAttribute.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfVersion.h>

#include <cmath>
#include <limits>

namespace weft::io {
namespace {

constexpr std::string_view kFormat = "OpenEXR";
/// A multiple of the rows that any of the library's compressions packs together.
constexpr std::size_t kRowsPerBand = 256;

class Stream : public Imf::IStream {
public:
    explicit Stream(ByteSource& file) : Imf::IStream("image"), m_file(file) {}

    bool read(char* into, int count) override
    {
        const auto wanted = static_cast<std::size_t>(std::max(count, 0));
        if (m_file.read(m_offset, {reinterpret_cast<std::uint8_t*>(into), wanted}) < wanted) {
            m_readPastEnd = true;
            throw Iex::InputExc("unexpected end");
        }
        m_offset += wanted;
        return m_offset < m_file.size();
    }
    std::uint64_t tellg() override { return m_offset; }
    void seekg(std::uint64_t offset) override { m_offset = offset; }

    [[nodiscard]] bool readPastEnd() const { return m_readPastEnd; }

private:
    ByteSource& m_file;
    std::uint64_t m_offset = 0;
    bool m_readPastEnd = false;
};

/// Runs `calls` on a stream of the file, and turns what the library throws into a file Error.
template <typename Calls>
void withStream(ByteSource& file, const Calls& calls)
{
    Stream stream(file);
    try {
        calls(stream);
    } catch (const Error&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        // The library leads its message with the stream's name, and ends it with a full stop.
        std::string cause = error.what();
        if (const std::size_t name = cause.rfind("\"image\". "); name != std::string::npos) {
            cause.erase(0, cause.find(' ', name) + 1);
        }
        cause.erase(cause.find_last_not_of(". \n") + 1);
        throw stream.readPastEnd() ? cutShort(kFormat) : damaged(kFormat, Text::verbatim(cause));
    }
}

struct Layout {
    Imath::Box2i window;
    Size size;
    /// The file's name for each channel of the image. The library gives zeros for one that the file lacks.
    std::vector<std::string> names;
    /// Luminance with chroma at a lower resolution.
    bool hasChroma = false;
    std::size_t tileHeight = 1;
    std::vector<Text> notes;
};

/// The channels of the layer that `prefix` names; none when it has no colour.
std::vector<std::string> channelsOfLayer(const Imf::ChannelList& channels, const std::string& prefix)
{
    for (const std::string_view letters : {"RGBYA", "rgbya"}) {
        const auto name = [&](std::size_t i) { return prefix + letters[i]; };
        const auto has = [&](std::size_t i) { return channels.findChannel(name(i)) != nullptr; };
        std::vector<std::string> names;
        if (has(1) || has(2)) {
            names = {name(0), name(1), name(2)};
        } else if (has(0) || has(3)) {
            names = {name(has(0) ? 0 : 3)};
        }
        if (!names.empty()) {
            if (has(4)) {
                names.push_back(name(4));
            }
            return names;
        }
    }
    return {};
}

/// The plain channels, or else Blender's combined pass, the first layer with colour, or the first channel as grey.
void chooseChannels(Layout& layout, const Imf::ChannelList& channels)
{
    if (channels.begin() == channels.end()) {
        throw damaged(kFormat, text("its pixels are missing"));
    }
    layout.names = channelsOfLayer(channels, "");
    if (layout.names.size() < 3 && channels.findChannel("RY") != nullptr && channels.findChannel("Y") != nullptr) {
        layout.hasChroma = true;
        layout.names.insert(layout.names.begin(), {"RY", "BY"});
    }
    std::set<std::string> layers;
    channels.layers(layers);
    for (const std::string_view ending : {"Combined", ""}) {
        for (const std::string& layer : layers) {
            if (layout.names.empty() && layer.ends_with(ending)) {
                layout.names = channelsOfLayer(channels, layer + '.');
            }
        }
    }
    if (layout.names.empty()) {
        layout.names = {channels.begin().name()};
    }
    for (auto channel = channels.begin(); channel != channels.end(); ++channel) {
        if (std::ranges::count(layout.names, channel.name()) == 0) {
            layout.notes.push_back(text("only the channels %1 are read", commaList(layout.names)));
            break;
        }
    }
}

bool hasSrgbPrimaries(const Imf::Header& header)
{
    const auto* stated = header.findTypedAttribute<Imf::ChromaticitiesAttribute>("chromaticities");
    const Imf::Chromaticities srgb;
    const Imf::Chromaticities& own = stated != nullptr ? stated->value() : srgb;
    constexpr float kTolerance = 0.005F;
    return own.red.equalWithAbsError(srgb.red, kTolerance) && own.green.equalWithAbsError(srgb.green, kTolerance) &&
           own.blue.equalWithAbsError(srgb.blue, kTolerance) && own.white.equalWithAbsError(srgb.white, kTolerance);
}

/// The header is read apart, since opening the file takes memory by the sizes that it states.
Layout readLayout(Stream& stream)
{
    std::array<std::uint8_t, 8> start{};
    stream.read(reinterpret_cast<char*>(start.data()), start.size());
    auto version = static_cast<int>(ByteReader(std::span(start).last(4), ByteOrder::Little, kFormat).u32());
    Imf::Header header;
    header.readFrom(stream, version);
    if (header.hasType() ? header.type().starts_with("deep") : Imf::isNonImage(version)) {
        throw unsupported(kFormat, text("it is a deep image; flatten it"));
    }
    const Imath::Box2i window = header.dataWindow();
    Layout layout{window, checkedImageSize(std::int64_t{window.max.x} - window.min.x + 1,
                                           std::int64_t{window.max.y} - window.min.y + 1)};
    if (header.hasTileDescription()) {
        const Imf::TileDescription& tile = header.tileDescription();
        if (std::max(tile.xSize, tile.ySize) > kMaxImageSide) {
            throw damaged(kFormat, text("its strips or tiles are far larger than the image"));
        }
        layout.tileHeight = std::max(tile.ySize, 1U);
    }
    chooseChannels(layout, header.channels());
    if (window != header.displayWindow()) {
        layout.notes.push_back(text("the data window is read, and the display window differs from it"));
    }
    if (!hasSrgbPrimaries(header)) {
        layout.notes.push_back(text("the primaries are not sRGB's and were not converted; stored values are kept"));
    }
    if (Imf::isMultiPart(version)) {
        layout.notes.push_back(text("the file holds several images, and only the first is read"));
    }
    return layout;
}

void readBand(Stream& stream, const Layout& layout, int first, int last, Image& image)
{
    Imf::FrameBuffer frame;
    for (std::size_t c = 0; c < static_cast<std::size_t>(image.channels()); ++c) {
        const bool addedAlpha = c == layout.names.size();
        frame.insert(addedAlpha ? "A" : layout.names[c],
                     Imf::Slice::Make(Imf::FLOAT, &image.row<float>(0)[c], layout.window,
                                      image.channels() * sizeof(float), image.rowBytes(), 1, 1, addedAlpha ? 1 : 0));
    }
    Imf::InputFile input(stream, 0);
    input.setFrameBuffer(frame);
    input.readPixels(layout.window.min.y + first, layout.window.min.y + last);
}

/// Only the library's interface for halves rebuilds RGB from luminance and chroma.
void readWithChroma(Stream& stream, const Layout& layout, Image& image)
{
    std::vector<Imf::Rgba> row(image.width());
    Imf::RgbaInputFile input(stream, 0);
    input.setFrameBuffer(row.data() - layout.window.min.x, 1, 0);
    for (int y = 0; y < image.height(); ++y) {
        input.readPixels(layout.window.min.y + y);
        float* samples = image.row<float>(y).data();
        for (const Imf::Rgba& pixel : row) {
            samples = std::copy_n(RgbaFloat{pixel.r, pixel.g, pixel.b, pixel.a}.begin(), image.channels(), samples);
        }
    }
}

/// The library takes as much memory as an attribute says that it holds, before it reads any of it. Any other fault in
/// the headers is left for the library to name.
void checkAttributeSizes(ByteSource& file, Stream& stream)
{
    // A name and a type of up to 255 characters, each with its terminator, and then the size.
    constexpr std::size_t kLongestLead = 2 * 256 + 4;
    constexpr int kMultiPartFlag = 0x10;
    const std::vector<std::uint8_t> flags = file.slice(5, 1);
    const bool multiPart = !flags.empty() && (flags.front() & kMultiPartFlag) != 0;
    bool startsHeader = true;
    for (std::uint64_t offset = 8; offset < file.size();) {
        const std::vector<std::uint8_t> lead = file.slice(offset, kLongestLead);
        const std::string_view characters = asCharacters(lead);
        const std::size_t nameEnd = characters.find('\0');
        if (nameEnd == 0 && multiPart && !startsHeader) {
            startsHeader = true;
            ++offset;
            continue;
        }
        const std::size_t typeEnd = nameEnd < lead.size() ? characters.find('\0', nameEnd + 1) : nameEnd;
        if (nameEnd == 0 || typeEnd >= lead.size() || lead.size() - typeEnd < 5) {
            return;
        }
        startsHeader = false;
        const std::uint32_t size = ByteReader(std::span(lead).subspan(typeEnd + 1), ByteOrder::Little, kFormat).u32();
        offset += typeEnd + 5;
        if (offset + size > file.size() || size > std::numeric_limits<int>::max()) {
            throw damaged(kFormat, text("it is truncated within an attribute"));
        }
        // The library reads a type that it knows to its own end, whatever the size says.
        const std::string type(characters.substr(nameEnd + 1, typeEnd - nameEnd - 1));
        stream.seekg(offset);
        offset += size;
        if (Imf::Attribute::knownType(type.c_str())) {
            const std::unique_ptr<Imf::Attribute> attribute(Imf::Attribute::newAttribute(type.c_str()));
            attribute->readValueFrom(stream, static_cast<int>(size), Imf::EXR_VERSION);
            offset = stream.tellg();
        }
    }
}

Layout layoutOf(ByteSource& file)
{
    Imf::staticInitialize();
    withStream(file, [&](Stream& stream) { checkAttributeSizes(file, stream); });
    Layout layout;
    withStream(file, [&](Stream& stream) { layout = readLayout(stream); });
    return layout;
}

} // namespace

std::optional<ImageHeader> probeExr(ByteSource& file)
{
    if (!hasSignature(file.slice(0, 4), "v/1\x01")) {
        return std::nullopt;
    }
    return ImageHeader{layoutOf(file).size, SampleType::Float32};
}

LoadedImage loadExr(ByteSource& file, ImageLayout imageLayout)
{
    // From memory, which several threads can read.
    ByteSource memory(file.all());
    Layout layout = layoutOf(memory);
    const auto stored = static_cast<int>(layout.names.size());
    const bool addAlpha = stored == 3 && imageLayout == ImageLayout::PreferRgba8 && layout.names[0] == "R";
    Image image(layout.size, addAlpha ? 4 : stored, SampleType::Float32);
    if (layout.hasChroma) {
        withStream(memory, [&](Stream& stream) { readWithChroma(stream, layout, image); });
    } else {
        const std::size_t rows = pieceCount(kRowsPerBand, layout.tileHeight) * layout.tileHeight;
        parallelFor(image.height(), rows, {}, [&](std::size_t begin, std::size_t end) {
            withStream(memory, [&](Stream& stream) {
                readBand(stream, layout, static_cast<int>(begin), static_cast<int>(end) - 1, image);
            });
        });
    }
    return {std::move(image), std::move(layout.notes)};
}

} // namespace weft::io
