"""Older files stay whole through kills, full disks and mistaken paths."""

import fcntl
import os
import pty
import resource
import signal
import subprocess
import termios
import unittest
from xml.etree import ElementTree

from program import FIXTURES, ON_WINDOWS, PROGRAM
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
                reason = "General failure" if ON_WINDOWS else "too large"  # in Wine's words
                self.assertRegex(done.stderr, f"cannot write .*{reason}")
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


class CutShortTest(RunningTest):
    ENDLESS = ["run", "--birds", 50, "--threads", 1, "--duration", 1e4, "--checkpoint", "c.ckpt"]
    PARAVIEW = ["--trajectory", "t.pvd"]

    def assert_checkpoint_is_of_the_run(self):
        self.murmuration("run", "c.ckpt.toml", "--checkpoint", "again.ckpt")
        self.assertEqual(self.read("c.ckpt"), self.read("again.ckpt"))

    def assert_every_frame_is_listed(self):
        collection = ElementTree.parse(self.folder / "t.pvd")
        listed = [frame.get("file") for frame in collection.iter("DataSet")]
        self.assertTrue(listed)
        self.assertEqual(listed, [name for name in self.files() if name.endswith(".vtp")])

    def hang_up_on(self, arguments, under_way, disposition=signal.SIG_DFL):
        """Starts the program on a terminal of its own, and closes that."""
        def take_terminal():
            fcntl.ioctl(0, termios.TIOCSCTTY, 0)
            signal.signal(signal.SIGHUP, disposition)

        screen, terminal = pty.openpty()
        process = self.start(*arguments, stdin=terminal, stdout=terminal, stderr=terminal,
                             start_new_session=True, preexec_fn=take_terminal)
        os.close(terminal)
        self.wait_for(process, under_way)
        os.close(screen)
        return process

    def test_a_closed_terminal_is_like_ctrl_c(self):
        process = self.hang_up_on([*self.ENDLESS, *self.PARAVIEW], lambda: self.size("*/*1.vtp"))
        self.assertEqual(process.wait(), 1)
        self.assert_every_frame_is_listed()
        self.assert_checkpoint_is_of_the_run()

    def test_it_leaves_nothing_half_measured(self):
        self.murmuration(*RUN, "--duration", 5, "--sample", 0.01, "--trajectory", "t.csv")
        before = self.files()
        # One byte is only the trial of whether the file can be written.
        process = self.hang_up_on(["measure", "t.csv", "--metrics", "m.csv"],
                                  lambda: self.size("m.partial*") > 1)
        self.assertEqual((process.wait(), self.files()), (1, before))

    def test_under_nohup_the_run_goes_on(self):
        process = self.hang_up_on([*self.ENDLESS, "--metrics", "m.csv"],
                                  lambda: self.size("m.csv"), signal.SIG_IGN)
        size = self.size("m.csv")
        self.wait_for(process, lambda: self.size("m.csv") > size + 50_000)

    def test_a_closed_pipe_is_like_ctrl_c(self):
        for messages in (subprocess.DEVNULL, subprocess.STDOUT):
            process = self.start(*self.ENDLESS, *self.PARAVIEW, "--metrics", "-",
                                 stdout=subprocess.PIPE, stderr=messages)
            process.stdout.readline()
            process.stdout.close()
            self.assertNotEqual(process.wait(), 0)
            self.assert_every_frame_is_listed()
            self.assert_checkpoint_is_of_the_run()
            for name in self.files():
                if (self.folder / name).is_file():
                    (self.folder / name).unlink()

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_an_output_that_fails_takes_no_other_with_it(self):
        done = self.murmuration(*self.ENDLESS, *self.PARAVIEW, "--metrics", "/dev/full", status=1)
        self.assertRegex(done.stderr, "/dev/full.*No space.*run the checkpoint")
        self.assert_every_frame_is_listed()
        self.assert_checkpoint_is_of_the_run()
        self.murmuration(*RUN, "--steps", 1, "--checkpoint", "/dev/full", "--final", "f.csv",
                         status=1)
        self.assertEqual(len(self.rows("f.csv")), 300)

    def test_a_trajectory_that_fills_the_disk_leaves_room_for_the_checkpoint(self):
        (self.folder / "disk").mkdir()
        mount = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=1m none disk && "$@"', "-"]
        if subprocess.run([*mount, "true"], cwd=self.folder, capture_output=True).returncode != 0:
            self.skipTest("needs leave to mount a small disk")
        script = ('"$0" run --birds 50 --duration 25 --trajectory disk/t.csv '
                  '--checkpoint disk/c.ckpt; cp disk/c.ckpt* .')
        done = subprocess.run([*mount, "sh", "-c", script, PROGRAM], cwd=self.folder, text=True,
                              capture_output=True)
        self.assertRegex(done.stderr, "t.csv': No space.*run the checkpoint")
        self.assert_checkpoint_is_of_the_run()


if __name__ == "__main__":
    unittest.main()
