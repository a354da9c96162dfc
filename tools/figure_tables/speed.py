"""Tables of time and memory, which need an otherwise idle machine."""

import os
import statistics
from collections.abc import Callable, Sequence
from pathlib import Path
from unittest import mock

from .common import DATA, KODAK, PAIR, TYPICAL, WEFT, encode, header, row, table, timed, weft

# The command line that encodes an image.
Encoder = Callable[[Path], list[object]]


def astcenc(mode: str = "-cl", block: str = "6x6") -> Encoder:
    return lambda image: ["astcenc", mode, image, "out.astc", block, "-medium", "-j", 2]


def own(*options: object, output: str = "out.weft") -> Encoder:
    return lambda image: [WEFT, "encode", image, "-o", output, *options, "--threads", 2]


def median_seconds(encoders: dict[str, Encoder], images: Sequence[Path]) -> dict[str, float]:
    """For all the images. The encoders take turns, so that a change in the machine's speed reaches them all."""
    rounds = [{name: sum(timed(*encoder(image)) for image in images) for name, encoder in encoders.items()}
              for _ in range(5)]
    return {name: statistics.median(one[name] for one in rounds) for name in encoders}


def seconds_and_peak(*command: object) -> tuple[float, int]:
    """The peak is in bytes. GNU time measures it, since a child of this process would start from this one's own."""
    seconds = timed("time", "-f", "%M", "-o", "peak", *command)
    return seconds, int(Path("peak").read_text()) * 1024


def beside_astcenc(encoders: dict[str, Encoder], peer: Encoder, images: Sequence[Path]) -> None:
    seconds = median_seconds(encoders | {"astcenc": peer}, images)
    header("Whole process", "Seconds", "Times as fast as astcenc")
    for name, taken in seconds.items():
        row(name, f"{taken:.2f}", f"{seconds['astcenc'] / taken:.1f}")


@table(programs=("astcenc",))
def speed() -> None:
    beside_astcenc({f"`{codec}`": own("--codec", codec, *target, "--mips", "off") for codec, target in TYPICAL.items()},
                   astcenc(), PAIR)


@table(programs=("astcenc",))
def hdr_speed() -> None:
    beside_astcenc({"`bc6h`": own("--codec", "bc6h", "--mips", "off", output="out.ktx2"),
                    "`dct`, 2 bpp": own("--codec", "dct", "--bpp", 2, "--mips", "off")},
                   astcenc("-ch", "4x4"), sorted(DATA.glob("hdr/*_1k.hdr")))


@table()
def bench() -> None:
    measured = [(f"`{codec['codec']}`", codec)
                for codec in weft("bench", PAIR[0], "--codec", ",".join(TYPICAL))["images"][0]["codecs"]]
    measured.append(("`wavelet`, Haar", weft("bench", PAIR[0], "--codec", "wavelet", "--set",
                                             "filter=haar")["images"][0]["codecs"][0]))
    header("Encoder alone", "Seconds", "Against libastcenc", "Against libsquish", "Against one thread", "Against scalar")
    for name, codec in measured:
        ratios = (codec["times_astcenc"], codec["times_squish"], codec["one_thread_seconds"] / codec["seconds"],
                  codec["scalar_seconds"] / codec["seconds"])
        row(name, f"{codec['seconds']:.3f}", *(f"{ratio:.1f}×" for ratio in ratios))
    header("Times a plain sample (fetches)", "Nearest", "Bilinear", "Trilinear")
    for name, codec in measured:
        row(name, *("{times_plain:.1f}× ({fetches:.1f})".format(**codec["shader"][kind])
                    for kind in ("nearest", "bilinear", "trilinear")))


@table()
def wavelet_shaders() -> None:
    ways = ("immediate", "recursive", "indirect")
    header("Filter", "Fetches", *(f"`{way}`" for way in ways))
    with mock.patch.dict(os.environ, MESA_SHADER_CACHE_DISABLE="true"):
        for name in ("haar", "bior2.2", "bior4.4"):
            samples = [weft("bench", PAIR[1], "--codec", "wavelet", "--rounds", 1, "--set", f"filter={name}", "--set",
                            f"reconstruction={way}")["images"][0]["codecs"][0]["shader"]["bilinear"] for way in ways]
            row(f"`{name}`", f"{samples[0]['fetches']:.0f}",
                *("{times_plain:.0f}×, {compile_seconds:.1f} s".format(**sample) for sample in samples))


@table(programs=("time",), modules=("PIL",))
def scale() -> None:
    """The larger images repeat the smallest, so that the content is as hard at every size."""
    from PIL import Image

    tile = Image.open(PAIR[0]).convert("RGB")
    sides = (2048, 8192, 16384)
    for side in sides:
        image = Image.new("RGB", (side, side))
        for top in range(0, side, tile.height):
            for left in range(0, side, tile.width):
                image.paste(tile, (left, top))
        image.save(f"{side}.png", compress_level=1)
        del image
    header("Seconds (peak memory ÷ RGBA8 image)", *(f"{side}²" for side in sides), "8192² ÷ 2048²")
    for codec, target in TYPICAL.items():
        runs = [seconds_and_peak(*own("--codec", codec, *target)(Path(f"{side}.png"))) for side in sides]
        row(f"`{codec}`", *(f"{seconds:.2f} ({peak / (4 * side * side):.1f}×)" for side, (seconds, peak) in zip(sides, runs)),
            f"{runs[1][0] / runs[0][0]:.1f}")


@table(programs=("time",), modules=("numpy",))
def hdr_scale() -> None:
    """The panoramas repeat the hardest one of 1024×512 texels, so that the content is the same at every size."""
    import numpy

    encode(DATA / "hdr/forest_slope_1k.hdr", "bc6h", "--mips", "off")
    weft("decode", "out.ktx2", "-o", "tile.pfm")
    tile = numpy.frombuffer(Path("tile.pfm").read_bytes()[-1024 * 512 * 12:], "<f4").reshape(512, 1024, 3)
    widths = (2048, 4096, 8192)
    for width in widths:
        texels = numpy.tile(tile, (width // 1024, width // 1024, 1))
        Path(f"{width}.pfm").write_bytes(f"PF\n{width} {width // 2}\n-1.0\n".encode() + texels.tobytes())
    header("Seconds (peak memory), with mips", *(f"{width}×{width // 2}" for width in widths))
    for name, encoder in {"`dct`, 2 bpp": own("--codec", "dct", "--bpp", 2), "The default": own(),
                          "`bc6h`": own("--codec", "bc6h", output="out.ktx2")}.items():
        runs = [seconds_and_peak(*encoder(Path(f"{width}.pfm"))) for width in widths]
        row(name, *(f"{seconds:.1f} ({peak / 1e6:.0f} MB)" for seconds, peak in runs))


@table(programs=("time",), modules=("PIL",))
def batch() -> None:
    """Crops of the photographs, 64 texels a side."""
    from PIL import Image

    crops = [Image.open(image).crop((left, top, left + 64, top + 64))
             for image in KODAK for top in range(0, 448, 64) for left in range(0, 448, 64)]
    header("Textures", "Seconds", "Processor use", "Peak memory")
    for count in (100, 1000):
        Path(f"in{count}").mkdir()
        for number, crop in enumerate(crops[:count]):
            crop.save(f"in{count}/{number}.png")
        seconds = timed("time", "-f", "%P %M", "-o", "usage", WEFT, "batch", f"in{count}", "-o", f"out{count}")
        share, peak = Path("usage").read_text().split()
        row(count, f"{seconds:.1f}", share, f"{int(peak) / 1024:.0f} MiB")


@table(programs=("astcenc",))
def default_speed() -> None:
    high = ["--codec", "dct", "--quality", "high"]
    requests = {"`dct` at `high`, without mips": [*high, "--mips", "off"], "`dct` at `high`, with mips": high,
                "The default, without mips": ["--mips", "off"], "The default, with mips": []}
    header("Whole process, times as fast as astcenc", "Every third photograph", "The two textures")
    encoders = {name: own(*options) for name, options in requests.items()} | {"astcenc": astcenc()}
    sets = [median_seconds(encoders, images) for images in (KODAK[::3], PAIR)]
    for name in requests:
        row(name, *(f"{seconds['astcenc'] / seconds[name]:.1f}" for seconds in sets))
