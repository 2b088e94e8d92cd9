"""What a model gets for one folder and one line, shown by that of tests/added_model.

MURMURATION must name the program that is built there, as it does under ctest.
"""

import re
import subprocess
import sys
import tomllib
import unittest

from program import ROOT, ProgramTest

RUN = ("run", "--model", "follow", "--birds", 50, "--threads", 1)


class AddedModelTest(ProgramTest):
    def test_it_is_offered_and_its_parameters_are_set_and_checked(self):
        self.assertIn("follow", self.murmuration("run", "--help").stdout)
        settings = tomllib.loads(
            self.murmuration("params", "--model", "follow", "--set", "noise=0.5").stdout)
        self.assertEqual(settings["follow"], {"noise": 0.5, "speed": 10, "neighbours": 7})
        self.assert_refused([*RUN, "--set", "sped=3"], "follow.speed")
        self.assert_refused([*RUN, "--set", "speed=-3"], "follow.speed", "0.01 to 1000 m/s")

        self.murmuration(*RUN, "--set", "speed=4", "--duration", 1, "--final", "end.csv")
        speeds = [sum(float(row[axis]) ** 2 for axis in ("vx", "vy", "vz")) ** 0.5
                  for row in self.rows("end.csv")]
        self.assertEqual([round(speed, 4) for speed in speeds], [4] * 50)

    def test_users_are_told_what_it_does_not_heed(self):
        done = self.murmuration(*RUN, "--duration", 0, "--set", "wind.speed=3")
        self.assertIn("wind.speed has no effect", done.stderr)

    def test_a_resumed_run_equals_an_unbroken_one(self):
        self.murmuration(*RUN, "--duration", 2, "--final", "whole.csv")
        self.murmuration(*RUN, "--duration", 1, "--checkpoint", "half.ckpt", "--final", "half.csv")
        self.murmuration("run", "half.ckpt", "--duration", 1, "--final", "resumed.csv")
        self.assertEqual(self.rows("resumed.csv"), self.rows("whole.csv"))
        self.assertNotEqual(self.rows("half.csv")[0]["x"], self.rows("whole.csv")[0]["x"])

    def test_it_has_a_row_in_the_benchmark(self):
        self.murmuration("bench", "--only", "models", "--birds", 20, "--settle", 0, "--threads", 1,
                         "--csv", "speed.csv")
        row = self.rows("speed.csv")[-1]
        self.assertEqual((row["case"], row["birds"]), ("follow", "20"))
        self.assertGreater(float(row["bird_steps_per_second"]), 0)

    def test_the_reference_page_gains_it_and_changes_in_nothing_else(self):
        text = self.murmuration("params", "--reference").stdout
        self.assertEqual(text.count(", follow"), 1)  # among the choices of `model`
        page = text.replace(", follow", "").split("\n## ")
        stored = (ROOT / "docs" / "parameters.md").read_text("utf-8").split("\n## ")
        [added] = [section for section in page if section not in stored]
        self.assertIn("Follow", added)
        self.assertIn("The size of a random push to the heading.", added)
        page.remove(added)
        self.assertEqual(page, stored)

    def test_only_the_reference_page_is_left_to_refresh(self):
        """Runs the tests that know the program's lists of names and keys."""
        tests = ROOT / "tests" / "program"
        done = subprocess.run([sys.executable, "-B", "-m", "unittest", "test_params",
                               "test_release"], cwd=tests, text=True, capture_output=True,
                              timeout=300)
        self.assertEqual(re.findall(r"^(?:FAIL|ERROR): (\w+)", done.stderr, re.MULTILINE),
                         ["test_reference_page_is_current"])
        self.assertIn("params --reference > docs/parameters.md", done.stderr)

    def test_a_folder_without_its_line_stops_the_build(self):
        (self.folder / "models" / "forgotten").mkdir(parents=True)
        (self.folder / "models" / "forgotten" / "rules.cpp").touch()
        (self.folder / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.22)\nproject(trial NONE)\n"
            f'include("{ROOT.as_posix()}/cmake/layers.cmake")\n'
            "murmuration_list_models(trial models stardisplay)\n", "utf-8")
        done = subprocess.run(["cmake", "-S", ".", "-B", "build", "-G", "Ninja"], cwd=self.folder,
                              text=True, capture_output=True, timeout=60)
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("models/forgotten needs a line", done.stderr)

    def test_the_manual_quotes_the_tested_code(self):
        code = (ROOT / "tests/added_model/follow/follow.cpp").read_text("utf-8")
        page = (ROOT / "docs" / "adding-a-model.md").read_text("utf-8")
        quotes = [part.split("```")[0] for part in page.split("```cpp\n")[1:]]
        self.assertTrue(quotes)
        for quote in quotes:
            self.assertIn(" ".join(quote.split()), " ".join(code.split()))


if __name__ == "__main__":
    unittest.main()
