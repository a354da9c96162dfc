"""What the tests that drive the built programs share. CTest sets WEFT and WEFT_BUILD_DIR."""

import functools
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np
from PIL import Image

SOURCE_DIR = Path(__file__).resolve().parents[2]
BUILD_DIR = Path(os.environ.get("WEFT_BUILD_DIR", SOURCE_DIR / "build"))
WEFT = Path(os.environ.get("WEFT", BUILD_DIR / "bin/weft"))


def run(*command, status=0, **options) -> subprocess.CompletedProcess:
    """Fails the test unless the command ends with `status`."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False, **options)
    if done.returncode != status:
        raise AssertionError(f"{done.args} ended with {done.returncode}, not {status}:\n{done.stdout}{done.stderr}")
    return done


def weft(*arguments, **options) -> subprocess.CompletedProcess:
    return run(WEFT, *arguments, **options)


def weft_json(*arguments, **options):
    return json.loads(weft(*arguments, "--json", **options).stdout)


@functools.cache
def shader_codecs() -> list[dict]:
    codecs = [codec for codec in weft_json("codecs")["codecs"] if "weft" in codec["containers"]]
    assert codecs
    return codecs


def save(texels: np.ndarray, path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(np.rint(texels).astype(np.uint8)).save(path, "PNG")
    return path


def scene(width=64, height=48, channels=4, grain=6, seed=1) -> np.ndarray:
    """Waves, an edge and grain, unlike itself when flipped, and far enough from 0 and 255 that no decoder clamps."""
    y, x, channel = np.mgrid[:height, :width, :channels]
    waves = 45 * np.sin(x / (4 + channel) + y / (9 - channel) + seed + 2 * channel)
    noise = np.random.default_rng(seed).uniform(-grain, grain, x.shape)
    return 115 + waves + 30 * (x > 2 * y + 5) + noise


def normal_map(width=64, height=48) -> np.ndarray:
    slopes = (scene(width, height, 2, grain=2) - 128) / 150
    z = np.sqrt(1 - (slopes**2).sum(axis=2, keepdims=True))
    return (np.concatenate([slopes, z], axis=2) + 1) * 127.5


def decoded(texture: Path, level=0) -> np.ndarray:
    """What the CPU decoder makes of a level, as RGBA."""
    picture = texture.with_suffix(f".level{level}.png")
    weft("decode", texture, "-o", picture, "--level", level)
    with Image.open(picture) as image:
        return np.asarray(image.convert("RGBA"), dtype=float)


class Case(unittest.TestCase):
    """`scratch` is a folder that the class's tests share, and `folder` one of each test's own."""

    @classmethod
    def setUpClass(cls):
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="weft-test-")))

    def setUp(self):
        self.folder = self.scratch / self.id().rpartition(".")[2]
        self.folder.mkdir()

    def assert_within(self, actual: np.ndarray, expected: np.ndarray, tolerance: float, what=""):
        self.assertEqual(actual.shape, expected.shape, what)
        self.assertLessEqual(np.abs(actual.astype(float) - expected).max(), tolerance, what)
