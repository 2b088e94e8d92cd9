"""`run`: sampling, outputs, determinism, and the settings beside each result."""

import math
import os
import pty
import tomllib
import unittest
import zlib

from program import FIXTURES
from running import MODELS, RunningTest

SMALL = ["run", "--birds", 30]


class RunTest(RunningTest):
    def times(self, *arguments):
        self.murmuration(*SMALL, "--metrics", "m.csv", "--columns", "time", *arguments)
        return [row["time"] for row in self.rows("m.csv")]

    def test_samples_fall_on_the_nearest_steps(self):
        self.assertEqual(self.times("--duration", 0.3), ["0", "0.1", "0.2", "0.3"])
        self.assertEqual(self.times("--steps", 50), ["0", "0.1", "0.2"])
        self.assertEqual(self.times("--duration", 0), ["0"])
        self.assertEqual(self.times("--duration", 0.05, "--sample", 0.012),
                         ["0", "0.01", "0.025", "0.035", "0.05"])
        self.assertEqual(self.times("--steps", 2, "--sample", 1e-9), ["0", "0.005", "0.01"])

    def test_trajectory_and_final_frame(self):
        done = self.murmuration(*SMALL, "--steps", 30, "--set", "falcon.count=1",
                                "--trajectory", "t.csv", "--final", "f.csv")
        self.assertEqual(done.stdout, "")
        self.assertIn("real-time factor", done.stderr)
        self.assertNotIn("\r", done.stderr)
        self.assertTrue(self.read("t.csv").startswith(b"time,frame,id,kind,x,y,z,vx,vy,vz,bank,"))
        rows = self.rows("t.csv")
        self.assertEqual([(row["frame"], int(row["id"]), row["kind"]) for row in rows],
                         [(frame, i, "bird" if i < 30 else "falcon")
                          for frame in ("0", "20") for i in range(31)])
        self.assertEqual({(row["time"], row["frame"]) for row in self.rows("f.csv")},
                         {("0.15", "30")})

    def test_standard_output_and_chosen_columns(self):
        done = self.murmuration(*SMALL, "--steps", 0, "--metrics", "-", "--columns", "birds,flocks")
        self.assertEqual(done.stdout, "time,birds,flocks\n0,30,1\n")
        self.assertEqual(self.files(), [])

    def test_same_bytes_at_any_thread_count(self):
        for model in MODELS:
            results = set()
            for threads in (1, 2, 3, 8):
                self.murmuration("run", "--model", model, "--birds", 700, "--steps", 20,
                                 "--threads", threads, "--metrics", "m.csv", "--final", "f.csv",
                                 env={**os.environ, "OMP_WAIT_POLICY": "passive"})
                results.add((self.read("m.csv"), self.read("f.csv"), self.read("m.csv.toml")))
            self.assertEqual(len(results), 1, model)

    def test_measuring_changes_nothing_and_the_seed_does(self):
        self.murmuration(*SMALL, "--steps", 77, "--final", "plain.csv")
        self.murmuration(*SMALL, "--steps", 77, "--final", "watched.csv", "--metrics", "m.csv",
                         "--sample", 0.013, "--spectrogram", "s.csv")
        self.murmuration(*SMALL, "--steps", 77, "--final", "other.csv", "--seed", 2)
        self.assertEqual(self.read("plain.csv"), self.read("watched.csv"))
        self.assertNotEqual(self.read("plain.csv"), self.read("other.csv"))

    def test_the_file_beside_a_result_repeats_it(self):
        (self.folder / "out").mkdir()
        self.murmuration(*SMALL, "--steps", 10, "--final", "start.csv")
        self.murmuration("run", "--from", "start.csv", "--length-unit", 2, "--duration", 0.4,
                         "--sample", 0.15, "--scope", "all", "--columns", "nnd,speed", "--seed", 9,
                         "--set", "noise=0.3", "--metrics", "out/m.csv", "--trajectory", "t.csv")
        first = self.read("out/m.csv")
        version = tomllib.loads(self.read("t.csv.toml").decode())["version"]
        self.assertIn(version, self.murmuration("run", "--version").stdout)
        self.murmuration("run", "out/m.csv.toml", "--metrics", "m2.csv", "--trajectory", "t2.csv")
        self.assertEqual(self.read("m2.csv"), first)
        self.assertEqual(self.read("t2.csv"), self.read("t.csv"))
        self.murmuration("run", "out/m.csv.toml", "--metrics", "out/m.csv")
        self.assertEqual(self.read("out/m.csv"), first)

    def test_from_takes_the_last_frame(self):
        self.murmuration("run", "--from", FIXTURES / "tables" / "trajectory.csv", "--steps", 0,
                         "--final", "f.csv")
        rows = self.rows("f.csv")
        self.assertEqual([row["id"] for row in rows], ["0", "1", "2"])
        self.assertEqual([float(rows[1][key]) for key in ("time", "x", "y", "z", "vx", "vy", "vz")],
                         [0, 8.875, 0, 12.875, 7.5, 2, 0.5])
        self.assertAlmostEqual(float(rows[2]["bank"]), 15, places=4)

    def test_timed_changes(self):
        self.murmuration("run", FIXTURES / "settings" / "experiment.toml", "--metrics", "m.csv")
        rows = self.rows("m.csv")
        self.assertEqual([row["birds"] for row in rows], ["40", "40", "55", "50", "50", "50"])
        self.assertEqual([row["attacks"] for row in rows[-2:]], ["", "1"])

    def test_few_birds_give_empty_cells(self):
        for birds in (0, 1, 2):
            self.murmuration("run", "--birds", birds, "--steps", 20, "--metrics", "m.csv")
            row = self.rows("m.csv")[-1]
            self.assertEqual(row["birds"], str(birds))
            self.assertEqual(row["nnd"] == "", birds < 2)
            self.assertTrue(all(math.isfinite(float(cell)) for cell in row.values() if cell))

    def test_spectral_energy_is_the_spectrogram_below_50_hz(self):
        self.murmuration("run", "--model", "flock2", "--birds", 50, "--steps", 528,
                         "--spectrogram", "s.csv", "--spectral-energy", "e.csv")
        power, energy = self.rows("s.csv"), self.rows("e.csv")
        self.assertEqual((len(power), len(energy)), (3 * 257, 3))
        self.assertEqual(float(power[256]["frequency"]), 100)
        for frame in energy:
            total = sum(float(row["power"]) for row in power
                        if row["time"] == frame["time"] and 0 < float(row["frequency"]) < 50)
            self.assertGreater(total, 0)
            self.assertAlmostEqual(float(frame["energy"]) / total, 1, places=5)
        short = self.murmuration(*SMALL, "--steps", 5, "--spectral-energy", "e.csv")
        self.assertIn("512 steps", short.stderr)

    def test_a_terminal_gets_a_progress_bar(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.start(*SMALL, "--duration", 1e7, stderr=terminal)
        os.close(terminal)
        shown = b""
        while b"left" not in shown:
            shown += os.read(screen, 1000)
        self.assertRegex(shown, rb"\rrun \[[#.]+\] +\d+% .* left")

    def test_bad_usage_writes_nothing(self):
        for arguments, word in [
            ([], "--duration"),
            (["--duration", 1, "--steps", 1], "not both"),
            (["--duration", -1], "--duration"),
            (["--duration", "nan"], "--duration"),
            (["--steps", -1], "--steps"),
            (["--steps", 1, "--sample", 0], "--sample"),
            (["--steps", 1, "--scope", "some"], "largest"),
            (["--steps", 1, "--columns", "polarization"], "polarisation"),
            (["--steps", 1, "--trajectory", "t.xlsx"], ".extxyz"),
            (["--steps", 1, "--checkpoint-every", 1], "--checkpoint FILE"),
            (["--steps", 1, "--from", "none.csv"], "none.csv"),
            (["--steps", 1, "--final", ""], "empty"),
        ]:
            with self.subTest(arguments):
                self.assert_refused(["run", "--metrics", "m.csv", *arguments], word)
                self.assertEqual(self.files(), [])


class WarningTest(RunningTest):
    def warnings(self, *arguments):
        lines = self.murmuration(*arguments).stderr.splitlines()
        return [line.removeprefix("Warning: ") for line in lines if line.startswith("Warning: ")]

    def idle_keys(self, *arguments):
        warnings = self.warnings("run", "--steps", 0, *arguments)
        return [warning.partition(" has no effect")[0] for warning in warnings]

    def test_a_key_that_cannot_act_is_named(self):
        self.murmuration(*SMALL, "--steps", 0, "--final", "f.csv", "--checkpoint", "c.ckpt")
        for config, key, value in [(["flock2"], "stardisplay.neighbours", 20),
                                   (["boids"], "wind.speed", 3),
                                   ([], "falcon.mass", 2),
                                   ([], "view.zoom", 2),
                                   (["c.ckpt"], "start", "scattered"),
                                   (["--from", "f.csv"], "start", "scattered"),
                                   (["--from", "f.csv"], "birds", 7)]:
            self.assertEqual(self.idle_keys(*config, "--set", f"{key}={value}"), [key])
        self.assertEqual(self.idle_keys("--set", "falcon.mass=2", "falcon.count=1", "neighbours=9",
                                        "start=scattered", "description=All of these act"), [])

    def test_so_is_one_in_a_file_unless_the_file_or_the_options_use_it(self):
        change = "[[change]]\ntime = 1\nset = '{}'\nvalue = {}\n".format
        boids = "[boids]\nspeed = 5\n[view]\nzoom = 2\n"
        for text, options, keys in [
            (boids, [], ["boids.speed"]),
            (boids, ["--model", "boids"], []),
            ("model = 'boids'\n" + boids, ["--model", "flock2"], []),
            (boids + change("model", "'boids'"), [], []),
            (change("flock2.mass", 1) * 2, [], ["flock2.mass"]),
            (change("start", "'scattered'"), [], ["a timed change of start"]),
        ]:
            self.assertEqual(self.idle_keys(self.write("s.toml", text), *options), keys, text)

    def test_presets_and_what_the_program_wrote_give_no_warning(self):
        arguments = ["murmuration", "--model", "boids", "--birds", 5]
        self.assertEqual(self.idle_keys(*arguments, "--final", "f.csv"), [])
        self.assertEqual(self.idle_keys("f.csv.toml"), [])
        text = self.murmuration("params", *arguments).stdout
        self.assertEqual(self.idle_keys(self.write("s.toml", text)), [])
        self.write("s.toml", text.replace("neighbours = 12", "neighbours = 20"))
        self.assertEqual(self.idle_keys("s.toml"), ["stardisplay.neighbours"])

    def test_the_settings_beside_a_result_tell_that_its_input_has_changed(self):
        def make_inputs(seed):
            self.murmuration(*SMALL, "--steps", 1, "--seed", seed, "--final", "t.csv",
                             "--checkpoint", "c.ckpt")

        for command, arguments, name in [("run", ["--steps", 1], "c.ckpt"),
                                         ("run", ["--steps", 1, "--from"], "t.csv"),
                                         ("measure", [], "t.csv")]:
            with self.subTest(command=command, input=name):
                make_inputs(1)
                self.murmuration(command, *arguments, name, "--metrics", "m.csv")
                text = self.read("m.csv.toml").decode()
                summed = self.read(name)[:-4] if name == "c.ckpt" else self.read(name)
                self.assertEqual(tomllib.loads(text)[command]["checksums"],
                                 [f"{zlib.crc32(summed):08x}"])
                self.assertEqual(self.warnings(command, "m.csv.toml", "--metrics", "m.csv"), [])

                make_inputs(2)
                (warning,) = self.warnings(command, "m.csv.toml", "--metrics", "new.csv")
                self.assertIn(f"{name}' has changed", warning)
                self.assertEqual(self.warnings(command, "new.csv.toml"), [])
                self.assert_refused([command, "m.csv.toml", "--metrics", "m.csv"], "has changed")
                self.write("old.toml", text.replace("checksums =", "#"))
                self.assertEqual(self.warnings(command, "old.toml"), [])

    def test_only_the_file_that_changed_is_named(self):
        for name in "abc":
            self.write(f"{name}.csv", f"time,x,y,z\n0,{ord(name)},0,0\n")
        self.murmuration("measure", "a.csv", "b.csv", "c.csv", "--metrics", "m.csv")
        self.write("b.csv", "time,x,y,z\n0,0,0,0\n")
        (warning,) = self.warnings("measure", "m.csv.toml")
        self.assertRegex(warning, r"^'[^']*/b\.csv' has changed")


if __name__ == "__main__":
    unittest.main()
