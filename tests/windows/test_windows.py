"""What is particular to Windows, on the unpacked zip under Wine. scripts/ports/windows runs it."""

import os
import re
import shutil
import signal
import subprocess
import unittest
from pathlib import Path

from program import PROGRAM, ROOT
from running import MODELS, RunningTest
from window_driver import Display, Window

WORK = Path(os.environ["WINDOWS_WORK"])
(EXE,) = WORK.glob("unpacked/*/murmuration.exe")
NAME = "Σμήνος ü & 鳥 🐦"
SMALL = ["run", "--birds", 30, "--steps", 20]
ENDLESS = ["run", "--birds", 30, "--threads", 1, "--duration", 1e5]
FILM = ["render", "--birds", 30, "--size", "160x120", "--set", "view.theme=light",
        "--duration", 0.2]


class WineTest(RunningTest):
    def wine(self, *arguments):
        process = subprocess.Popen(["wine", *map(str, arguments)], cwd=self.folder, text=True,
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.PIPE)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def provide_ffmpeg(self, folder):
        shutil.copy(WORK / "tools" / "stand_in_ffmpeg.exe", folder / "ffmpeg.exe")
        self.addCleanup((folder / "ffmpeg.exe").unlink)

    def encoded_frames(self, film):
        """Gives a real ffmpeg what the stand-in was given, and counts the frames of its film."""
        lines, pixels = film.read_bytes().split(b"\n\n", 1)
        words = lines.decode().split("\n")
        subprocess.run(["ffmpeg", *words[:-1], "real.mp4"], input=pixels, cwd=self.folder,
                       check=True)
        return int(subprocess.check_output(
            ["ffprobe", "-v", "error", "-show_entries", "stream=nb_frames", "-of", "csv=p=0",
             self.folder / "real.mp4"]))


class CommandTest(WineTest):
    def test_it_needs_only_the_libraries_of_windows(self):
        headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", EXE], text=True)
        self.assertEqual(set(re.findall(r"dll name: (\S+)\.dll", headers.lower())),
                         {"gdi32", "kernel32", "msvcrt", "shell32", "user32", "winmm"})

    def test_names_in_any_alphabet(self):
        (self.folder / NAME).mkdir()
        self.write(f"{NAME}/{NAME}.toml", "birds = 7\r\n")
        for _ in range(2):  # new files, and then in the place of those
            told = self.murmuration("run", f"{NAME}\\{NAME}.toml", "--steps", 1, "--final",
                                    f"Z:{self.folder}/{NAME}/{NAME}.csv".replace("/", "\\")).stderr
        self.assertIn(f"{NAME}.csv", told)
        self.assertEqual(len(self.rows(f"{NAME}/{NAME}.csv")), 7)
        self.assertEqual(len(self.files()), 4)

    def test_names_that_differ_in_case_are_one_file(self):
        self.assert_refused([*SMALL, "--metrics", "é.csv", "--final", "É.CSV"], "same place")

    def test_nul_takes_an_output(self):
        self.murmuration(*SMALL, "--metrics", "NUL")
        self.assertEqual(self.files(), [])

    def test_standard_streams_carry_bytes_unchanged(self):
        def through(*arguments, given=b""):
            return subprocess.check_output([PROGRAM, *map(str, arguments)], input=given,
                                           stderr=subprocess.DEVNULL)

        self.murmuration(*SMALL, "--checkpoint", "c.ckpt")
        self.assertEqual(through(*SMALL, "--checkpoint", "-"), self.read("c.ckpt"))
        self.assertIn(b"birds = 30\n", through("params", "-", given=self.read("c.ckpt")))
        for arguments in (["--help"], ["params"], ["validate", "--list"]):
            self.assertNotIn(b"\r", through(*arguments))

    def test_a_batch_file_waits_pipes_expands_and_sees_the_status(self):
        shutil.copy(EXE, self.folder)
        self.write("job.bat", "\r\n".join([
            "murmuration run --birds 30 --duration 1 --trajectory - > first.csv",
            "murmuration measure f*.csv --metrics expanded.csv",
            "murmuration run --birds 30 --duration 1 --trajectory - | "
            "murmuration measure - --metrics piped.csv",
            "murmuration run --birds -1", "exit %errorlevel%", ""]))
        self.assertEqual(self.wine("cmd", "/c", "job.bat").wait(120), 2)
        self.assertEqual(len(self.rows("piped.csv")), 11)
        self.assertEqual(self.read("piped.csv"), self.read("expanded.csv"))

    def other_program(self, *arguments):
        return self.wine(WORK / "tools" / "other_program.exe", *arguments)

    def assert_checkpoint_is_of_the_run(self):
        self.murmuration("run", "c.ckpt.toml", "--checkpoint", "again.ckpt")
        self.assertEqual(self.read("c.ckpt"), self.read("again.ckpt"))

    def test_ctrl_c_saves_the_checkpoint(self):
        process = self.start(*ENDLESS, "--metrics", "m.csv", "--checkpoint", "c.ckpt")
        self.wait_for(process, lambda: self.size("m.csv") > 3000)
        process.send_signal(signal.SIGINT)  # Wine makes it the console's event
        self.assertIn("run the checkpoint", process.communicate()[1])
        self.assertEqual(process.returncode, 1)
        self.assert_checkpoint_is_of_the_run()

    def test_a_closing_console_saves_the_checkpoint(self):
        closer = self.other_program("close", subprocess.list2cmdline(
            [f"Z:{EXE}", *map(str, ENDLESS), "--metrics", "m.csv", "--checkpoint", "c.ckpt"]))
        self.wait_for(closer, lambda: self.size("m.csv") > 3000)
        closer.communicate("\n")
        self.assertEqual(closer.returncode, 1)
        self.assertEqual(self.files(), ["c.ckpt", "c.ckpt.toml", "m.csv", "m.csv.toml"])
        self.assert_checkpoint_is_of_the_run()

    def hold(self, name):
        self.assertEqual(self.other_program("hold", name).stdout.readline(), "held\n")

    def test_a_file_open_in_a_spreadsheet_is_refused_before_the_run(self):
        self.hold(self.write("m.csv", "old"))
        self.assert_refused([*ENDLESS, "--metrics", "m.csv"], "m.csv", "Sharing violation")
        self.assertEqual((self.files(), self.read("m.csv")), (["m.csv"], b"old"))

    def test_one_opened_during_the_run_costs_neither_result(self):
        self.write("m.csv", "old")
        process = self.start("run", "--birds", 300, "--duration", 20, "--metrics", "m.csv",
                             "--trajectory", "-", stdout=subprocess.PIPE)  # waits for its reader
        self.wait_for(process, lambda: self.size("m.partial-1.csv"))
        self.hold("m.csv")
        self.assertIn("is in 'm.partial-1.csv'", process.communicate()[1])
        self.assertEqual((process.returncode, self.read("m.csv")), (1, b"old"))
        self.assertEqual(len(self.rows("m.partial-1.csv")), 201)


class CheckpointTest(WineTest):
    def test_checkpoints_pass_both_ways(self):
        programs = [PROGRAM, ROOT / "build" / "murmuration"]

        def run(program, *arguments):
            subprocess.run([program, "run", *map(str, arguments)], cwd=self.folder, check=True,
                           capture_output=True)

        for model in MODELS:
            for maker, taker in (programs, programs[::-1]):
                with self.subTest(model, maker=maker):
                    run(maker, "--model", model, "--birds", 40, "--set", "falcon.count=1",
                        "--steps", 30, "--checkpoint", "made.ckpt")
                    run(taker, "made.ckpt", "--steps", 0, "--checkpoint", "taken.ckpt")
                    self.assertEqual(self.read("taken.ckpt"), self.read("made.ckpt"))
                    run(maker, "made.ckpt", "--steps", 10, "--final", "made.csv")
                    run(taker, "made.ckpt", "--steps", 10, "--final", "taken.csv")
                    for made, taken in zip(self.rows("made.csv"), self.rows("taken.csv"),
                                           strict=True):
                        for axis in "xyz":
                            self.assertAlmostEqual(float(made[axis]), float(taken[axis]), 3)


class RenderTest(WineTest):
    def test_a_picture(self):
        self.murmuration(*FILM, "--output", f"{NAME}.png")
        self.assertEqual(self.read(f"{NAME}.png")[16:24], bytes([0, 0, 0, 160, 0, 0, 0, 120]))

    def test_a_film_with_ffmpeg_beside_the_program(self):
        self.provide_ffmpeg(EXE.parent)
        self.write(f"{NAME}.mp4", "old")
        self.murmuration(*FILM, "--fps", 25, "--output", f"{NAME}.mp4")
        self.assertEqual(self.files(), [f"{NAME}.mp4", f"{NAME}.mp4.toml"])
        self.assertEqual(self.encoded_frames(self.folder / f"{NAME}.mp4"), 5)

    def test_ffmpeg_is_taken_from_the_path_but_not_from_among_the_data(self):
        self.provide_ffmpeg(self.folder)
        self.write("f.mp4", "old")
        self.assertIn("beside murmuration.exe",
                      self.murmuration(*FILM, "--output", "f.mp4", status=1).stderr)
        failing = {**os.environ, "WINEPATH": f"Z:{self.folder}", "STAND_IN_TROUBLE": "disk full"}
        self.assertIn("status 3: disk full",
                      self.murmuration(*FILM, "--output", "f.mp4", status=1, env=failing).stderr)
        self.assertEqual((self.files(), self.read("f.mp4")), (["f.mp4", "ffmpeg.exe"], b"old"))


class WinesDisplay(Display):
    """The X server on which Wine already runs."""

    def __init__(self):
        self.environment = dict(os.environ)

    def titles(self):
        found = subprocess.run(["xdotool", "search", "--onlyvisible", "--name", ".",
                                "getwindowname", "%@"], capture_output=True, text=True)
        return found.stdout.splitlines()

    def photograph(self, name):
        subprocess.run(["ffmpeg", "-v", "error", "-y", "-f", "x11grab", "-i", os.environ["DISPLAY"],
                        "-frames:v", "1", WORK / name], check=True)


class WindowTest(WineTest):
    display = WinesDisplay()

    def open(self, *command):
        window = Window(self.display, list(map(str, command)), self.folder, self.folder / ".status")
        self.addCleanup(window.close)
        return window

    def set_dpi(self, dpi):
        self.assertEqual(self.wine("reg", "add", r"HKCU\Control Panel\Desktop", "/f", "/v",
                                   "LogPixels", "/t", "REG_DWORD", "/d", dpi).wait(), 0)

    def test_a_double_click_leaves_only_the_window(self):
        window = self.open("wine", "start", "/wait", "/unix", EXE)
        self.addCleanup(lambda: self.wine("taskkill", "/f", "/im", EXE.name).wait())
        window.key("space")
        self.display.photograph("double-click.png")
        (title,) = self.display.titles()
        self.assertNotIn(".exe", title)
        self.assertEqual(self.wine("taskkill", "/im", EXE.name).wait(), 0)  # as the close button
        self.assertEqual(window.process.wait(60), 0)

    def test_a_bad_file_dropped_on_the_program_gets_a_message_box(self):
        bad = self.folder / self.write("bad.toml", "birds = -4")
        process = self.wine("start", "/wait", "/unix", EXE, f"Z:{bad}")
        self.addCleanup(lambda: self.wine("taskkill", "/f", "/im", EXE.name).wait())
        self.wait_for(process, lambda: self.display.titles() == ["Murmuration"])
        self.display.xdotool("search", "--name", "^Murmuration$", "windowfocus", "--sync",
                             "sleep", 1)
        self.display.photograph("message.png")
        self.display.xdotool("key", "Return")
        self.assertEqual(process.wait(60), 2)

    def test_mouse_keys_files_and_film_at_two_scales(self):
        self.provide_ffmpeg(EXE.parent)
        self.addCleanup(self.set_dpi, 96)
        for dpi in (96, 192):
            self.set_dpi(dpi)
            (self.folder / ".status").unlink(missing_ok=True)
            window = self.open(PROGRAM, "--birds", 100, "--set", "view.theme=light")
            self.assertEqual(window.key("space")["scale"], dpi / 96)
            window.click("picture")
            window.wait_for("birds", 150)
            window.key("ctrl+s")
            self.display.photograph(f"{dpi}-dpi.png")
            window.enter(f"my flock {dpi}.toml")
            self.assertIn("birds = 150\n", self.read(f"my flock {dpi}.toml").decode())
            if dpi == 96:
                window.key("space", "v")
                window.wait(lambda status: (status["filmed"] or 0) > 0.1)
                window.key("v")
                window.wait(lambda status: any(".mp4" in notice for notice in status["notices"]))
                (film,) = self.folder.glob("murmuration-*.mp4")
                self.assertGreater(self.encoded_frames(film), 2)
            window.close()


if __name__ == "__main__":
    unittest.main(verbosity=2)
