"""A sweep through the Snakefile and through the job script for Slurm gives `sweep`'s bytes."""

import os
import shutil
import subprocess
import unittest

from program import PROGRAM, ROOT
from running import RunningTest

SWEEP = 'duration = 0.2\ncolumns = ["nnd"]\nseeds = [1, 2, 3]\n[set]\nbirds = 30\n'
ODD = "{run} {0 }} $(é) 'a\" #\\b"


class WorkflowTest(RunningTest):
    def setUp(self):
        super().setUp()
        self.folder /= "in {here}"
        self.folder.mkdir()
        self.murmuration("sweep", self.write(ODD + ".toml", SWEEP), "--output", "direct")

    def snakemake(self, output, *options, program=PROGRAM):
        if shutil.which("snakemake") is None:
            self.assertNotEqual(os.environ.get("CI"), "true", "CI needs the package snakemake")
            self.skipTest("snakemake is not installed")
        return subprocess.run(
            ["snakemake", "-s", ROOT / "workflow" / "Snakefile", "--cores", "2", *options,
             "--scheduler", "greedy", "--config", f"sweep={ODD}.toml", f"output={output}",
             f"program={program}"],
            cwd=self.folder, text=True, timeout=300, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, env={**os.environ, "XDG_CACHE_HOME": str(self.folder / "c")})

    def assert_same_results(self, output):
        self.assertEqual(self.read(f"{output}/results.csv"), self.read("direct/results.csv"))

    def test_snakemake_takes_any_path(self):
        program = self.folder / (ODD + " program")
        program.symlink_to(PROGRAM)
        for output in (ODD, "{a}"):
            done = self.snakemake(output, program=program)
            self.assertEqual(done.returncode, 0, done.stdout)
            self.assert_same_results(output)

    def test_snakemake_resumes_and_keeps_the_results_of_another_sweep(self):
        output = self.folder.parent / "plain"
        self.murmuration("sweep", ODD + ".toml", "--output", output, "--task", 1)
        done = self.snakemake(output)
        self.assertIn("3 of 3 steps", done.stdout)
        self.write(ODD + ".toml", SWEEP.replace("0.2", "0.3"))
        done = self.snakemake(output)
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("different sweep", done.stdout)
        self.assert_same_results(output)

    def test_a_dry_run_makes_no_folder(self):
        done = self.snakemake("out", "-np")
        self.assertIn("--task 2", done.stdout)
        self.assertFalse((self.folder / "out").exists())

    def test_the_jobs_of_an_array_share_out_the_runs(self):
        for task, runs in ((1, ["0.done", "2.done"]), (2, ["0.done", "1.done", "2.done"])):
            subprocess.run([ROOT / "workflow" / "sweep.sbatch", ODD + ".toml", ODD, PROGRAM],
                           cwd=self.folder, check=True, capture_output=True,
                           env={**os.environ, "SLURM_ARRAY_TASK_ID": str(task),
                                "SLURM_ARRAY_TASK_MIN": "1", "SLURM_ARRAY_TASK_COUNT": "2"})
            self.assertEqual(sorted(os.listdir(self.folder / ODD / "runs")), runs)
        self.murmuration("sweep", ODD + ".toml", "--output", ODD, "--collect")
        self.assert_same_results(ODD)

    def test_the_manual_shows_the_job_script(self):
        self.assertIn((ROOT / "workflow" / "sweep.sbatch").read_text(),
                      (ROOT / "docs" / "how-to-cluster.md").read_text())


if __name__ == "__main__":
    unittest.main()
