"""HDR, cubes and arrays through the real program."""

import unittest
from pathlib import Path

import numpy as np
from driver import Case, save, scene, weft, weft_json
from PIL import Image

EXACT = ("--codec", "runs", "--lossless", "--effort", "fast", "--kind", "data")


def write_pfm(light: np.ndarray, path: Path) -> Path:
    path.write_bytes(b"PF\n%d %d\n-1\n" % light.shape[1::-1] + light[::-1].astype("<f4").tobytes())
    return path


def read_pfm(path: Path) -> np.ndarray:
    _, size, scale, samples = path.read_bytes().split(b"\n", 3)
    width, height = map(int, size.split())
    return np.frombuffer(samples, "<f4" if float(scale) < 0 else ">f4").reshape(height, width, 3)[::-1].astype(float)


def sky() -> np.ndarray:
    light = 2 ** ((scene(channels=3, grain=1) - 115) / 20)
    light[20:22, 30:32] = 900
    return light


def face_directions(side: int) -> np.ndarray:
    """From table 8.19 of the OpenGL 4.6 specification."""
    t, s = (np.mgrid[:side, :side] + 0.5) * 2 / side - 1
    one = np.ones_like(s)
    faces = np.array([(one, -t, -s), (-one, -t, s), (s, one, t), (s, -one, -t), (s, -t, one), (-s, -t, -one)])
    faces = np.moveaxis(faces, 1, 3)
    return faces / np.linalg.norm(faces, axis=3, keepdims=True)


class ShapesTest(Case):
    def slice(self, texture: Path, *options) -> np.ndarray:
        weft("decode", texture, "-o", self.folder / "slice.png", *options)
        with Image.open(self.folder / "slice.png") as image:
            return np.asarray(image.convert("RGB"), dtype=float)

    def cube_of(self, *sources, level=0) -> np.ndarray:
        cube = self.folder / "cube.weft"
        weft("encode", *sources, "--cube", "-o", cube, *EXACT)
        return np.array([self.slice(cube, "--face", face, "--level", level) for face in range(6)])

    def saved(self, images) -> list[Path]:
        return [save(texels, self.folder / f"{index}.png") for index, texels in enumerate(images)]

    def test_every_layout_gives_the_same_cube(self):
        faces = np.rint([scene(16, 16, 3, seed=seed) for seed in range(6)])
        px, nx, py, ny, pz, nz = faces
        gap = np.zeros_like(px)
        wide = np.vstack([np.hstack(row) for row in ([gap, py, gap, gap], [nx, pz, px, nz], [gap, ny, gap, gap])])
        tall = np.vstack([wide[:, :48], np.hstack([gap, nz[::-1, ::-1], gap])])
        self.assert_within(self.cube_of(*self.saved(faces)), faces, 0)
        for name, texels in (("wide", wide), ("tall", tall), ("row", np.hstack(faces)), ("column", np.vstack(faces))):
            self.assert_within(self.cube_of(save(texels, self.folder / f"{name}.png")), faces, 0, name)

        info = weft_json("info", self.folder / "cube.weft")
        self.assertEqual((info["faces"], info["layers"], info["width"]), (6, 1, 16))
        self.assertAlmostEqual(info["bpp"], 8 * info["bytes"] / (6 * 16 * 16))
        compared = weft_json("compare", self.folder / "wide.png", self.folder / "cube.weft", "--face", 4)
        self.assertTrue(all(level["exact"] for level in compared["mips"]))

    def test_a_panorama_is_projected_by_direction(self):
        row, column = np.mgrid[:64, :128] + 0.5
        polar, turn = row / 64 * np.pi, (column / 64 - 1) * np.pi
        directions = np.dstack([np.sin(polar) * np.sin(turn), np.cos(polar), np.sin(polar) * np.cos(turn)])
        cube = self.cube_of(save(128 + 120 * directions, self.folder / "panorama.png"))
        self.assert_within(cube, 128 + 120 * face_directions(32), 1.5)

    def test_a_cubes_mips_cross_the_right_edges_and_keep_the_total(self):
        directions = face_directions(8)
        for lit in range(6):
            # Lit on one side of the face only, so that an edge joined the wrong way round would show.
            faces = np.zeros((6, 8, 8))
            faces[lit, :4, :4] = 240
            mips = self.cube_of(*self.saved(faces), level=1)[..., 0]
            self.assertEqual(mips.sum() * 4, faces.sum())
            outside = mips > 0
            outside[lit] = False
            self.assertEqual(outside.sum(), 4)
            nearness = face_directions(4)[outside] @ directions[lit, :4, :4].reshape(-1, 3).T
            self.assertGreater(nearness.max(axis=1).min(), np.cos(np.radians(17)))

    def test_layers_are_independent_and_share_one_layout(self):
        grey = np.rint(scene(channels=1)).repeat(3, axis=2)
        layers = [grey, np.rint(scene(channels=3)), 0 * grey]
        array = self.folder / "array.weft"
        report = weft_json("encode", "--array", *self.saved(layers), "-o", array, *EXACT)
        self.assertEqual((report["faces"], report["layers"], report["channels"]), (1, 3, "rgb"))
        for index, layer in enumerate(layers):
            self.assert_within(self.slice(array, "--layer", index), layer, 0)
        self.assertEqual(self.slice(array, "--layer", 2, "--level", 6).max(), 0)
        self.assertIn("the last layer is 2", weft("decode", array, "-o", self.folder / "a.png", "--layer", 3, status=2).stderr)
        self.assertIn("not a cube", weft("decode", array, "-o", self.folder / "a.png", "--face", 1, status=2).stderr)

    def test_a_hardware_cube_is_a_source_again(self):
        faces = self.saved([np.full((8, 8, 3), 40 * face + 8) for face in range(6)])
        weft("encode", *faces, "--cube", "-o", self.folder / "cube.ktx2", "--codec", "bc1")
        weft("encode", self.folder / "cube.ktx2", "-o", self.folder / "again.weft", *EXACT)
        self.assert_within(self.slice(self.folder / "again.weft", "--face", 5), np.full((8, 8, 3), 208), 2)

    def test_images_that_make_no_shape_are_refused_by_name(self):
        square, wide, small = self.saved([scene(16, 16), scene(20, 16), scene(8, 8)])
        for arguments, words in (
            (("--cube", square, square), "and not 2"),
            (("--cube", square), "0.png: a cube takes six square images, or one cross (4:3 or 3:4)"),
            (("--cube", wide), "1.png: a cube takes six square images"),
            (("--cube", *[square] * 5, small), "2.png: it is 8×8 and the first image is 16×16"),
            (("--array", square, wide), "1.png: it is 20×16"),
            (("--array", *["absent.png"] * 2049), "2048"),
        ):
            self.assertIn(words, weft("encode", *arguments, "-o", self.folder / "a.weft", status=2).stderr)

    def test_floats_are_hdr_and_their_error_is_in_stops(self):
        light, texture = sky(), self.folder / "sky.weft"
        source = write_pfm(light, self.folder / "sky.pfm")
        report = weft_json("encode", source, "-o", texture, "--bpp", 6)
        self.assertEqual(report["kind"], "hdr")
        weft("decode", texture, "-o", self.folder / "out.pfm")
        result, floor = read_pfm(self.folder / "out.pfm"), np.median(light) / 16
        stops = np.sqrt(np.mean(np.log2((result + floor) / (light + floor)) ** 2))
        self.assertLess(stops, 0.1)
        self.assertAlmostEqual(report["rms_stops"], stops, delta=stops / 100)

        weft("decode", texture, "-o", self.folder / "out.exr")
        for other in (texture, self.folder / "out.exr"):
            self.assertAlmostEqual(weft_json("compare", source, other)["rms_stops"], report["rms_stops"])

        exposed = np.clip(result * 0.18 / np.median(result @ [0.2126, 0.7152, 0.0722]), 0, 1)
        shown = 255 * np.where(exposed <= 0.0031308, exposed * 12.92, 1.055 * exposed ** (1 / 2.4) - 0.055)
        self.assert_within(self.slice(texture), shown, 1)

    def test_floats_that_are_no_light_are_clamped_with_a_note(self):
        light = sky()
        clamped = light.copy()
        light[0, :4, 0], clamped[0, :4, 0] = (-1, np.nan, np.inf, 1e9), (0, 0, 65504, 65504)
        done = weft("compare", write_pfm(light, self.folder / "a.pfm"), write_pfm(clamped, self.folder / "b.pfm"), "--json")
        self.assertRegex(done.stderr, r"a\.pfm: .*clamped; there are 4\n$")
        self.assertIn('"rms_stops": 0,', done.stdout)

    def test_scaling_floats_keeps_their_energy(self):
        light = sky()
        quarter = write_pfm(light.reshape(12, 4, 16, 4, 3).mean(axis=(1, 3)), self.folder / "quarter.pfm")
        report = weft_json("compare", write_pfm(light, self.folder / "sky.pfm"), quarter, "--max-size", 16)
        self.assertLess(report["rms_stops"], 1e-5)

    def test_a_stated_kind_wins_over_floats(self):
        heights = np.linspace(0, 1, 256).reshape(16, 16, 1).repeat(3, axis=2)
        report = weft_json("encode", write_pfm(heights, self.folder / "a.pfm"), "-o", self.folder / "a.weft", *EXACT)
        self.assertEqual((report["kind"], report["channels"]), ("data", "grey16"))


if __name__ == "__main__":
    unittest.main()
