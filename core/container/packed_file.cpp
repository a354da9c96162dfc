#include "core/container/packed_file.h"

#include "core/container/weft_file.h"
#include "core/io/file.h"

namespace weft {

std::optional<Container> containerForPath(const std::filesystem::path& path)
{
    std::string extension = toUtf8(path.extension());
    for (char& letter : extension) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    for (const Container container : {Container::Weft, Container::Dds, Container::Ktx2}) {
        if (extension == "." + std::string(nameOf(container))) {
            return container;
        }
    }
    return std::nullopt;
}

bool isPackedFile(std::span<const std::uint8_t> file)
{
    return isWeftFile(file);
}

PackedTexture parsePackedFile(std::span<const std::uint8_t> file)
{
    return PackedTexture(parseWeftFile(file));
}

std::vector<std::uint8_t> serialisePackedFile(const PackedTexture& texture, Container container,
                                              const ContainerOptions& /*options*/)
{
    if (container != Container::Weft || texture.payload() == nullptr) {
        throw Error(Failure::Usage, text("a .%1 file cannot hold %2", nameOf(container), texture.codecName()));
    }
    return serialiseWeftFile(*texture.payload());
}

PackedTexture readPackedFile(const std::filesystem::path& path)
{
    const std::vector<std::uint8_t> file = readFile(path);
    try {
        return parsePackedFile(file);
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

void writePackedFile(const std::filesystem::path& path, const PackedTexture& texture, const ContainerOptions& options)
{
    const std::optional<Container> container = containerForPath(path);
    if (!container) {
        throw Error(Failure::Usage, text("the name must end in .weft, .dds or .ktx2")).inFile(path);
    }
    writeFile(path, serialisePackedFile(texture, *container, options));
}

} // namespace weft
