"""Older files stay whole through kills, full disks and mistaken paths."""

import os
import resource
import signal
import subprocess
import unittest

from program import FIXTURES, PROGRAM
from running import RunningTest, limited

RUN = ["run", "--birds", 300]
OUTPUTS = ["--metrics", "m.csv", "--trajectory", "t.csv", "--final", "f.csv"]


class NothingLostTest(RunningTest):
    def contents(self):
        return {name: self.read(name) for name in self.files()
                if "partial" not in name and (self.folder / name).is_file()}

    def assert_whole_rows(self, name):
        lines = self.read(name).split(b"\n")
        self.assertEqual(lines.pop(), b"")
        self.assertGreater(len(lines), 1)
        self.assertEqual({line.count(b",") for line in lines}, {lines[0].count(b",")})

    def test_a_kill_leaves_older_results(self):
        for trajectory in ("t.csv", "t.extxyz", "t.pvd"):
            outputs = [*OUTPUTS, "--trajectory", trajectory]
            self.murmuration(*RUN, "--duration", 0.3, *outputs)
            before, written = self.contents(), self.size("m.partial*")
            process = self.start(*RUN, "--seed", 2, "--duration", 100, "--sample", 0.005, *outputs)
            self.wait_for(process, lambda: self.size("m.partial*") > written + 5000)
            process.kill()
            process.wait()
            self.assertEqual(self.contents(), before)

    def test_a_kill_while_saving_leaves_a_whole_checkpoint(self):
        arguments = ["run", "--birds", 20000, "--checkpoint", "c.ckpt"]
        self.murmuration(*arguments, "--steps", 0)
        for _ in range(3):
            left_over = self.size("c.partial*")
            process = self.start(*arguments, "--duration", 1e4, "--checkpoint-every", 0.005)
            self.wait_for(process, lambda: self.size("c.partial*") > left_over + 1000)
            process.kill()
            process.wait()
            self.assertIn("birds = 20000\n", self.murmuration("params", "c.ckpt").stdout)

    def test_an_interrupted_run_goes_beside_an_older_result(self):
        self.murmuration(*RUN, "--duration", 0.3, *OUTPUTS)
        before = self.contents()
        process = self.start(*RUN, "--seed", 2, "--duration", 1000, *OUTPUTS)
        self.wait_for(process, lambda: self.size("m.partial*") > 2000)
        process.send_signal(signal.SIGINT)
        self.assertIn("m.partial-1.csv", process.communicate()[1])
        self.assertEqual(self.contents(), before)
        self.assert_whole_rows("t.partial-1.csv")

    def test_a_full_disk_leaves_older_results(self):
        full = limited(resource.RLIMIT_FSIZE, 100_000)
        for option, name in [("--trajectory", "t.csv"), ("--trajectory", "t.pvd"),
                             ("--final", "f.csv"), ("--checkpoint", "c.ckpt")]:
            with self.subTest(name):
                self.murmuration("run", "--birds", 5, "--steps", 1, option, name)
                before, files = self.contents(), self.files()
                done = self.murmuration("run", "--birds", 3000, "--steps", 1, option, name,
                                        status=1, **full)
                self.assertRegex(done.stderr, "cannot write .*too large")
                self.assertEqual((self.contents(), self.files()), (before, files))

    def test_a_result_and_its_settings_are_replaced_together(self):
        self.murmuration(*RUN, "--steps", 1, "--metrics", "m.csv")
        before, files = self.contents(), self.files()
        self.murmuration(*RUN, "--steps", 1, "--seed", 2, "--metrics", "m.csv", status=1,
                         **limited(resource.RLIMIT_FSIZE, len(before["m.csv.toml"]) - 1))
        diverged = self.murmuration(*RUN, "--duration", 1, "--set", "cruise_speed=0.1",
                                    "--metrics", "m.csv", status=1)
        self.assertIn("cruise_speed", diverged.stderr)
        self.assertEqual((self.contents(), self.files()), (before, files))

    def test_a_full_disk_leaves_whole_rows_in_a_new_file(self):
        self.murmuration(*RUN, "--duration", 5, "--trajectory", "t.csv", status=1,
                         **limited(resource.RLIMIT_FSIZE, 100_000))
        self.assert_whole_rows("t.csv")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_device_is_an_error(self):
        for arguments in ([*RUN, "--steps", 1, "--metrics"], [*RUN, "--steps", 1, "--checkpoint"],
                          ["measure", FIXTURES / "tables" / "swarm.csv", "--metrics"]):
            self.assertIn("No space", self.murmuration(*arguments, "/dev/full", status=1).stderr)
        with open("/dev/full", "w") as full:
            done = subprocess.run([PROGRAM, "params"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 1)

    def test_trouble_is_found_before_the_run(self):
        endless = [*RUN, "--duration", 1e9]
        (self.folder / "folder").mkdir()
        for option in ("--metrics", "--trajectory", "--final", "--checkpoint", "--spectral-energy"):
            for path in ("missing/out.csv", "folder"):
                self.assert_refused([*endless, option, path], path)
        done = self.murmuration(*endless, "--sample", 0.005, "--trajectory", "t.csv", status=1)
        self.assertIn("MB of space", done.stderr)
        self.assertEqual(self.files(), ["folder"])

    def test_an_output_never_overwrites_an_input_or_another_output(self):
        self.murmuration(*RUN, "--steps", 1, *OUTPUTS, "--checkpoint", "c.ckpt")
        os.symlink("t.csv", self.folder / "soft.csv")
        os.link(self.folder / "t.csv", self.folder / "hard.csv")
        before = self.contents()
        for arguments in (["measure", "t.csv", "--metrics", "./t.csv"],
                          ["measure", "t.csv", "--metrics", "soft.csv"],
                          ["run", "--steps", 1, "--from", "t.csv", "--final", "hard.csv"],
                          ["run", "--steps", 1, "c.ckpt", "--checkpoint", "c.ckpt"],
                          ["run", "m.csv.toml", "--metrics", "m.csv.toml"],
                          ["run", "m.csv.toml", "--seed", 2, "--metrics", "m.csv"]):
            self.assert_refused(arguments, "overwrite the input")
        for first, second in (("a.csv", "./a.csv"), ("-", "-"), ("a.csv.toml", "a.csv")):
            self.assert_refused([*RUN, "--steps", 1, "--metrics", first, "--final", second],
                                "same place")
        self.assertEqual(self.contents(), before)

    def test_replacing_keeps_links_and_permissions(self):
        self.write("real.csv", "old")
        (self.folder / "real.csv").chmod(0o600)
        os.symlink("real.csv", self.folder / "link.csv")
        self.murmuration(*RUN, "--steps", 0, "--final", "link.csv")
        self.assertEqual(len(self.rows("real.csv")), 300)
        self.assertEqual((self.folder / "real.csv").stat().st_mode & 0o777, 0o600)


if __name__ == "__main__":
    unittest.main()
