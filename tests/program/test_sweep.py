"""`sweep`: its results, resuming and failures."""

import html
import math
import re
import shutil
import statistics
import unittest
from xml.etree import ElementTree

from program import FIXTURES, ROOT
from running import RunningTest

SWEEP = FIXTURES / "settings" / "sweep.toml"
SHORT = 'duration = 0.2\ncolumns = ["nnd"]\n'


class SweepTest(RunningTest):
    def test_results_are_the_means_of_single_runs(self):
        self.murmuration("sweep", SWEEP, "--output", "out")
        rows = self.rows("out/results.csv")
        self.assertEqual(list(rows[0]), ["run", "seed", "birds", "stardisplay.cruise_speed",
                                         "birds_mean", "birds_sd", "nnd", "nnd_sd", "speed",
                                         "speed_sd", "error"])
        settings = [(seed, birds, speed) for birds in ("20", "40") for speed in ("8", "12.5")
                    for seed in ("4", "5")]
        self.assertEqual([tuple(row.values())[:4] for row in rows],
                         [(str(run), *one) for run, one in enumerate(settings)])
        self.murmuration("run", "--birds", 40, "--seed", 5, "--set", "cruise_speed=8",
                         "--duration", 0.6, "--metrics", "m.csv")
        nnd = [float(row["nnd"]) for row in self.rows("m.csv") if float(row["time"]) >= 0.2]
        self.assertAlmostEqual(float(rows[5]["nnd"]), statistics.mean(nnd), places=12)
        self.assertAlmostEqual(float(rows[5]["nnd_sd"]), statistics.stdev(nnd), places=12)
        self.assertEqual(self.read("out/report.html").count(b"<figure"), 2 * 3)
        self.assertEqual(len(list((self.folder / "out/plots").iterdir())), 2 * 3)
        plot = ElementTree.fromstring(self.read("out/plots/nnd-by-birds.svg"))
        self.assertLessEqual({"birds", "nnd (m)", "Rome flocks"}, set(plot.itertext()))

        self.murmuration("sweep", "out/results.csv.toml", "--output", "again", "--threads", 1)
        self.assertEqual(self.read("again/results.csv"), self.read("out/results.csv"))

    def sweep_row(self, text):
        shutil.rmtree(self.folder / "out", ignore_errors=True)
        self.murmuration("sweep", self.write("s.toml", text), "--output", "out", "--threads", 1)
        return self.rows("out/results.csv")[0]

    def test_a_total_gives_its_increase_from_settle_to_the_end(self):
        self.write("hunt.toml", "birds = 20\n[falcon]\ncount = 3\nattack_interval = 0.5\n"
                   "catch_radius = 10")
        self.murmuration("run", "hunt.toml", "--duration", 1.3, "--checkpoint", "hunt.ckpt")
        self.murmuration("run", "hunt.toml", "--duration", 9, "--scope", "all", "--metrics",
                         "m.csv", "--columns", "time,attacks,catches,energy")
        at = {float(row["time"]): row for row in self.rows("m.csv")}
        for base, settle, first, last in (("hunt.toml", 0, 0, 7.7), ("hunt.toml", 2.6, 2.6, 7.7),
                                          ("hunt.ckpt", 0, 1.3, 9), ("hunt.ckpt", 2.6, 3.9, 9)):
            row = self.sweep_row(f'base = "{base}"\nduration = 7.7\nsettle = {settle}\n'
                                 'sample = 5\nscope = "all"\n'
                                 'columns = ["attacks", "catches", "energy"]')
            for key in ("attacks", "catches", "energy"):
                with self.subTest(key, base=base, settle=settle):
                    self.assertEqual(float(row[key]), float(at[last][key]) - float(at[first][key]))
                    self.assertNotEqual(float(row[key]), 0)
                    self.assertEqual(row[key + "_sd"], "")
        self.assertIn(b"increase from 2.6 s to the end", self.read("out/report.html"))
        self.assertIn(b"increase in energy (J)", self.read("out/plots/energy-by-seed.svg"))

    def test_energy_is_the_work_done_whoever_joins_or_leaves(self):
        self.write("base.toml", "birds = 20\nchange = [\n"
                   '{ time = 0, set = "cruise_speed", value = 14 },\n'
                   "{ time = 1.2, remove_birds = 8, position = [0, 0, 0] },\n"
                   "{ time = 1.5, add_birds = 10, position = [20, -40, 0] },\n"
                   "{ time = 1.6, attack = true }]")
        self.murmuration("run", "base.toml", "--duration", 2, "--sample", 0.005,
                         "--trajectory", "t.csv")
        speeds = {}
        for row in self.rows("t.csv"):
            if row["kind"] == "bird" and float(row["time"]) >= 1:
                speeds.setdefault(row["id"], {})[float(row["time"])] = math.hypot(
                    *(float(row[axis]) for axis in ("vx", "vy", "vz")))
        work = [0.08 / 2 * (own[2] ** 2 - own[min(own)] ** 2)
                for own in speeds.values() if 2 in own]
        row = self.sweep_row('base = "base.toml"\nduration = 2\nsettle = 1\nscope = "all"\n'
                             'columns = ["energy", "attacks"]')
        self.assertEqual(len(work), 22)
        # The trajectory shows a newcomer one step after it joined.
        self.assertAlmostEqual(float(row["energy"]), statistics.mean(work), delta=0.01)
        self.assertEqual(row["attacks"], "1")

    def test_a_sweep_is_refused_just_where_it_would_meet_no_sample(self):
        self.write("few.toml", "birds = 5")
        self.write("coarse.toml", 'birds = 5\n[[change]]\ntime = 0\nset = "model"\n'
                   'value = "projection"')
        self.murmuration("run", "few.toml", "--duration", 0.5, "--checkpoint", "half.ckpt")
        models = '[vary]\nmodel = ["stardisplay", "projection"]'
        for base, duration, settle, sample, rest, meets in [
            ("few.toml", 1, 0, 2, "", False),
            ("few.toml", 0, 0, 0.1, "", False),
            ("few.toml", 1, 0.9, 0.4, "", False),
            ("few.toml", 0.002, 0, 0.001, "", False),  # not one step
            ("few.toml", 0.01, 0, 0.01, models, False),
            ("coarse.toml", 0.01, 0, 0.01, "", False),
            ("half.ckpt", 0.4, 0, 1, "", False),
            ("half.ckpt", 0.4, 0, 0.5, "", False),  # only the start
            ("half.ckpt", 1, 0.6, 1, "", False),
            ("few.toml", 0.01, 0, 0.01, "", True),
            ("few.toml", 0.3, 0.3, 0.1, "", True),
            ("half.ckpt", 0.6, 0.4, 1, "", True),
        ]:
            text = (f'base = "{base}"\nduration = {duration}\nsettle = {settle}\n'
                    f'sample = {sample}\ncolumns = ["nnd"]\n{rest}')
            with self.subTest(text):
                if meets:
                    self.assertGreater(float(self.sweep_row(text)["nnd"]), 0)
                    continue
                for option in ([], ["--list"], ["--task", 0], ["--collect"]):
                    self.assert_refused(
                        ["sweep", self.write("s.toml", text), "--output", "refused", *option],
                        f"duration = {duration}", f"settle = {settle}", f"sample = {sample}")
                self.assertNotIn("refused", self.files())

    def test_a_key_without_effect_is_named(self):
        self.murmuration("run", "--birds", 5, "--steps", 0, "--checkpoint", "start.ckpt")
        self.write("base.toml", "[flock2]\nthrust = 0.3")
        for text, named in [
            ('base = "base.toml"', "flock2.thrust"),
            ('base = "base.toml"\n[vary]\nmodel = ["boids", "flock2"]', None),
            ('base = "flock2"\n[vary]\n"stardisplay.neighbours" = [4, 9]',
             "stardisplay.neighbours"),
            ('base = "flock2"\n[set]\nstardisplay.neighbours = 4', "stardisplay.neighbours"),
            ('[set]\nnoise = 1\n[vary]\nmodel = ["boids", "flock2"]', "stardisplay.noise"),
            ("[vary]\nfalcon.stoop_speed = [30, 40]", "falcon.stoop_speed"),
            ('base = "start.ckpt"\n[vary]\nstart = ["flock", "scattered"]', "start"),
            ('[vary]\nstardisplay.neighbours = [4, 9]\nmodel = ["flock2", "stardisplay"]', None),
            ("[vary]\nfalcon.count = [0, 1]\nfalcon.stoop_speed = [30, 40]", None),
        ]:
            with self.subTest(text):
                self.write("s.toml", SHORT + text)
                told = self.murmuration("sweep", "s.toml", "--list").stderr
                self.assertEqual(re.findall(r"(\S+) has no effect", told),
                                 [named] if named else [])

    def test_tasks_one_by_one_give_the_same_bytes(self):
        self.murmuration("sweep", SWEEP, "--output", "whole")
        listing = self.murmuration("sweep", SWEEP, "--list").stdout.splitlines()
        self.assertEqual(listing[3], "3\tseed=5 birds=20 stardisplay.cruise_speed=12.5")
        for line in reversed(listing):
            early = self.murmuration("sweep", SWEEP, "--output", "parts", "--collect", status=1)
            self.assertIn("missing", early.stderr)
            self.murmuration("sweep", SWEEP, "--output", "parts", "--task", line.split()[0])
        self.murmuration("sweep", SWEEP, "--output", "parts", "--collect")
        self.assertEqual(self.read("parts/results.csv"), self.read("whole/results.csv"))
        self.assert_refused(["sweep", SWEEP, "--output", "parts", "--task", 8], "0 to 7")

    def test_resumes_after_a_kill(self):
        self.write("s.toml", f"duration = 20\nsample = 5\nseeds = {list(range(20))}\n"
                   "[set]\nbirds = 100")
        process = self.start("sweep", "s.toml", "--output", "out", "--threads", 1)
        self.wait_for(process, lambda: self.size("out/runs/1.done") > 0)
        process.kill()
        process.wait()
        self.assertNotIn("out/results.csv", self.files())
        kept = (self.folder / "out/runs/0.done").stat()
        self.write("out/runs/1.done", b"9" + self.read("out/runs/1.done"))
        self.assertIn("already done", self.murmuration("sweep", "s.toml", "--output", "out").stderr)
        self.assertEqual((self.folder / "out/runs/0.done").stat().st_mtime_ns, kept.st_mtime_ns)
        self.murmuration("sweep", "s.toml", "--output", "whole")
        self.assertEqual(self.read("out/results.csv"), self.read("whole/results.csv"))

    def test_a_changed_sweep_is_never_mixed_with_old_results(self):
        self.write("base.toml", "birds = 20")
        self.write("s.toml", 'base = "base.toml"\n' + SHORT)
        self.murmuration("sweep", "s.toml", "--output", "out")
        results = self.read("out/results.csv")
        self.write("s.toml", '# a remark changes nothing\nbase = "base.toml"\n' + SHORT)
        self.murmuration("sweep", "s.toml", "--output", "out")
        self.write("base.toml", "birds = 21")
        self.assert_refused(["sweep", "s.toml", "--output", "out"], "different sweep")
        self.assertEqual(self.read("out/results.csv"), results)
        (self.folder / "out/results.base.toml").unlink()
        self.murmuration("sweep", "s.toml", "--output", "out")
        self.assertNotEqual(self.read("out/results.csv"), results)

    def test_a_changed_starting_state_is_noticed(self):
        for base in ("start.ckpt", "base.toml"):
            self.write("base.toml", '[run]\nfrom = "start.csv"')
            self.write("s.toml", f'base = "{base}"\n' + SHORT)
            for steps, status in ((1, 0), (2, 2)):
                self.murmuration("run", "--birds", 20, "--steps", steps, "--final", "start.csv",
                                 "--checkpoint", "start.ckpt")
                self.murmuration("sweep", "s.toml", "--output", base + ".out", status=status)
            repeated = self.murmuration("sweep", base + ".out/results.csv.toml", "--list")
            self.assertRegex(repeated.stderr, "start.* changed")

    def test_a_failed_run_loses_no_other(self):
        self.write("s.toml", 'duration = 2\ncolumns = ["nnd"]\n[set]\nbirds = 20\n'
                   "[vary]\nstardisplay.cruise_speed = [10, 0.1, 9]\n")
        told = self.murmuration("sweep", "s.toml", "--output", "out", status=1).stderr
        self.assertIn("Run 1 (seed=1 stardisplay.cruise_speed=0.1) failed", told)
        rows = self.rows("out/results.csv")
        self.assertEqual([bool(row["nnd"]) for row in rows], [True, False, True])
        self.assertIn("diverged", rows[1]["error"])
        self.assertIn(b"diverged", self.read("out/report.html"))

    def test_everything_is_checked_before_the_first_run(self):
        many = list(range(1, 401))
        for text, words in [
            ("seeds = [1]", ["duration"]),
            (SHORT + "setle = 1", ["line 3", "'settle'"]),
            (SHORT + "settle = 1", ["line 3", "settle"]),
            (SHORT + "seeds = []", ["line 3", "seeds"]),
            (SHORT + "seeds = [1, 1]", ["twice"]),
            (SHORT + 'base = "stardisplai"', ["line 3", "'stardisplay'"]),
            (SHORT + "[vary]\nbirds = 5", ["line 4", "list"]),
            (SHORT + "[vary]\nbirds = [5, -1]", ["line 4", "birds"]),
            (SHORT + "[vary]\nnoize = [1]", ["line 4", "stardisplay.noise"]),
            (SHORT + "[vary]\nnoise = [1]\nstardisplay.noise = [2]", ["line 5", "twice"]),
            (SHORT + "[vary]\nseparation_radius = [4, 0.1]", ["run 1", "hard_sphere"]),
            (SHORT + f"seeds = {many}\n[vary]\nbirds = {many}", ["100000 runs"]),
        ]:
            with self.subTest(text[:80]):
                self.assert_refused(["sweep", self.write("s.toml", text), "--output", "out"],
                                    "s.toml", *words)
                self.assertEqual(self.files(), ["s.toml"])

    def test_markup_stays_text(self):
        self.write("base.toml", 'birds = 12\ndescription = "<script>alert(1)</script>"')
        name = self.write("=<img src=x>.toml", f'base = "base.toml"\n{SHORT}'
                          '[vary]\nmodel = ["stardisplay", "boids"]')
        self.murmuration("sweep", name, "--output", "out")
        report = self.read("out/report.html").decode()
        self.assertIn("=<img src=x>", html.unescape(report))
        self.assertIn("<script>", html.unescape(report))
        self.assertNotRegex(report, "<img|<script")
        self.assertEqual([row["model"] for row in self.rows("out/results.csv")],
                         ["stardisplay", "boids"])

    def test_the_shipped_example_is_valid(self):
        listing = self.murmuration("sweep", ROOT / "workflow" / "neighbours.toml", "--list").stdout
        self.assertEqual(len(listing.splitlines()), 7 * 2 * 3)


if __name__ == "__main__":
    unittest.main()
