// load_texture FILE.weft OUT.rgba: does what a game does as it loads a texture, and saves the decoded texels.

#include <weft/decoder.h>

#include <fstream>
#include <iostream>

int main(int argc, char** argv)
{
    if (argc != 3) {
        std::cerr << "usage: load_texture FILE.weft OUT.rgba\n";
        return 2;
    }
    try {
        const auto texture = weft::TextureFile::open(argv[1]);

        // Either upload this and decode in the shader...
        const weft::Rgba8View payload = texture.payload();
        std::cout << texture.codec() << ", " << texture.width() << "x" << texture.height() << ", " << texture.levels()
                  << " levels, in a payload of " << payload.width << "x" << payload.height << '\n';

        // ...or, where shader time is too dear, upload these.
        std::ofstream output(argv[2], std::ios::binary);
        for (int level = 0; level < texture.levels(); ++level) {
            const std::vector<std::uint8_t> rgba = texture.decodeRgba8(level).samples;
            output.write(reinterpret_cast<const char*>(rgba.data()), std::ssize(rgba));
        }
        return output.flush() ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
