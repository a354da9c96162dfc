// pack_texture IMAGE OUT.weft: compresses an image to 4 bits a texel, as an asset pipeline would.

#include <weft/encoder.h>

#include <fstream>
#include <iostream>

int main(int argc, char** argv)
{
    if (argc != 3) {
        std::cerr << "usage: pack_texture IMAGE OUT.weft\n";
        return 2;
    }
    try {
        const weft::EncodedTexture texture = weft::encodeTexture(argv[1], {.bpp = 4});
        std::cout << texture.codec << ", " << texture.psnr << " dB; sample it with "
                  << weft::glslDecoderFor(texture.file).function << "_sample()\n";

        std::ofstream output(argv[2], std::ios::binary);
        output.write(reinterpret_cast<const char*>(texture.file.data()), std::ssize(texture.file));
        return output.flush() ? 0 : 1;
    } catch (const weft::TextureError& error) {
        std::cerr << error.what() << '\n';
        return static_cast<int>(error.cause());
    }
}
