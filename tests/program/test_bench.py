"""The benchmark's figures agree with each other. Their size is the machine's, and is not tested."""

import os
import unittest
from unittest import mock

from program import ProgramTest


class BenchTest(ProgramTest):
    def test_table_and_csv(self):
        done = self.murmuration("bench", "--only", "scaling", "--birds", 300, "--settle", 0.5,
                                "--threads", 2, "--csv", "speed.csv")
        self.assertIn("x kdtree", done.stdout)
        rows = self.rows("speed.csv")
        self.assertEqual([(row["case"], row["threads"]) for row in rows],
                         [("kdtree", "1"), ("grid", "1"), ("kdtree", "2"), ("grid", "2")])
        speed = [float(row["bird_steps_per_second"]) for row in rows]
        self.assertAlmostEqual(float(rows[3]["times_kdtree"]), speed[3] / speed[2])
        self.assertAlmostEqual(float(rows[3]["times_one_thread"]), speed[3] / speed[1])
        self.assertAlmostEqual(float(rows[3]["real_time_factor"]), speed[3] / 300 * 0.005)

    def test_whole_commands_take_turns_with_another_version(self):
        other = self.folder / "other"
        other.write_text('#!/bin/sh\necho "$@" >> "$0.log"\n')
        other.chmod(0o755)
        (self.folder / "scratch").mkdir()
        with mock.patch.dict(os.environ, TMPDIR=str(self.folder / "scratch")):
            self.murmuration("bench", "--only", "commands", "--birds", 20, "--threads", 1,
                             "--against", "other", "--csv", "speed.csv")
        rows = self.rows("speed.csv")
        calls = (self.folder / "other.log").read_text().splitlines()
        self.assertEqual(len(calls), 9 * len(rows))
        self.assertEqual(calls[0], "run stardisplay --birds=20 --duration=20 --threads=1")
        self.assertTrue(all(float(row["times_rival"]) > 0 for row in rows))
        written, read = (float(row["bytes_per_second"]) * float(row["milliseconds"])
                         for row in rows[-2:])
        self.assertAlmostEqual(written / read, 1, 5)
        self.assertIn(str(self.folder / "scratch"), calls[-1])
        self.assertEqual(list((self.folder / "scratch").iterdir()), [])

    def test_bad_options(self):
        self.assert_refused(["bench", "--against", "missing"], "--against", "missing")
        self.assert_refused(["bench", "--only", "scalling"], "did you mean 'scaling'")
        self.assert_refused(["bench", "--birds", 0], "--birds", "2000000")
        self.assert_refused(["bench", "--settle", "nan"], "--settle", "finite")
        self.assert_refused(["bench", "--brids", 5], "did you mean '--birds'")


if __name__ == "__main__":
    unittest.main()
