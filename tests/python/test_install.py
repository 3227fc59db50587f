"""A wheel from pip, in a new environment, away from the checkout and with nothing on the PATH."""
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
PROGRAM = """
import importlib.metadata, importlib.resources, belitskii
r = belitskii.reduce([[0, 1, 5], [0, 0, 2], [0, 0, 0]], field="GF(7)")
print(r.type, bool(belitskii.check(r.certificate())), importlib.metadata.version("belitskii") == belitskii.__version__,
      all((importlib.resources.files("belitskii") / name).is_file() for name in ("py.typed", "_core.pyi")))
"""


class Install(unittest.TestCase):
    def test_a_wheel(self):
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        with tempfile.TemporaryDirectory() as folder:
            def run(*command, env=environment):
                done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
                return done.stdout

            pip = sys.executable, "-B", "-m", "pip", "--disable-pip-version-check", "--no-cache-dir"
            run(*pip, "wheel", "--no-index", "--config-settings", f"build-dir={os.environ['BUILD']}", SOURCE)
            run(sys.executable, "-m", "venv", "--without-pip", "new")
            run(*pip, "--python", "new/bin/python", "install", "--no-index", *Path(folder).glob("*.whl"))
            self.assertEqual(run("new/bin/python", "-c", PROGRAM, env={"PATH": ""}), "123: - True True True\n")
