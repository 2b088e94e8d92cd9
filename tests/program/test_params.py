"""Settings files, presets and --set, through `params`."""

import tomllib
import unittest

from program import FIXTURES, ROOT
from running import RunningTest


class ParamsTest(RunningTest):
    def settings(self, *arguments):
        return tomllib.loads(self.murmuration("params", *arguments).stdout)

    def test_output_loads_again_unchanged(self):
        first = self.murmuration("params", FIXTURES / "settings" / "experiment.toml",
                                 "--set", "noise=0.1234567890123").stdout
        self.write("again.toml", first)
        self.assertEqual(self.murmuration("params", "again.toml").stdout, first)
        settings = tomllib.loads(first)
        self.assertEqual(settings["stardisplay"]["noise"], 0.1234567890123)
        self.assertEqual(settings["change"][0], {"time": 0.1, "add_birds": 15,
                                                 "position": [0, -40, 1.5]})

    def test_command_line_wins_over_the_file(self):
        self.write("s.toml", 'model = "boids"\nbirds = 5\nseed = 3\n[stardisplay]\nnoise = 0.5')
        settings = self.settings("s.toml", "--set", "cruise_speed=.5e1", "--birds", 7,
                                 "--model", "stardisplay", "--set", "start=scattered")
        self.assertEqual([settings[key] for key in ("model", "birds", "seed", "start")],
                         ["stardisplay", 7, 3, "scattered"])
        self.assertEqual(settings["stardisplay"]["cruise_speed"], 5)
        self.assertEqual(settings["stardisplay"]["noise"], 0.5)

    def test_set_takes_lists_and_the_model_in_any_order(self):
        settings = self.settings("--set", "obstacles=[[1, 2, 3, 4]]", "--set", "model=boids")
        self.assertEqual(settings["boids"]["obstacles"], [[1, 2, 3, 4]])

    def test_set_takes_several_values_and_leaves_the_config(self):
        self.write("seed=4", "seed = 4")
        for arguments in (["--set", "noise=2", "birds=7", "seed=4"],
                          ["--set=noise=2", "birds=7", "seed=4"],
                          ["seed=4", "--set", "noise=2", "birds=7"],
                          ["--set", "noise=2", "birds=7", "seed=5", "--seed", 4, "stardisplay"]):
            settings = self.settings(*arguments)
            self.assertEqual((settings["stardisplay"]["noise"], settings["birds"],
                              settings["seed"]), (2, 7, 4))
        self.write("birds=3.toml", "birds = 3")
        self.assertEqual(self.settings("--set", "seed=2", "birds=3.toml")["birds"], 3)
        self.assertEqual(self.settings("--set", "seed=2", "boids")["model"], "boids")

    def test_other_lists_take_several_values_or_say_what_to_type(self):
        self.write("a.csv", "p,q\n1,2\n")
        self.write("b.csv", "p,q\n3,4\n")
        self.assertEqual(self.settings("--from", "a.csv", "--map", "x=p", "y=q")["run"]["map"],
                         ["x=p", "y=q"])
        for arguments, advice in [
            (["params", "--from", "a.csv", "b.csv"], "--from a.csv --from b.csv"),
            (["validate", "--list", "--only", "boids", "flock2"], "--only boids --only flock2"),
            (["bench", "--only", "scaling", "drawing"], "--only scaling --only drawing"),
            (["scorecard", "--flocks", "32-06", "28-10"], "--flocks 32-06,28-10"),
            (["run", "--columns", "nnd", "speed"], "--columns nnd,speed"),
        ]:
            self.assert_refused(arguments, advice)
        twice = self.murmuration("run", "--steps", 0, "--columns", "nnd", "--columns", "speed")
        self.assertIn("only the last --columns", twice.stderr)

    def test_every_preset_is_listed_once_and_loads(self):
        listing = self.murmuration("params", "--presets").stdout
        names = [line.split()[0] for line in listing.splitlines() if line]
        files = sorted((ROOT / "configs").rglob("*.toml"))
        self.assertTrue(files)
        for path in files:
            with self.subTest(path.stem):
                self.assertEqual(names.count(path.stem), 1)
                description = tomllib.loads(path.read_text("utf-8"))["description"]
                self.assertEqual(self.settings(path.stem)["description"], description)
                self.assertIn(description, listing)

    def test_a_file_comes_before_a_preset_but_a_folder_does_not(self):
        self.write("stardisplay", "birds = 3")
        (self.folder / "boids").mkdir()
        self.assertEqual(self.settings("stardisplay")["birds"], 3)
        self.assertEqual(self.settings("boids")["model"], "boids")

    def test_files_from_notepad(self):
        text = 'description = "Étourneaux"\r\nbirds = 12\r\n'
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"):
            with self.subTest(encoding):
                settings = self.settings(self.write("s.toml", text.encode(encoding)))
                self.assertEqual((settings["description"], settings["birds"]), ("Étourneaux", 12))

    def test_errors_name_file_line_key_and_remedy(self):
        for text, words in [
            ("birds = 5\n[stardisplay]\ncruise_sped = 3", ["line 3", "stardisplay.cruise_speed"]),
            ("\n[stardisplai]\nnoise = 0", ["line 2", "'stardisplay'"]),
            ('birds = "many"', ["line 1", "birds", "whole number"]),
            ("birds = 2.5", ["birds", "whole number"]),
            ("birds = 2000001", ["2000000"]),
            ("birds = [1]", ["birds", "whole number"]),
            ("birds = 2024-01-01", ["birds", "date"]),
            ("[stardisplay]\nmass = nan", ["line 2", "stardisplay.mass", "kg"]),
            ("[stardisplay]\nseparation_radius = 0.1", ["separation_radius", "hard_sphere"]),
            ("seed = 1\nbirds = = 3", ["line 2", "TOML"]),
            ("[[change]]\ntime = -1\nattack = true", ["line 2", "time"]),
            ("[[change]]\ntime = 1", ["line 1", "add_birds"]),
            ('[[change]]\ntime = 1\nset = "noise"\nvalue = -2', ["line 4", "stardisplay.noise"]),
            ("[[change]]\ntime = 1\nadd_birds = 3\nposition = [1, 2]", ["line 4", "position"]),
            ("[change]\ntime = 1", ["[[change]]"]),
            ("[run]\nduraton = 1", ["line 2", "'duration'"]),
            ('[run]\ncolumns = ["nnd", "sped"]', ["line 2", "'speed'"]),
            (b"birds = 3\n\0\1\2\3\4\5\6", ["not a text file"]),
            ("birds = 3".encode("utf-16")[:-1], ["UTF-16"]),
        ]:
            with self.subTest(text):
                self.assert_refused(["params", self.write("bad.toml", text)], "bad.toml", *words)

    def test_bad_options(self):
        for arguments, words in [
            (["missing.toml"], ["missing.toml"]),
            (["stardisplai"], ["'stardisplay'"]),
            (["."], ["directory"]),
            (["--set", "noise"], ["KEY=VALUE"]),
            (["--set", "noize=1"], ["stardisplay.noise"]),
            (["--set", "noise=1,5"], ["stardisplay.noise", "'1,5'"]),
            (["--set", "noise=1\nbirds=3"], ["stardisplay.noise"]),
            (["--model", "flock3"], ["flock2"]),
            (["--birds", -1], ["birds", "2000000"]),
            (["--threads", -1], ["--threads"]),
            (["--mass", 1], ["--from"]),
        ]:
            with self.subTest(arguments):
                self.assert_refused(["params", *arguments], *words)

    def test_reference_page_is_current(self):
        self.assertEqual((ROOT / "docs" / "parameters.md").read_text("utf-8"),
                         self.murmuration("params", "--reference").stdout,
                         "run: build/murmuration params --reference > docs/parameters.md")


if __name__ == "__main__":
    unittest.main()
