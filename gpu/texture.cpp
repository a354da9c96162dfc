#include "gpu/texture.h"

#include "core/container/block_layout.h"

#include <QOpenGLContext>
#include <QOpenGLFunctions>

namespace weft::gpu {
namespace {

QOpenGLFunctions& gl()
{
    return *QOpenGLContext::currentContext()->functions();
}

void setParameter(GLenum name, GLint value)
{
    gl().glTexParameteri(GL_TEXTURE_2D, name, value);
}

void checkUploaded()
{
    bool outOfMemory = false;
    // A lost context may report errors for ever.
    for (int pending = 0; pending < 8; ++pending) {
        outOfMemory = gl().glGetError() == GL_OUT_OF_MEMORY || outOfMemory;
    }
    if (outOfMemory) {
        throw Error(Failure::File, text("the graphics driver has too little memory for the texture"));
    }
}

void setTrilinear(std::size_t levels, Wrap wrap)
{
    static constexpr std::array kModes{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    setParameter(GL_TEXTURE_MAX_LEVEL, static_cast<GLint>(levels) - 1);
    setParameter(GL_TEXTURE_MIN_FILTER, levels > 1 ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    setParameter(GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    setParameter(GL_TEXTURE_WRAP_S, kModes.at(static_cast<std::size_t>(wrap.u)));
    setParameter(GL_TEXTURE_WRAP_T, kModes.at(static_cast<std::size_t>(wrap.v)));
}

void setSwizzle(const std::array<char, 4>& swizzle)
{
    static constexpr std::array kSources{GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE};
    for (GLenum c = 0; c < 4; ++c) {
        setParameter(GL_TEXTURE_SWIZZLE_R + c, kSources.at(std::string_view("rgba01").find(swizzle.at(c))));
    }
}

/// Always the linear variant, since the preview shows stored values.
std::optional<GLenum> compressedFormat(const BlockTexture& blocks)
{
    const QOpenGLContext& context = *QOpenGLContext::currentContext();
    const auto when = [](bool supported, GLenum format) { return supported ? std::optional(format) : std::nullopt; };
    const bool s3tc = context.hasExtension("GL_EXT_texture_compression_s3tc");
    const bool rgtc = !context.isOpenGLES() || context.hasExtension("GL_EXT_texture_compression_rgtc");
    switch (blocks.format) {
    case BlockFormat::Bc1:
        return when(s3tc, hasAlpha(blocks.info.channels) ? GL_COMPRESSED_RGBA_S3TC_DXT1_EXT
                                                         : GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
    case BlockFormat::Bc3:
        return when(s3tc, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
    case BlockFormat::Bc4:
        return when(rgtc, GL_COMPRESSED_RED_RGTC1);
    case BlockFormat::Bc5:
        return when(rgtc, GL_COMPRESSED_RG_RGTC2);
    default:
        // The list is in the order of the extension's numbers.
        const auto index =
            static_cast<GLenum>(std::ranges::find(kAstcBlockSizes, blocks.blockSize) - kAstcBlockSizes.begin());
        return when(context.hasExtension("GL_KHR_texture_compression_astc_ldr") && index < kAstcBlockSizes.size(),
                    GL_COMPRESSED_RGBA_ASTC_4x4_KHR + index);
    }
}

} // namespace

Texture::Texture()
{
    gl().glGenTextures(1, &m_name);
    gl().glBindTexture(GL_TEXTURE_2D, m_name);
    gl().glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
}

Texture::Texture(Texture&& other) noexcept : m_name(std::exchange(other.m_name, 0)) {}

Texture& Texture::operator=(Texture&& other) noexcept
{
    std::swap(m_name, other.m_name);
    return *this;
}

Texture::~Texture()
{
    if (m_name != 0 && QOpenGLContext::currentContext() != nullptr) {
        gl().glDeleteTextures(1, &m_name);
    }
}

Texture Texture::fromPayload(const Payload& payload)
{
    checkFits(payload.size());
    Texture texture;
    gl().glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, payload.size().width, payload.size().height, 0, GL_RGBA,
                      GL_UNSIGNED_BYTE, payload.bytes().data());
    setParameter(GL_TEXTURE_MAX_LEVEL, 0);
    setParameter(GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    setParameter(GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    checkUploaded();
    return texture;
}

Texture Texture::fromLevels(std::span<const Image* const> levels, Wrap wrap)
{
    checkFits(levels.front()->size());
    const bool deep = !levels.front()->isRgba8();
    Texture texture;
    GLint level = 0;
    for (const Image* image : levels) {
        gl().glTexImage2D(GL_TEXTURE_2D, level++, deep ? GL_R16 : GL_RGBA8, image->width(), image->height(), 0,
                          deep ? GL_RED : GL_RGBA, deep ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE, image->bytes().data());
    }
    setTrilinear(levels.size(), wrap);
    if (deep) {
        setSwizzle({'r', 'r', 'r', '1'});
    }
    checkUploaded();
    return texture;
}

std::optional<Texture> Texture::fromBlocks(const BlockTexture& blocks)
{
    const std::optional<GLenum> format = compressedFormat(blocks);
    if (!format) {
        return std::nullopt;
    }
    checkFits(blocks.info.size);
    Texture texture;
    GLint level = 0;
    for (const std::vector<std::uint8_t>& bytes : blocks.levels) {
        const Size size = blocks.info.size.atLevel(level);
        gl().glCompressedTexImage2D(GL_TEXTURE_2D, level++, *format, size.width, size.height, 0,
                                    static_cast<GLsizei>(bytes.size()), bytes.data());
    }
    setTrilinear(blocks.levels.size(), blocks.info.wrap);
    setSwizzle(blocks.swizzle);
    checkUploaded();
    return texture;
}

void Texture::bind(int unit) const
{
    gl().glActiveTexture(GL_TEXTURE0 + unit);
    gl().glBindTexture(GL_TEXTURE_2D, m_name);
}

int maxTextureSide()
{
    GLint side = 0;
    gl().glGetIntegerv(GL_MAX_TEXTURE_SIZE, &side);
    return side;
}

void checkFits(Size size, int maxSide)
{
    if (std::max(size.width, size.height) > maxSide) {
        throw Error(Failure::File, text("a texture of %1×%2 is past the graphics driver's limit of %3 a side",
                                        size.width, size.height, maxSide));
    }
}

} // namespace weft::gpu
