"""Prints what a second thread gains under Wine, and how often the threads go to sleep.

With OMP_WAIT_POLICY=passive they sleep between any two loops, as those of GCC's OpenMP do on
Windows. The speeds mean something only on a quiet machine.
"""

import os
import resource
import subprocess
import time

from program import PROGRAM

BIRDS, STEPS = 2000, 4000


def cost(steps, threads, **environment):
    """Seconds, and waits in the kernel."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_nvcsw
    start = time.monotonic()
    subprocess.run([PROGRAM, "run", f"--birds={BIRDS}", f"--steps={steps}", f"--threads={threads}"],
                   env={**os.environ, **environment}, check=True, capture_output=True)
    return time.monotonic() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_nvcsw - before


def main():
    os.environ.pop("OMP_WAIT_POLICY", None)
    start_seconds, start_waits = min(cost(0, 1) for _ in range(3))
    print(f"{BIRDS} birds, best of three  million bird-steps/s  sleeps a step")
    for name, threads, environment in (("1 thread", 1, {}), ("2 threads", 2, {}),
                                       ("2 threads, passive", 2, {"OMP_WAIT_POLICY": "passive"})):
        seconds, waits = min(cost(STEPS, threads, **environment) for _ in range(3))
        print(f"{name:<26}{BIRDS * STEPS / (seconds - start_seconds) / 1e6:21.1f}"
              f"{(waits - start_waits) / STEPS:15.2f}")


if __name__ == "__main__":
    main()
