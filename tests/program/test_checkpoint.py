"""A run that goes on from a checkpoint is the run that was never broken."""

import signal
import struct
import unittest
import zlib

from program import FIXTURES
from running import MODELS, RunningTest

WEATHER = ["--set", "falcon.count=2", "--set", "wind.speed=3", "--set", "wind.gust_speed=2"]
CHANGES = """
[[change]]
time = 0.05
attack = true
[[change]]
time = 0.6
add_birds = 7
position = [0, 0, 0]
"""


class CheckpointTest(RunningTest):
    def outputs(self, name):
        return ["--metrics", f"{name}.m.csv", "--trajectory", f"{name}.t.csv",
                "--checkpoint", f"{name}.ckpt"]

    def test_resumed_bytes_for_every_model_with_falcon_and_wind(self):
        self.write("s.toml", CHANGES)
        for model in MODELS:
            with self.subTest(model):
                start = ["run", "s.toml", "--model", model, "--birds", 60, *WEATHER]
                self.murmuration(*start, "--steps", 160, *self.outputs("whole"))
                self.murmuration(*start, "--steps", 33, *self.outputs("first"))
                self.murmuration("run", "first.ckpt", "--steps", 127, "--threads", 1,
                                 *self.outputs("rest"))
                self.assertEqual(self.read("rest.ckpt"), self.read("whole.ckpt"))
                for table in ("m.csv", "t.csv"):
                    first, rest = self.rows(f"first.{table}"), self.rows(f"rest.{table}")
                    # A sample on the checkpoint's own step is in both.
                    later = [row for row in rest if row["time"] != first[-1]["time"]]
                    self.assertEqual(first + later, self.rows(f"whole.{table}"))

    def test_duration_counts_from_the_checkpoint_and_settings_can_change(self):
        self.murmuration("run", "--birds", 20, "--duration", 0.5, "--checkpoint", "a.ckpt")
        self.murmuration("run", "a.ckpt", "--duration", 0.2, "--birds", 25, "--metrics", "m.csv",
                         "--set", "hard_sphere=3", "--set", "separation_radius=8")
        self.assertEqual([(row["time"], row["birds"]) for row in self.rows("m.csv")],
                         [("0.5", "25"), ("0.6", "25"), ("0.7", "25")])
        self.murmuration("run", "m.csv.toml", "--metrics", "again.csv")
        self.assertEqual(self.read("again.csv"), self.read("m.csv"))
        self.assertIn("birds = 20\n", self.murmuration("params", "a.ckpt").stdout)

    def test_a_signal_leaves_a_checkpoint_and_whole_rows(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            name = number.name
            process = self.start("run", "--birds", 50, "--duration", 1e5, *self.outputs(name))
            self.wait_for(process, lambda: self.size(f"{name}.m.csv") > 3000)
            process.send_signal(number)
            self.assertIn("interrupted", process.communicate()[1])
            self.assertEqual(process.returncode, 1)
            # The settings beside the results say how far the run came.
            self.murmuration("run", f"{name}.ckpt.toml", *self.outputs("again"))
            for result in ("ckpt", "m.csv", "t.csv"):
                self.assertEqual(self.read(f"{name}.{result}"), self.read(f"again.{result}"))

    def test_checkpoints_at_intervals_survive_a_kill(self):
        process = self.start("run", "--birds", 50, "--duration", 1e5, "--checkpoint", "c.ckpt",
                             "--checkpoint-every", 0.25)
        self.wait_for(process, lambda: self.size("c.ckpt") > 0)
        process.kill()
        process.wait()
        self.murmuration("run", "c.ckpt", "--steps", 0, "--final", "f.csv")
        step = int(self.rows("f.csv")[0]["frame"])
        self.assertEqual((step > 0, step % 50), (True, 0))
        self.murmuration("run", "--birds", 50, "--steps", step, "--final", "unbroken.csv")
        self.assertEqual(self.read("f.csv"), self.read("unbroken.csv"))

    def test_cut_damaged_and_newer_files_are_refused(self):
        self.murmuration("run", "--birds", 20, "--steps", 3, "--checkpoint", "c.ckpt")
        good = self.read("c.ckpt")
        self.assertEqual(struct.unpack("<IQ", good[8:20]), (1, len(good)))
        self.assertEqual(struct.unpack("<I", good[-4:])[0], zlib.crc32(good[:-4]))
        for content, reason in [
            (b"", "empty"),
            (good[:5], "cut short"),
            (good[:-1], "cut short"),
            (good + b"\n", "damaged"),
            (b"X" + good[1:], "damaged"),
            (good[:-90] + bytes([good[-90] ^ 1]) + good[-89:], "checksum"),
            (good[:8] + struct.pack("<I", 2) + good[12:], "newer"),
        ]:
            with self.subTest(reason):
                self.assert_refused(["run", self.write("bad.ckpt", content), "--steps", 1],
                                    "bad.ckpt", reason)

    def test_format_1_still_opens(self):
        self.murmuration("run", FIXTURES / "format1.ckpt", "--steps", 20, "--trajectory", "t.csv")
        rows = self.rows("t.csv")
        self.assertEqual([(row["frame"], row["kind"]) for row in rows],
                         [(frame, kind) for frame in ("20", "40")
                          for kind in ["bird"] * 5 + ["falcon"]])
        self.assertEqual([rows[0][axis] for axis in "xyz"],
                         ["1.8849094", "-39.096443", "0.4749587"])


if __name__ == "__main__":
    unittest.main()
