"""`murmuration render`: pictures and films with no display."""

import json
import os
import shutil
import signal
import struct
import subprocess
import time
import unittest

from program import PROGRAM, ProgramTest

SMALL = ["render", "--birds", 200, "--size", "160x120"]
PLAIN = [*SMALL, "--set", "view.theme=light"]
NO_DISPLAY = {key: value for key, value in os.environ.items()
              if "DISPLAY" not in key and key != "XDG_RUNTIME_DIR"}
NO_EGL = {"__EGL_VENDOR_LIBRARY_FILENAMES": "none.json"}
PASS_TRIAL = 'case "$*" in *"-f null"*) exit 0;; esac'
needs_ffmpeg = unittest.skipUnless(shutil.which("ffmpeg"), "ffmpeg is not installed")


class RenderTest(ProgramTest):
    def picture(self, *arguments):
        self.murmuration(*arguments, "--output", "p.png")
        return (self.folder / "p.png").read_bytes()

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())

    def probe(self, name):
        return json.loads(subprocess.check_output(
            ["ffprobe", "-v", "error", "-count_frames", "-show_streams", "-of", "json",
             f"file:{self.folder / name}"]))["streams"][0]

    def grey_frames(self, name):
        raw = subprocess.check_output(["ffmpeg", "-v", "error", "-i", self.folder / name,
                                       "-pix_fmt", "gray", "-f", "rawvideo", "-"])
        return [raw[start:start + 160 * 120] for start in range(0, len(raw), 160 * 120)]

    def with_ffmpeg(self, script):
        """An environment whose only program is an ffmpeg that runs this script, if any."""
        tools = self.folder / "tools"
        tools.mkdir(exist_ok=True)
        if script:
            (tools / "ffmpeg").write_text(f"#!/bin/sh\n{script}\n")
            (tools / "ffmpeg").chmod(0o755)
        return {**os.environ, "PATH": str(tools)}

    def test_a_picture_has_any_size_and_needs_no_display(self):
        for width, height in [(333, 211), (1, 1)]:
            self.murmuration("render", "--birds", 50, "--duration", 0.2, "--output", "p.PNG",
                             "--size", f"{width}x{height}", env=NO_DISPLAY)
            header = (self.folder / "p.PNG").read_bytes()
            self.assertEqual(header[1:4], b"PNG")
            self.assertEqual(struct.unpack(">II", header[16:24]), (width, height))

    def test_the_same_settings_give_the_same_bytes(self):
        first = self.picture(*PLAIN, "--duration", 1, "--threads", 1)
        self.assertEqual(first, self.picture(*PLAIN, "--duration", 1, "--threads", 3))
        self.assertEqual(first, self.picture("render", "p.png.toml", "--size", "160x120"))

    def test_a_table_has_its_own_frame_rate(self):
        (self.folder / "t.csv").write_text("frame,id,x,y,z\n0,0,0,0,0\n1,0,1,0,0\n")
        start = ["render", "--from", "t.csv", "--duration", 0, "--size", "64x64",
                 "--output", "p.png"]
        self.assert_refused(start, "--from-fps")
        self.assertIn("1 of 1 birds", self.murmuration(*start, "--from-fps", 10).stderr)

    def test_every_view_setting_changes_the_picture(self):
        changes = ["bird_size=1", "bird_size=2", "theme=dusk", "draw_limit=20", "azimuth=10",
                   "elevation=40", "zoom=2", "field_of_view=80", "drift=10", "box=true",
                   "path=true", "trails=true", "camera=ground", "camera=chase", "camera=bird",
                   "camera=above", "colour=bank", "colour=speed", "colour=deviation",
                   "colour=centrality", "colour=density", "colour=flock", "colour=turn_rate"]
        pictures = {self.picture(*PLAIN, "--duration", 1, "--set", f"view.{change}")
                    for change in changes}
        self.assertEqual(len(pictures), len(changes))

    def test_every_model_is_drawn(self):
        for model in ["flock2", "reynolds", "boids", "projection"]:
            shown, empty = (self.picture(*PLAIN, "--model", model, "--duration", 0.3,
                                         "--set", f"view.bird_size={size}") for size in (1, 0.01))
            self.assertGreater(len(shown), len(empty) + 300, model)

    @needs_ffmpeg
    def test_a_film_has_exact_frames_at_any_size_under_any_name(self):
        for name, size, fps, frames in [("f.mp4", (160, 120), 30, 15),
                                        ("-a: 'ü' $(b) %d;.mp4", (161, 99), 24, 12)]:
            self.murmuration("render", "--birds", 50, "--set", "view.theme=light",
                             "--size", "{}x{}".format(*size), "--duration", 0.5, "--fps", fps,
                             f"--output={name}")
            stream = self.probe(name)
            self.assertEqual((stream["width"], stream["height"]), size)
            self.assertEqual(int(stream["nb_read_frames"]), frames)
            self.assertEqual(stream["r_frame_rate"], f"{fps}/1")
        self.assertEqual(len(self.files()), 4)

    @needs_ffmpeg
    def test_the_picture_is_the_last_frame_of_the_film(self):
        for name in ["f.mp4", "p.png"]:
            done = self.murmuration(*PLAIN, "--settle", 2, "--duration", 1, "--fps", 5,
                                    "--output", name)
            self.assertIn(" 3 s", done.stderr)
        still = self.grey_frames("p.png")[0]
        gaps = [sum((a - b) ** 2 for a, b in zip(still, frame))
                for frame in self.grey_frames("f.mp4")]
        self.assertEqual(len(gaps), 5)
        self.assertLess(gaps[-1], min(gaps[:-1]) / 2)

    @needs_ffmpeg
    def test_another_encoder_stands_in_for_libx264(self):
        self.picture(*PLAIN, "--duration", 0.4)
        still = self.grey_frames("p.png")[0]
        for hidden, encoder, codec in [("libx264|libopenh264", "libvpx-vp9", "vp9"),
                                       ("lib*", "mpeg4", "mpeg4")]:
            environment = self.with_ffmpeg(
                f'for word; do shift; case $word in {hidden}) word=absent;; esac\n'
                f'set -- "$@" "$word"; done; exec {shutil.which("ffmpeg")} "$@"')
            done = self.murmuration(*PLAIN, "--duration", 0.4, "--fps", 10, "--output", "f.mp4",
                                    env=environment)
            self.assertIn(f"cannot use libx264, so {encoder} ", done.stderr)
            self.assertEqual(self.probe("f.mp4")["codec_name"], codec)
            gaps = [sum((a - b) ** 2 for a, b in zip(still, frame))
                    for frame in self.grey_frames("f.mp4")]
            self.assertEqual(len(gaps), 4)
            self.assertLess(gaps[-1], min(gaps[:-1]) / 2)

    def test_an_absent_or_failing_ffmpeg_is_named_and_spares_the_old_film(self):
        (self.folder / "f.mp4").write_text("old")
        for script, words in [(None, "apt install ffmpeg"),
                              ("echo no such encoder >&2; exit 3", "status 3: no such encoder"),
                              (f"{PASS_TRIAL}; exit 4", "write 'f.mp4' (status 4)"),
                              (f"{PASS_TRIAL}; /bin/cat >/dev/null; echo disk full >&2; exit 1",
                               "disk full"),
                              ("/bin/cat >/dev/null", "ffmpeg failed")]:
            done = self.murmuration(*PLAIN, "--duration", 1, "--output", "f.mp4", status=1,
                                    env=self.with_ffmpeg(script))
            self.assertIn(words, done.stderr)
            self.assertEqual((self.folder / "f.mp4").read_text(), "old")
            self.assertEqual(self.files(), ["f.mp4", "tools"])

    def test_an_interrupted_film_spares_the_old_one(self):
        (self.folder / "f.mp4").write_text("old")
        environment = self.with_ffmpeg(f"{PASS_TRIAL}; : > tools/started; exec /bin/cat >/dev/null")
        command = [PROGRAM, *map(str, PLAIN), "--duration", "9999", "--output", "f.mp4"]
        with subprocess.Popen(command, cwd=self.folder, env=environment, text=True,
                              stderr=subprocess.PIPE) as process:
            while process.poll() is None and not (self.folder / "tools" / "started").exists():
                time.sleep(0.02)
            process.send_signal(signal.SIGINT)
            self.assertIn("interrupted", process.communicate(timeout=60)[1])
        self.assertEqual(process.returncode, 1)
        self.assertEqual((self.folder / "f.mp4").read_text(), "old")
        self.assertEqual(self.files(), ["f.mp4", "tools"])

    def test_no_opengl_is_a_clear_error(self):
        done = self.murmuration(*PLAIN, "--duration", 0, "--output", "p.png", status=1,
                                env={**NO_DISPLAY, **NO_EGL})
        for words in ["OpenGL 3.3", "apt install", "EGL: no driver", "there is no display"]:
            self.assertIn(words, done.stderr)
        self.assertEqual(self.files(), [])

    def test_bad_options_are_refused(self):
        good = ["render", "--duration", 1, "--output", "p.png"]
        for size in ["0x10", "10", "10x", "9000x10", "1e3x10", "10x10x10", "99999999999x1"]:
            self.assert_refused([*good, "--size", size], "--size", "8192")
        self.assert_refused([*good, "--fps", 0], "--fps")
        self.assert_refused([*good, "--settle", -1], "--settle")
        self.assert_refused([*good, "--set", "view.camera=orbot"], "orbit")
        self.assert_refused(["render", "--output", "p.png"], "--duration")
        self.assert_refused(["render", "--duration", 1, "--output", "p.gif"], ".png", ".mp4")
        self.assert_refused(["render", "--duration", 1, "--output", "no/p.png"], "no/p.png")
        self.assertEqual(self.files(), [])


if __name__ == "__main__":
    unittest.main()
