"""How many threads the program starts, where they may run, and how they wait."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from program import PROGRAM
from running import RunningTest

CORES = sorted(os.sched_getaffinity(0))[:2]
PLAIN = {key: value for key, value in os.environ.items() if "OMP_" not in key}


@unittest.skipIf(len(CORES) < 2, "needs two cores")
class ThreadsTest(RunningTest):
    def started(self, arguments, cores, environment, **options):
        return self.start(*arguments, env={**PLAIN, **environment},
                          preexec_fn=lambda: os.sched_setaffinity(0, cores), **options)

    def threads_of(self, process):
        return [int(path.name) for path in Path(f"/proc/{process.pid}/task").iterdir()]

    def cores_by_thread(self, process):
        cores = [sorted(os.sched_getaffinity(thread)) for thread in self.threads_of(process)]
        process.kill()
        return cores

    def running(self, *arguments, cores=CORES, **environment):
        """A run that has begun to write to a pipe, and stands still once that is full."""
        process = self.started(["run", "--birds", 2000, "--duration", 1000, "--trajectory", "-",
                                *arguments], cores, environment, stdout=subprocess.PIPE)
        self.assertEqual(len(process.stdout.read(500_000)), 500_000)
        return process

    def test_the_default_follows_the_mask_and_the_places(self):
        self.assertEqual(self.cores_by_thread(self.running(cores=CORES[1:])), [CORES[1:]])
        self.assertEqual(self.cores_by_thread(self.running(OMP_PLACES=f"{{{CORES[1]}}}")),
                         [CORES[1:]])

    def test_a_chosen_number_holds(self):
        self.assertEqual(len(self.cores_by_thread(self.running(OMP_NUM_THREADS="5"))), 5)
        self.assertEqual(
            len(self.cores_by_thread(self.running("--threads", 3, OMP_NUM_THREADS="5"))), 3)

    def test_binding_leaves_every_thread_all_the_cores(self):
        self.write("s.toml", "duration = 1\nseeds = " + str(list(range(1000))))
        for index, binding in enumerate(({"OMP_PROC_BIND": "true"}, {"OMP_PLACES": "threads"})):
            self.assertEqual(self.cores_by_thread(self.running("--threads", 3, **binding)),
                             [CORES] * 3)
            sweep = self.started(["sweep", "s.toml", "--output", index, "--threads", 2], CORES,
                                 binding)
            self.wait_for(sweep, lambda: self.size(f"{index}/runs/*.done"))
            self.assertEqual(self.cores_by_thread(sweep), [CORES] * 2)

    def test_idle_threads_go_to_sleep(self):
        process = self.running("--threads", 2)

        def states():
            return [Path(f"/proc/{thread}/stat").read_text().rpartition(") ")[2][0]
                    for thread in self.threads_of(process)]

        self.wait_for(process, lambda: states() == ["S", "S"])

    def test_it_starts_through_the_loader(self):
        loader = re.search(rb"/lib[\w/-]*/ld-[\w.-]+", Path(PROGRAM).read_bytes())
        self.assertEqual(subprocess.check_output([loader[0], PROGRAM, "--version"], env=PLAIN,
                                                 text=True),
                         self.murmuration("--version").stdout)


if __name__ == "__main__":
    unittest.main()
