"""Builds Weft's libraries from Debian's sources, for tools/portability, where Debian's binaries cannot be linked."""

import platform
import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from processes import JOBS, run

# CMake's options, by Debian's name for the source and each after those that it needs. One without is built by make.
LIBRARIES: dict[str, str | None] = {
    "libdeflate": None,
    "libpng1.6": "PNG_STATIC=OFF PNG_TESTS=OFF PNG_EXECUTABLES=OFF",
    "libjpeg-turbo": "ENABLE_STATIC=OFF WITH_SIMD=OFF WITH_TURBOJPEG=OFF",
    "tiff": "tiff-tools=OFF tiff-tests=OFF tiff-contrib=OFF tiff-docs=OFF cxx=OFF libdeflate=OFF",
    "libwebp": " ".join(f"WEBP_BUILD_{tool}=OFF" for tool in (
        "ANIM_UTILS", "CWEBP", "DWEBP", "GIF2WEBP", "IMG2WEBP", "VWEBP", "WEBPINFO", "WEBPMUX", "EXTRAS")),
    "lcms2": None,
    "libexif": None,
    "libzstd": "ZSTD_BUILD_PROGRAMS=OFF ZSTD_BUILD_STATIC=OFF ZSTD_LEGACY_SUPPORT=OFF",
    "xxhash": "XXHASH_BUILD_XXHSUM=OFF",
    "utf8proc": "",
    "imath": "IMATH_INSTALL_PKG_CONFIG=ON",
    "openexr": "OPENEXR_BUILD_TOOLS=OFF OPENEXR_INSTALL_EXAMPLES=OFF OPENEXR_INSTALL_PKG_CONFIG=ON",
    "highway": "BUILD_SHARED_LIBS=OFF HWY_ENABLE_CONTRIB=OFF HWY_ENABLE_EXAMPLES=OFF HWY_ENABLE_TESTS=OFF",
    "onetbb": "TBB_TEST=OFF TBB_STRICT=OFF TBBMALLOC_BUILD=OFF",
    "libsquish": "BUILD_SHARED_LIBS=OFF BUILD_SQUISH_WITH_OPENMP=OFF",
}
CMAKE_FOLDERS = {"libzstd": "build/cmake", "xxhash": "cmake_unofficial"}


def apt_for_sources(folder: Path) -> list[str]:
    """An apt-get with lists of its own, for the sources of this system's Debian archives."""
    parts = folder / "sources.list.d"
    apt = ["apt-get", "-qq", f"-oDir::Etc::SourceParts={parts}", "-oDir::Etc::SourceList=/dev/null",
           f"-oDir::State::Lists={folder}/lists", f"-oDir::Cache={folder}"]
    (folder / "lists/partial").mkdir(parents=True, exist_ok=True)
    parts.mkdir(exist_ok=True)
    for file, binaries, sources in ((Path("/etc/apt/sources.list.d/debian.sources"), "Types: deb\n", "Types: deb-src\n"),
                                    (Path("/etc/apt/sources.list"), "deb ", "deb-src ")):
        if file.is_file():
            (parts / file.name).write_text(file.read_text().replace(binaries, sources))
    run(*apt, "update", folder=folder)
    return apt


@dataclass
class Builder:
    """Changes nothing outside `folder`."""

    folder: Path
    cmake_options: list[str]
    environment: dict[str, str]
    # The target of the compiler, for the libraries that make builds.
    host: str = ""

    @property
    def prefix(self) -> Path:
        return self.folder / "prefix"

    def install(self, names: Iterable[str]) -> None:
        """Skips those that it has installed before."""
        missing = [name for name in names if not (self.folder / f"{name}.built").exists()]
        apt = apt_for_sources(self.folder / "apt") if missing else []
        release = platform.freedesktop_os_release()["VERSION_CODENAME"]
        for name in missing:
            print(f"Building {name} from Debian's source", flush=True)
            download = self.folder / name
            shutil.rmtree(download, ignore_errors=True)
            download.mkdir()
            run(*apt, "source", "--only-source", f"{name}/{release}", folder=download)
            source = next(path for path in download.iterdir() if path.is_dir())
            for command in self.commands(name, source):
                run(*command, folder=source, environment=self.environment)
            (self.folder / f"{name}.built").touch()

    def commands(self, name: str, source: Path) -> list[list[object]]:
        options = LIBRARIES[name]
        if options is not None:
            return [["cmake", "-S", CMAKE_FOLDERS.get(name, "."), "-B", "built", "-G", "Ninja",
                     f"--install-prefix={self.prefix}", "-DCMAKE_BUILD_TYPE=Release", "-DBUILD_SHARED_LIBS=ON",
                     "-DBUILD_TESTING=OFF", *self.cmake_options, *(f"-D{option}" for option in options.split())],
                    ["cmake", "--build", "built", "--parallel", JOBS, "--target", "install"]]
        # The last two make libdeflate a library that -ldeflate finds.
        make: list[object] = ["make", "-j", JOBS, "install", f"CC={self.host}-gcc", f"AR={self.host}-ar",
                              f"PREFIX={self.prefix}", "STATIC_LIB_SUFFIX=.a", "DISABLE_SHARED=1"]
        configure: list[object] = ["./configure", f"--host={self.host}", f"--prefix={self.prefix}", "--disable-static",
                                   "--disable-nls", "--disable-docs", "--disable-maintainer-mode"]
        return [["autoreconf", "--force", "--install"], configure, make] if (source / "configure.ac").exists() else [make]
