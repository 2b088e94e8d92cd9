"""The benchmark's figures agree with each other. Their size is the machine's, and is not tested."""

import unittest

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

    def test_bad_options(self):
        self.assert_refused(["bench", "--only", "scalling"], "did you mean 'scaling'")
        self.assert_refused(["bench", "--birds", 0], "--birds", "2000000")
        self.assert_refused(["bench", "--settle", "nan"], "--settle", "finite")
        self.assert_refused(["bench", "--brids", 5], "did you mean '--birds'")


if __name__ == "__main__":
    unittest.main()
