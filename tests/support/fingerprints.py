"""The state of each preset and scene after a few steps, in a few rows.

Run this file to add or renew stored fingerprints: those that are named, or else all.
"""

import csv
import io
import statistics
import subprocess
import sys

from program import FIXTURES, PROGRAM

STORED = FIXTURES / "fingerprints"
PRESET_DURATION = 0.2  # s; a scene has its own
BIRDS_KEPT = 8
# In m, m/s and degrees: well above rounding, and below what a hundredth of a parameter does.
TOLERANCES = {"x": 3e-4, "y": 3e-4, "z": 3e-4, "vx": 3e-4, "vy": 3e-4, "vz": 3e-4, "bank": 1e-2}
# Among thousands of birds, rounding gives a few another neighbour, and that shows in the mean.
MEAN_ALLOWANCE = 10


def output_of(*arguments):
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, text=True,
                          cwd=STORED, timeout=300)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return done.stdout


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def preset_names():
    lines = output_of("params", "--presets").splitlines()
    return [line.split()[0] for line in lines if len(line.split()) > 1]


def cases():
    """The arguments of `run` for each name."""
    presets = {name: [name, "--duration", PRESET_DURATION] for name in preset_names()}
    # In 3D a last bit decides whether a sampled plane meets a body, and among a thousand birds that
    # turns a few by more than rounding at every step.
    presets["projection"] += ["--birds", 60]
    return presets | {path.stem: [path] for path in sorted(STORED.glob("scenes/*.toml"))}


def fingerprint(*arguments):
    """Of the last frame: a few birds, every falcon, and the mean of all birds with their number."""
    rows = rows_of(output_of("run", *arguments, "--threads", 1, "--final", "-"))
    birds = [row for row in rows if row["kind"] == "bird"]
    mean = birds[0] | {"id": str(len(birds)), "kind": "mean"}
    for key in TOLERANCES:
        if mean[key]:
            mean[key] = f"{statistics.fmean(float(bird[key]) for bird in birds):.9g}"
    stride = -(-len(birds) // BIRDS_KEPT)
    return birds[::stride] + [row for row in rows if row["kind"] != "bird"] + [mean]


def departure(rows, stored):
    """The greatest difference as a multiple of its tolerance, and where it is."""
    if len(rows) != len(stored):
        return float("inf"), f"{len(rows)} rows in place of {len(stored)}"
    found = [(0.0, "")]
    for row, old in zip(rows, stored):
        for key in old:
            if row[key] != old[key]:
                is_number = key in TOLERANCES and row[key] and old[key] and "nan" not in row[key]
                size = (abs(float(row[key]) - float(old[key])) / TOLERANCES[key] if is_number
                        else float("inf"))
                size /= MEAN_ALLOWANCE if old["kind"] == "mean" else 1
                found.append((size, f"{old['kind']} {old['id']}: {key} = {row[key]}, "
                                    f"and was {old[key]}"))
    return max(found)


def renew(names):
    known = cases()
    if unknown := set(names) - set(known):
        sys.exit(f"no preset or scene is called {', '.join(sorted(unknown))}")
    for name in names or known:
        rows = fingerprint(*known[name])
        with open(STORED / f"{name}.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    renew(sys.argv[1:])
