"""How tools/portability runs programs."""

import os
import re
import subprocess
import sys
from pathlib import Path

JOBS = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count()))


def run(*command: object, folder: Path | None = None, environment: dict[str, str] | None = None) -> str:
    """Returns what it printed. When it fails, the script ends with that."""
    done = subprocess.run([str(word) for word in command], cwd=folder, capture_output=True, text=True, errors="replace",
                          env=os.environ | {"LC_ALL": "C.UTF-8"} | (environment or {}))
    if done.returncode != 0:
        # Ninja's steps would push the errors out of sight.
        said = re.sub(r"^\[\d+/\d+\].*\n", "", done.stdout, flags=re.MULTILINE)
        sys.exit(f"portability: {' '.join(done.args)} failed:\n{said[-8000:]}{done.stderr[-4000:]}")
    return done.stdout
