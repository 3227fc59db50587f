"""What pip makes of the checkout, in a new environment, away from the checkout and with nothing on the PATH."""
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PIP = sys.executable, "-B", "-m", "pip", "--disable-pip-version-check", "--no-cache-dir"
IN_THIS_BUILD = "--no-index", "--config-settings", f"build-dir={os.environ['BUILD']}"
PROGRAM = """
import importlib.metadata, importlib.resources, belitskii
r = belitskii.reduce([[0, 1, 5], [0, 0, 2], [0, 0, 0]], field="GF(7)")
print(r.type, bool(belitskii.check(r.certificate())), importlib.metadata.version("belitskii") == belitskii.__version__,
      all((importlib.resources.files("belitskii") / name).is_file() for name in ("py.typed", "_core.pyi")))
"""


class Install(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def output(self, *command, env=None):
        env = env or {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(command, cwd=self.folder, env=env, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def install(self, *arguments):
        self.output(sys.executable, "-m", "venv", "--without-pip", "new")
        self.output(*PIP, "--python", "new/bin/python", "install", *arguments)
        self.assertEqual(self.output("new/bin/python", "-B", "-c", PROGRAM, env={"PATH": ""}), "123: - True True True\n")
        return Path(self.output("new/bin/python", "-B", "-c", "import belitskii; print(belitskii.__file__)").strip()).resolve()

    def test_a_wheel(self):
        self.output(*PIP, "wheel", *IN_THIS_BUILD, SOURCE)
        self.assertIn(self.folder.resolve(), self.install("--no-index", *self.folder.glob("*.whl")).parents)

    def test_an_editable_installation_runs_the_checkouts_modules(self):
        self.assertEqual(self.install(*IN_THIS_BUILD, "-e", SOURCE), SOURCE / "packaging/python/belitskii/__init__.py")
        # The build must still configure once the environment is gone.
        cache = Path(os.environ["BUILD"], "CMakeCache.txt").read_text().splitlines()
        self.assertEqual([line for line in cache if line.startswith("Python_EXECUTABLE") and self.folder.name in line], [])

    def test_the_source_archive_configures(self):
        archive = self.output(sys.executable, "-B", "-c", "import backend; print(backend.build_sdist('.'))",
                              env={"PYTHONPATH": str(SOURCE / "packaging/python")}).strip()
        self.output("tar", "-xf", archive)
        for options in [], ["-DBELITSKII_TESTS=ON"]:
            self.output("cmake", "-S", archive.removesuffix(".tar.gz"), "-B", "build", *options)
