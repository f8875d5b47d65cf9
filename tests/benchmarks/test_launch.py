"""Start-up time and memory against a bare window. Memory is read from /proc, so this is for Linux."""

import os
import subprocess
import sys
from pathlib import Path

from benchmarks.timing import side_by_side
from support import ROOT


def launch(kind, folder):
    """The resident memory in MB at each report."""
    environment = os.environ | {"PYTHONPATH": str(ROOT / "app"), "BEARINGFIT_DATA": str(folder)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    printed = subprocess.check_output(
        [sys.executable, Path(__file__).with_name("launch.py"), kind], env=environment
    )
    return [float(line) for line in printed.split()]


def test_launch_to_the_first_painted_result(tmp_path):
    ours, bare = side_by_side(lambda: launch("ours", tmp_path), lambda: launch("bare", tmp_path), rounds=31)
    print(f"\nlaunch {ours:.2f} s, bare {bare:.2f} s, ratio {ours / bare:.2f}")
    assert ours / bare <= 2.0


def test_memory(tmp_path):
    [bare], [start, warm, end, advised] = launch("bare", tmp_path), launch("edits", tmp_path)
    print(f"\nmemory {start:.0f} MB, bare {bare:.0f} MB, ratio {start / bare:.2f}")
    print(
        f"with a bearing's four tabs used {warm:.0f} MB, ratio {warm / bare:.2f}; after 5000 more edits {end:.0f} MB"
    )
    # The Advisor loads scipy.optimize, which alone is 0.3 of the bare window. The library stays, so this is reported.
    print(f"with the Advisor too {advised:.0f} MB, ratio {advised / bare:.2f}")
    assert end / bare <= 1.8
    assert end - warm < 0.02 * warm
