"""`weft gltf`."""

import json
import os
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from driver import SOURCE_DIR, Case, decoded, normal_map, run, scene, weft, weft_json
from models import Builder, Document, Model, data_uri, image_file

REAL_MODELS = Path(os.environ.get("WEFT_TEST_DATA", SOURCE_DIR.parent / "shared/data")) / "gltf"
REWRITTEN = ("images", "textures", "buffers", "bufferViews", "extensionsUsed", "extensionsRequired")
QUICK = ("--codec", "dct", "--psnr", 38)


def base_colour(texture: int, **more: object) -> Document:
    return {"pbrMetallicRoughness": {"baseColorTexture": {"index": texture}}, **more}


def validator_errors(*models: Path) -> list[list[str]]:
    return json.loads(run("node", Path(__file__).with_name("validate.mjs"), *models).stdout)


class GltfTest(Case):
    def setUp(self) -> None:
        super().setUp()
        self.out = self.folder / "out"
        self.enterContext(mock.patch.dict(os.environ, WEFT_CACHE_DIR=str(self.folder / "cache")))

    def compress(self, model: Builder, *options: object) -> list[dict[str, Any]]:
        source = model.save(self.folder / "in.glb")
        return weft_json("gltf", source, "-o", self.out / "out.glb", *(options or QUICK))["textures"]

    def texture_file(self, texture: int, name: str = "out.glb") -> Path:
        model = Model(self.out / name)
        path = self.folder / f"{texture}.weft"
        path.write_bytes(model.image(model.weft_image(texture)))
        return path

    def assert_all_else_is_kept(self, before: Model, after: Model) -> None:
        for key in before.json.keys() - REWRITTEN:
            self.assertEqual(after.json[key], before.json[key], key)
        images = {image.get("bufferView") for image in before.json.get("images", [])}
        for index in set(range(len(before.json["bufferViews"]))) - images:
            self.assertEqual(after.view(index), before.view(index))

    def assert_refused(self, source: Path, words: str, status: int = 1) -> None:
        message = weft("gltf", source, "-o", self.out / "out.gltf", *QUICK, status=status).stderr
        self.assertIn(source.name, message)
        self.assertIn(words, message)
        self.assertFalse(self.out.exists())

    def test_real_models_stay_valid_and_whole(self) -> None:
        sources = sorted(REAL_MODELS.rglob("*.gl*"))
        self.assertEqual(len(sources), 5, f"the real models should be in {REAL_MODELS}")
        outputs = []
        for source in sources:
            for suffix, more in ((".glb", ()), (".gltf", ("--fallback",))):
                outputs.append((self.out / source.name).with_suffix(suffix))
                weft("gltf", source, "-o", outputs[-1], *QUICK, "--max-size", 128, *more)
                self.assert_all_else_is_kept(Model(source), Model(outputs[-1]))
        self.assertEqual(validator_errors(*outputs), [errors for errors in validator_errors(*sources) for _ in "12"])

    def test_the_validator_finds_a_wrong_model(self) -> None:
        model = Builder([scene()], [base_colour(7)])
        self.assertIn("UNRESOLVED_REFERENCE", validator_errors(model.save(self.folder / "wrong.glb"))[0])

    def test_unknown_extensions_and_extras_come_through_in_every_form(self) -> None:
        model = Builder([scene(), scene(seed=2), scene(seed=3)], [base_colour(0), base_colour(1)], [{"source": 0}] * 2)
        extras = {"note": "砖", "big": 2**63, "small": 1e-300, "empty": {}, "list": [None, [], 0.1]}
        model.json["textures"] = [{"source": 0, "name": "a", "extras": extras, "extensions": {"ACME_x": {}}},
                                  {"source": 1}]
        model.json["buffers"] = [{"byteLength": 5, "uri": data_uri(b"plain")},
                                 {"byteLength": 6, "uri": data_uri(b"marked"), "extras": extras}]
        model.json["bufferViews"] += [{"buffer": 1, "byteLength": 5}, {"buffer": 2, "byteLength": 6}]
        model.json |= {"extras": extras, "extensionsUsed": ["ACME_x"], "extensionsRequired": ["ACME_x"],
                       "extensions": {"ACME_x": {"bufferView": model.view(b"secret"), "image": 1}}}
        outputs = []
        for source in (model.save(self.folder / "a.glb"), model.save(self.folder / "b.gltf")):
            for suffix in (".glb", ".gltf"):
                outputs.append((self.out / f"{source.stem} #1").with_suffix(suffix))
                weft("gltf", source, "-o", outputs[-1], *QUICK)
                before, after = Model(source), Model(outputs[-1])
                self.assert_all_else_is_kept(before, after)
                self.assertEqual(after.json["extensionsRequired"], ["ACME_x", "WEFT_texture"])
                self.assertEqual(after.json["textures"][0], {
                    "name": "a", "extras": extras, "extensions": {"ACME_x": {}, "WEFT_texture": {"source": 0}}})
                self.assertEqual([after.image(1), after.image(2)], [before.image(1), before.image(2)])
                self.assertEqual(after.json["images"][after.weft_image(1)]["mimeType"], "image/x-weft")
                self.assertEqual(after.json["buffers"][-1]["extras"], extras)
                self.assertNotIn(before.image(0)[:200], after.bytes_in({"buffer": 0, "byteLength": 1 << 20}))
        self.assertEqual(validator_errors(*outputs), [[]] * 4)

    def test_ranges_that_extensions_name_keep_their_bytes(self) -> None:
        for name in ("EXT_meshopt_compression", "ACME_stream"):
            model = Builder([scene()], [base_colour(0)])
            model.view(b"packed vertices.")
            model.json["buffers"] = [{"byteLength": 64, "extensions": {name: {"fallback": True}}}]
            extent = model.json["bufferViews"].pop()
            model.json["bufferViews"].append({"buffer": 1, "byteLength": 64, "extensions": {name: extent}})
            self.compress(model)
            after = Model(self.out / "out.glb")
            self.assertEqual(after.bytes_in(after.json["bufferViews"][-1]["extensions"][name]), b"packed vertices.")
            self.assertEqual(after.json["buffers"][1], model.json["buffers"][0])

    def test_a_fallback_keeps_the_originals(self) -> None:
        self.compress(Builder([scene()], [base_colour(0)]), *QUICK, "--fallback")
        after = Model(self.out / "out.glb")
        self.assertEqual((after.json["extensionsUsed"], after.json.get("extensionsRequired")), (["WEFT_texture"], None))
        self.assertEqual(after.image(after.json["textures"][0]["source"]), image_file(scene()))
        self.assertEqual(weft_json("info", self.texture_file(0))["width"], 64)

    def test_kinds_and_channels_follow_the_materials(self) -> None:
        def extension(name: str, **slots: int) -> Document:
            return {"extensions": {name: {slot: {"index": index} for slot, index in slots.items()}}}

        materials = [base_colour(0, normalTexture={"index": 1}, occlusionTexture={"index": 2}),
                     base_colour(3, alphaMode="BLEND"),
                     base_colour(4, occlusionTexture={"index": 4}),
                     base_colour(5, alphaMode="BLEND", emissiveTexture={"index": 5}),
                     extension("KHR_materials_clearcoat", clearcoatNormalTexture=6, clearcoatRoughnessTexture=7),
                     extension("KHR_materials_sheen", sheenColorTexture=8, sheenRoughnessTexture=8),
                     extension("ACME_fur", normalTexture=9)]
        images = [normal_map() if number in (1, 6) else scene(seed=number) for number in range(11)]
        found = [(texture["kind"], texture["channels"]) for texture in self.compress(Builder(images, materials))]
        self.assertEqual(found, [("colour", "rgb"), ("normal", "normal-xy"), ("data", "grey"), ("colour", "rgba"),
                                 ("data", "rgb"), ("data", "rgba"), ("normal", "normal-xy"), ("data", "grey"),
                                 ("data", "rgba"), ("data", "rgba"), ("data", "rgba")])
        self.assert_within(decoded(self.texture_file(7))[..., 1], images[7][..., 1], 16)

    def test_a_texture_that_an_unknown_extension_also_names_keeps_everything(self) -> None:
        model = Builder([scene(), scene(seed=2), scene(seed=3)], [base_colour(number) for number in range(3)])
        model.json["extensions"] = {"ACME_sky": {"cloudTexture": {"index": 0}}}
        model.json["materials"][0]["extensions"] = {"ACME_fur": {"texture": 1}}
        self.assertEqual([texture["channels"] for texture in self.compress(model)], ["rgba", "rgba", "rgb"])

    def test_unused_channels_cost_nothing(self) -> None:
        noisy = scene()
        noisy[..., [0, 3]] = np.random.default_rng(1).uniform(0, 255, (48, 64, 2))
        materials = [{"pbrMetallicRoughness": {"metallicRoughnessTexture": {"index": index}}} for index in (0, 1)]
        self.compress(Builder([scene(), noisy], materials))
        self.assertEqual(self.texture_file(0).read_bytes(), self.texture_file(1).read_bytes())
        self.assert_within(decoded(self.texture_file(1))[..., 1:3], noisy[..., 1:3], 20)

    def test_wrap_mips_and_cut_off_follow_the_sampler_and_the_material(self) -> None:
        masked = base_colour(0, alphaMode="MASK", alphaCutoff=0.3)
        masked["pbrMetallicRoughness"]["baseColorFactor"] = [1, 1, 1, 0.5]
        model = Builder([scene()], [masked, base_colour(1), base_colour(2)],
                        [{"source": 0}, {"source": 0, "sampler": 0}, {"source": 0}])
        model.json["samplers"] = [{"wrapS": 33071, "wrapT": 33648, "minFilter": 9729}]
        found = [(row["textures"], row["wrap"], row["levels"], row["alpha_cutoff"]) for row in self.compress(model)]
        self.assertEqual(found, [([0, 2], "repeat", 7, 0.6), ([1], "clamp,mirror", 1, 0.6)])
        self.assertEqual(weft_json("info", self.texture_file(1))["wrap"], "clamp,mirror")

    def test_an_image_that_only_an_extension_names_is_taken_if_it_can_be_read(self) -> None:
        names = ["EXT_texture_webp", "KHR_texture_basisu"]
        model = Builder([], [base_colour(0), base_colour(1)],
                        [{"extensions": {name: {"source": number}}} for number, name in enumerate(names)])
        model.json |= {"extensionsUsed": names, "extensionsRequired": names, "images": [
            {"uri": data_uri(image_file(scene(), "WEBP"), "image/webp")}, {"uri": data_uri(b"Basis", "image/ktx2")}]}
        self.assertEqual(len(self.compress(model)), 1)
        after = Model(self.out / "out.glb")
        self.assertEqual(after.json["extensionsRequired"], ["KHR_texture_basisu", "WEFT_texture"])
        self.assertEqual((after.json["textures"][1], after.image(1)), (model.json["textures"][1], b"Basis"))

    def test_the_report_has_the_real_sizes_and_a_budget_holds(self) -> None:
        source = Builder([scene(), scene(grain=20)], [base_colour(0), base_colour(1)]).save(self.folder / "in.glb")
        report = weft_json("gltf", source, "-o", self.out / "out.gltf", "--codec", "dct", "--budget", 5000)
        written = sum(file.stat().st_size for file in self.out.rglob("*") if file.is_file())
        self.assertEqual(report["download"], {"before": source.stat().st_size, "after": written})
        memory = sum(weft_json("info", self.texture_file(index, "out.gltf"))["bytes"] for index in (0, 1))
        plain = 2 * 4 * sum(max(64 >> level, 1) * max(48 >> level, 1) for level in range(7))
        self.assertEqual(report["video_memory"], {"before": plain, "after": memory})
        self.assertTrue(4500 <= memory <= 5000, memory)

    def test_a_uri_may_name_only_what_lies_in_the_models_folder(self) -> None:
        model = Builder([], [base_colour(0)], [{"source": 0}])
        inside, outside = self.folder / "model/maps/a b.png", self.folder / "outside.png"
        inside.parent.mkdir(parents=True)
        for path in (inside, outside):
            path.write_bytes(image_file(scene()))
        inside.with_name("link.png").symlink_to(outside)
        refusals = {"outside the model's folder": ["../outside.png", "maps/../../outside.png", "%2e%2e%2foutside.png",
                                                   "..\\outside.png", str(outside), outside.as_uri(), "maps/link.png",
                                                   "C:/outside.png"],
                    "network address": ["https://example.invalid/a.png", "//example.invalid/a.png"],
                    "gone.png": ["gone.png"], "Base64": ["data:image/png;base64,*"]}
        for words, uris in refusals.items():
            for uri in uris:
                model.json["images"] = [{"uri": uri}]
                self.assert_refused(model.save(self.folder / "model/in.gltf"), words)
        model.json["images"] = [{"uri": "./maps/../maps/a%20b.png"}]
        weft("gltf", model.save(self.folder / "model/in.gltf"), "-o", self.out / "out.glb", *QUICK)
        model.json["buffers"] = [{"byteLength": 4, "uri": "../outside.png"}]
        source = model.save(self.folder / "model/in.gltf")
        self.assertIn("buffers[1]", weft("gltf", source, "-o", self.out / "out.glb", status=1).stderr)

    def test_a_damaged_model_is_refused_with_the_place(self) -> None:
        damages: dict[str, Callable[[Document], object]] = {
            "textures[0].source": lambda model: model["textures"][0].update(source=9),
            "bufferViews[1]": lambda model: model["bufferViews"][1].update(byteLength=1 << 30),
            "accessors[0]": lambda model: model["accessors"][0].update(count=4),
            "its own ancestor": lambda model: model["nodes"][0].update(children=[0]),
            "meshes": lambda model: model.update(meshes=7),
            "version 1.0": lambda model: model["asset"].update(version="1.0"),
            "nested": lambda model: model.update(extras=json.loads("[" * 500 + "]" * 500)),
            "image 0": lambda model: model["bufferViews"][0].update(byteLength=300)}
        for words, damage in damages.items():
            model = Builder([scene()], [base_colour(0)])
            damage(model.json)
            self.assert_refused(model.save(self.folder / "in.glb"), words)
        for name, words in (("in.glb", "cut short"), ("in.gltf", "JSON")):
            source = Builder([scene()], [base_colour(0)]).save(self.folder / name)
            source.write_bytes(source.read_bytes()[:-9])
            self.assert_refused(source, words)

    def test_nothing_is_written_for_a_wrong_request_or_over_an_input(self) -> None:
        model = Builder([scene()], [base_colour(0)])
        model.json["buffers"] = [{"byteLength": 4, "uri": "out.bin"}]
        (self.folder / "out.bin").write_bytes(b"mine")
        source = model.save(self.folder / "in.gltf")
        for output, options, status in ((self.out / "a.glb", ("--codec", "bc1"), 2), (self.out / "a.obj", (), 2),
                                        (self.out / "a.glb", ("--codec", "fractal", "--lossless"), 3),
                                        (self.out / "a.glb", ("--codec", "dct", "--budget", 10), 3),
                                        (source, QUICK, 2), (self.folder / "out.gltf", QUICK, 2)):
            weft("gltf", source, "-o", output, *options, status=status)
        self.assertIn("leave bc7 out", weft("gltf", source, "-o", self.out / "a.glb", "--codec", "bc7", status=2).stderr)
        self.assertEqual({file.name for file in self.folder.iterdir()} - {"cache"}, {"in.gltf", "out.bin"})
        self.assertEqual((self.folder / "out.bin").read_bytes(), b"mine")


if __name__ == "__main__":
    unittest.main()
