"""Preparation through the real program, against what NumPy makes of the same images."""

import struct
import unittest
from pathlib import Path

import numpy as np
from driver import Case, decoded, normal_map, save, scene, weft, weft_json
from PIL import Image

EXACT = ("--codec", "runs", "--lossless", "--effort", "fast", "--mips", "off")


def to_linear(srgb: np.ndarray) -> np.ndarray:
    value = srgb / 255
    return np.where(value <= 0.04045, value / 12.92, ((value + 0.055) / 1.055) ** 2.4)


def to_srgb(light: np.ndarray) -> np.ndarray:
    return 255 * np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)


def area_average(texels: np.ndarray, width: int, height: int) -> np.ndarray:
    """Repeats each texel until whole blocks of the result can be averaged."""
    rows = np.repeat(texels, height, axis=0).reshape(height, -1, *texels.shape[1:]).mean(axis=1)
    return np.repeat(rows, width, axis=1).reshape(height, width, -1, texels.shape[2]).mean(axis=2)


def bumps(green_is_up: bool) -> np.ndarray:
    """The normals of a real surface."""
    row, column = np.mgrid[:96, :96]
    down, right = np.gradient(3 * np.sin(column / 5) * np.sin(row / 7))
    normals = np.stack([-right, down if green_is_up else -down, np.ones_like(down)], axis=2)
    return (normals / np.linalg.norm(normals, axis=2, keepdims=True) + 1) * 127.5


class PreparationTest(Case):
    def image(self, name: str, texels: np.ndarray) -> Path:
        return save(texels, self.folder / name)

    def prepared(self, *arguments) -> np.ndarray:
        self.notes = weft("encode", *arguments, "-o", self.folder / "out.weft", *EXACT).stderr
        return decoded(self.folder / "out.weft")

    def test_max_size_averages_colour_in_linear_light_under_alpha(self):
        texels = np.random.default_rng(1).integers(1, 256, (30, 50, 4))
        weighted = np.dstack([to_linear(texels[..., :3]) * texels[..., 3:], texels[..., 3:]])
        mean = area_average(weighted, 20, 12)
        expected = np.dstack([to_srgb(mean[..., :3] / mean[..., 3:]), mean[..., 3:]])
        self.assert_within(self.prepared(self.image("a.png", texels), "--max-size", 20), expected, 0.51)

    def test_max_size_averages_data_as_it_is_and_never_scales_up(self):
        texels = np.random.default_rng(2).integers(0, 256, (50, 30, 4))
        source = self.image("a.png", texels)
        self.assert_within(self.prepared(source, "--max-size", 35, "--kind", "data"), area_average(texels, 21, 35), 0.51)
        self.assert_within(self.prepared(source, "--max-size", 500, "--kind", "data"), texels, 0)

    def test_max_size_of_a_half_is_the_first_mip_for_every_kind(self):
        for kind, texels in (("colour", scene()), ("data", scene()), ("normal", normal_map())):
            source = self.image("a.png", texels)
            options = ("--kind", kind, "--alpha-cutoff", 0.5)
            weft("encode", source, "-o", self.folder / "mips.weft", "--codec", "runs", "--lossless", *options)
            half = self.prepared(source, "--max-size", 32, *options)
            self.assert_within(half, decoded(self.folder / "mips.weft", 1), 0, kind)

    def test_errors_are_measured_against_the_prepared_image(self):
        source, output = self.image("a.png", scene(channels=3)), self.folder / "a.weft"
        steps = ("--max-size", 40, "--flip-y", "--invert", "b")
        report = weft_json("encode", source, "-o", output, "--codec", "dct", "--psnr", 38, *steps)
        self.assertEqual((report["width"], report["height"]), (40, 30))
        self.assertEqual(weft_json("compare", source, output, *steps)["psnr"], report["psnr"])

    def test_pack_takes_channels_and_constants(self):
        colour, grey = np.rint(scene()), np.rint(scene(channels=1, seed=2))[..., 0]
        first, second = self.image("colour.png", colour), self.image("grey.png", grey)
        packed = self.prepared("--pack", f"r={first}:a", "--pack", f"g={first}", "--pack", "b=1", "--pack", f"a={second}")
        self.assert_within(packed, np.dstack([colour[..., 3], colour[..., 1], np.full_like(grey, 255), grey]), 0)
        self.assertEqual(weft_json("info", self.folder / "out.weft")["kind"], "data")
        alone = self.prepared("--pack", f"g={second}", "--invert", "g")
        self.assert_within(alone, np.dstack([0 * grey, 255 - grey, 0 * grey, 0 * grey + 255]), 0)

    def test_pack_scales_a_smaller_source_under_the_wrap(self):
        small, large = self.image("small.png", np.array([[0, 200]])), self.image("large.png", np.zeros((2, 4)))
        sources = ("--pack", f"r={small}", "--pack", f"g={large}")
        self.assertEqual(self.prepared(*sources, "--wrap", "clamp")[1, :, 0].tolist(), [0, 50, 150, 200])
        self.assertIn("scaled to the largest, 4×2", self.notes)
        self.assertEqual(self.prepared(*sources)[1, :, 0].tolist(), [50, 50, 150, 150])

    def test_a_note_on_a_packed_image_names_none_of_its_sources(self):
        deep = self.folder / "deep.png"
        Image.fromarray(np.rint(scene(channels=1)[..., 0] * 257).astype(np.uint16)).save(deep)
        self.prepared("--pack", f"r={self.image('a.png', scene(channels=3))}", "--pack", f"g={deep}")
        self.assertIn("note: 16-bit values are rounded", self.notes)

    def test_notes_say_what_had_no_effect_and_what_would_help(self):
        source = self.image("a.png", scene(channels=3, grain=30))
        for output, options, words in (("a.weft", ("--psnr", 30, "--tune", "visual"), "--tune has no effect"),
                                       ("a.weft", ("--psnr", 30, "--importance", source), "--importance has no effect"),
                                       ("a.dds", (), "bc7 may come nearer")):
            self.assertIn(words, weft("encode", source, "-o", self.folder / output, *options).stderr)
        in_force = ("--bpp", 4, "--tune", "visual", "--importance", source)
        self.assertEqual(weft("encode", source, "-o", self.folder / "a.weft", *in_force).stderr, "")

    def test_a_pack_never_replaces_one_of_its_sources(self):
        source = self.folder / "a.dds"
        weft("encode", self.image("a.png", scene(channels=3)), "-o", source, "--codec", "bc1")
        before = source.read_bytes()
        weft("encode", "--pack", f"r={source}", "-o", source, status=2)
        self.assertEqual(source.read_bytes(), before)

    def test_flips_and_inversion_are_exact(self):
        texels = np.rint(scene())
        source = self.image("a.png", texels)
        self.assert_within(self.prepared(source, "--flip-y"), texels[::-1], 0)
        self.assert_within(self.prepared(source, "--invert", "ra"), np.abs([255, 0, 0, 255] - texels), 0)
        self.assert_within(self.prepared(source, "--flip-green"), np.abs([0, 255, 0, 0] - texels), 0)
        gloss = self.image("gloss.png", texels[..., 0])
        for channels in ("r", "rgb"):
            self.assert_within(self.prepared(gloss, "--invert", channels)[..., 2], 255 - texels[..., 0], 0)

    def test_the_curl_tells_the_green_convention(self):
        opengl, directx = self.image("gl.png", bumps(True)), self.image("dx.png", bumps(False))
        for source, options, noted in (
            (opengl, (), False),
            (directx, (), True),
            (directx, ("--flip-green",), False),
            (opengl, ("--flip-y",), False),
            (opengl, ("--for", "unreal"), True),
            (directx, ("--for", "unreal"), False),
        ):
            self.prepared(source, "--kind", "normal", *options)
            self.assertEqual("--flip-green" in self.notes, noted, (source.name, options))

    def test_colour_under_an_alpha_of_all_zero_is_kept(self):
        texels = np.rint(scene()) * [1, 1, 1, 0]
        source = self.folder / "a.tga"
        Image.fromarray(texels.astype(np.uint8)).save(source)
        for name in ("a.weft", "a.dds"):
            done = weft("encode", source, "-o", self.folder / name, "--psnr", 33, "--effort", "fast")
            self.assertRegex(done.stderr, "--alpha ignore.*--kind data")
            result = decoded(self.folder / name)
            self.assertEqual(result[..., 3].max(), 0)
            self.assertLess(np.sqrt(np.mean((result - texels) ** 2)), 255 / 10 ** (33 / 20))
            self.assert_within(decoded(self.folder / name, 6)[0, 0], texels.mean(axis=(0, 1)), 14)
        self.assert_within(self.prepared(source, "--alpha", "ignore"), texels + [0, 0, 0, 255], 0)
        self.assertEqual(self.notes, "")

    def test_orientation_can_be_left_unapplied(self):
        exif = Image.Exif()
        exif[0x0112] = 6
        source = self.folder / "a.jpg"
        Image.fromarray(scene(channels=3).astype(np.uint8)).save(source, exif=exif)
        stored = self.prepared(source, "--orientation", "ignore")
        self.assertEqual(stored.shape[:2], (48, 64))
        self.assert_within(self.prepared(source), np.rot90(stored, -1), 0)

    def test_x_and_y_with_an_empty_blue_are_a_normal_map(self):
        normals = bumps(True)
        result = self.prepared(self.image("xy.png", normals * [1, 1, 0]), "--kind", "normal")
        self.assertEqual(self.notes, "")
        self.assert_within(result[..., :3], normals, 1.5)
        self.prepared(self.image("short.png", normals * [1, 1, 0.6]), "--kind", "normal")
        self.assertIn("unit length", self.notes)

    def test_dds_and_ktx2_files_are_sources(self):
        for name, codec, kind in (("a.dds", "bc5", "normal"), ("a.ktx2", "bc1", "colour")):
            packed = self.folder / name
            weft("encode", self.image("a.png", normal_map()), "-o", packed, "--codec", codec, "--kind", kind)
            self.assert_within(self.prepared(packed), decoded(packed), 0)
            self.assertEqual(weft_json("info", self.folder / "out.weft")["kind"], kind)

        texels = np.rint(scene()).astype(np.uint8)
        plain = self.folder / "plain.dds"
        masks = struct.pack("<8I", 32, 0x41, 0, 32, 0xFF, 0xFF00, 0xFF0000, 0xFF000000)
        header = struct.pack("<4s7I44x", b"DDS ", 124, 0x100F, 48, 64, 256, 0, 0) + masks + struct.pack("<I16x", 0x1000)
        plain.write_bytes(header + texels.tobytes())
        self.assert_within(self.prepared(plain), texels, 0)
        self.assert_within(decoded(plain), texels, 0)


if __name__ == "__main__":
    unittest.main()
