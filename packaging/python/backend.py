"""What pip calls to build the package (PEP 517 and 660). CMake does the work, and this packs the result.

It needs no other package, so pip works offline and in a bare environment. Debian 12 has no scikit-build-core.
"""
from __future__ import annotations

import base64
import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r"project\(belitskii VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
NAME = f"belitskii-{VERSION}"
METADATA = f"""Metadata-Version: 2.1
Name: belitskii
Version: {VERSION}
Summary: Certified canonical forms of triangular matrices under triangular similarity
License: None is stated
Requires-Python: >=3.9
"""
SOURCES = ("CMakeLists.txt", "pyproject.toml", "README.md", "certs", "checker", "docs", "packaging", "proofs", "scripts",
           "solver", "tests")
HINT = "belitskii could not be built. On a system with apt, `scripts/packages python` installs what it needs."


def cmake(*arguments: object) -> None:
    if shutil.which("cmake") is None or subprocess.run(["cmake", *map(str, arguments)]).returncode != 0:
        sys.exit(HINT)


def build_package(build: Path) -> None:
    # A build that is kept may outlive a virtual environment, so it remembers the interpreter behind that.
    cmake("-S", ROOT, "-B", build, "-DBELITSKII_PYTHON=ON", f"-DPython_EXECUTABLE={Path(sys.executable).resolve()}",
          *([] if (build / "CMakeCache.txt").exists() else ["-DBELITSKII_SMT=OFF"]))
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or min(os.cpu_count() or 1, 8)
    cmake("--build", build, "--target", "python-package", "--parallel", jobs)


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(data)}\n"


def pack(prefix: Path, wheel_directory: str) -> str:
    """Makes a wheel of all that is in the prefix, and returns its name."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    wheel = f"{NAME}-{tag}.whl"
    info = prefix / f"{NAME}.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(METADATA)
    (info / "WHEEL").write_text(f"Wheel-Version: 1.0\nGenerator: belitskii\nRoot-Is-Purelib: false\nTag: {tag}\n")
    files = {path.relative_to(prefix).as_posix(): path for path in sorted(prefix.rglob("*")) if path.is_file()}
    record = "".join(record_line(name, path.read_bytes()) for name, path in files.items())
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as out:
        for name, path in files.items():
            out.write(path, name)
        out.writestr(f"{info.name}/RECORD", f"{record}{info.name}/RECORD,,\n")
    return wheel


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    """The setting build-dir names a build of CMake's to use and keep."""
    with tempfile.TemporaryDirectory() as scratch:
        build = Path((config_settings or {}).get("build-dir", Path(scratch, "build")))
        build_package(build)
        prefix = Path(scratch, "prefix")
        cmake("--install", build, "--component", "python", "--prefix", prefix, "--strip")
        return pack(prefix, wheel_directory)


def build_editable(wheel_directory: str, config_settings: dict[str, str] | None = None,
                   metadata_directory: str | None = None) -> str:
    """The wheel only points to the package in a build that stays, whose modules are links to the checkout's."""
    default = ROOT / f"build-{sys.implementation.cache_tag}"
    build = Path((config_settings or {}).get("build-dir", default)).resolve()
    build_package(build)
    with tempfile.TemporaryDirectory() as prefix:
        Path(prefix, "belitskii.pth").write_text(f"{build / 'python'}\n")
        return pack(Path(prefix), wheel_directory)


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    with tempfile.TemporaryDirectory() as scratch, tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as out:
        Path(scratch, "PKG-INFO").write_text(METADATA)
        out.add(Path(scratch, "PKG-INFO"), f"{NAME}/PKG-INFO")
        for part in SOURCES:
            out.add(ROOT / part, f"{NAME}/{part}", filter=lambda entry: None if "__pycache__" in entry.name else entry)
    return f"{NAME}.tar.gz"
