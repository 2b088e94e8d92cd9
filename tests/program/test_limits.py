"""Input past each limit under a memory cap, and surroundings that must change nothing."""

import os
import shutil
import struct
import subprocess
import unittest

from program import ON_WINDOWS
from running import GIGABYTE, RunningTest, memory_cap


class LimitTest(RunningTest):
    def assert_limit(self, arguments, word):
        self.assertIn(word, self.murmuration(*arguments, status=2, **memory_cap()).stderr)

    def sparse(self, name, start, size):
        self.write(name, start)
        os.truncate(self.folder / name, size)
        return name

    def test_settings_size(self):
        self.murmuration("params", self.write("s.toml", "#" * 2**20))
        endless = [] if ON_WINDOWS else ["/dev/zero"]
        for name in (self.write("s.toml", "#" * (2**20 + 1)), *endless,
                     self.sparse("huge.toml", "birds = 1", 3 * GIGABYTE)):
            self.assert_limit(["params", name], "1 MiB")
            self.assert_limit(["sweep", name, "--list"], "1 MiB")

    def test_settings_that_the_program_wrote_may_be_longer(self):
        self.murmuration("run", "--birds", 3, "--steps", 0, "--final", "f.csv")
        start = (self.folder / "f.csv.toml").read_text()
        change = '[[change]]\ntime = 0\nset = "stardisplay.cohesion"\nvalue = 0.25\n'
        self.write("long.toml", start + change * 20_000)
        self.murmuration("run", "long.toml", "--steps", 1, "--checkpoint", "c", **memory_cap())
        self.assertIn("cohesion = 0.25", self.murmuration("params", "c").stdout)
        self.murmuration("run", "c.toml")
        self.assert_limit(["params", self.sparse("huge.toml", start, 3 * GIGABYTE)], "16 MiB")

    def test_every_reader_of_toml_says_when_it_guesses_the_encoding(self):
        comment = "# Скворцы\n".encode("cp1251")
        for command, text in ((["params"], b""), (["sweep", "--list"], b"duration = 1"),
                              (["validate", "--list"], b'[[table]]\nmetrics = ["nnd"]')):
            self.assertIn("Windows-1252",
                          self.murmuration(*command, self.write("f.toml", comment + text)).stderr)

    def test_a_sweep_names_the_slip(self):
        for text, hint in (('base = "falcn"', "did you mean 'falcon'"),
                           ('duration = "5"', "without quotes")):
            self.assert_limit(["sweep", self.folder / self.write("f.toml", text), "--list"], hint)

    def test_deep_nesting(self):
        for text in ("a = " + "[" * 500_000, "a = " + "{a = " * 100_000, "a." * 400_000 + "a = 1",
                     "[" + '"a".' * 200_000 + "a]", "b = '''\n''''\n" + "a." * 400_000 + "a = 1"):
            self.assert_limit(["params", self.write("s.toml", text)], "nested")
            self.assert_limit(["sweep", "s.toml", "--list"], "nested")
        depth = 30_000 if ON_WINDOWS else 100_000  # a command line holds no more there
        self.assert_limit(["params", "--set", "birds=" + "[" * depth], "birds")
        self.write("s.toml", f'description = "{"[." * 50}" # {"[" * 50}')
        self.murmuration("params", "s.toml")

    def test_birds(self):
        self.assert_limit(["run", "--steps", 1, "--birds", 2_000_001], "2000000")
        self.write("s.toml", "[[change]]\ntime = 1\nadd_birds = 2000000\nposition = [0, 0, 0]")
        self.assert_limit(["run", "s.toml", "--steps", 1], "2000000")
        self.write("t.csv", "x,y\n" + "1,2\n" * 2_000_001)
        self.assert_limit(["measure", "t.csv"], "2000000")

    def test_tables(self):
        self.assert_limit(["measure", "/dev/zero"], "not a text file")
        rows = "t,id,x,y\n" + "".join(f"{t},0,1,2\n" for t in range(5000))
        self.assert_limit(["measure", self.sparse("t.csv", rows, 3 * GIGABYTE)], "4 MiB")
        self.assert_limit(["measure", self.write("t.csv", "1," * 600_000)], "500,000 cells")

    def test_many_threads_fit_under_a_memory_cap_or_are_refused_with_the_remedy(self):
        if not memory_cap():
            self.skipTest("a sanitiser allows no cap")
        self.murmuration("run", "--steps", 1, "--threads", 1, "--final", "one.csv")
        self.murmuration("run", "--steps", 1, "--threads", 128, "--final", "many.csv",
                         "--metrics", "-", **memory_cap())
        self.assertEqual(self.read("many.csv"), self.read("one.csv"))
        self.write("s.toml", "duration = 0.1")
        for command in (["run", "--steps", 1], ["measure", "one.csv"], ["bench"], ["scorecard"],
                        ["sweep", "s.toml", "--output", "s"], ["validate", "--output", "v"]):
            self.assertRegex(
                self.murmuration(*command, "--threads", 1000, status=1, **memory_cap()).stderr,
                r"cannot start 1000 threads.* 1024 MiB .*ulimit -v.* --threads")
        by_default = self.murmuration("run", "--steps", 1, status=1, **memory_cap(),
                                      env={**os.environ, "OMP_NUM_THREADS": "1000"})
        self.assertIn("cannot start 1000 threads", by_default.stderr)
        too_many = self.murmuration("run", "--steps", 1, "--birds", 2_000_000, "--threads", 2,
                                    status=1, **memory_cap(GIGABYTE // 8))
        self.assertRegex(too_many.stderr, "out of memory .* 128 MiB .* fewer birds")

    def test_checkpoints(self):
        header = b"\x89MURMUR\n" + struct.pack("<IQ", 1, 3 * GIGABYTE)
        self.assert_limit(["params", self.write("c.ckpt", header)], "cut short")
        self.assert_limit(["params", self.sparse("c.ckpt", header, 3 * GIGABYTE)], "2048 MiB")


class SurroundingsTest(RunningTest):
    def results(self, name, **options):
        self.write(name + ".toml", "birds = 1200\n[stardisplay]\ncruise_speed = 10.5")
        self.murmuration("run", name + ".toml", "--duration", 0.1, "--set", "noise=0.25",
                         "--metrics", name + " m.csv", "--trajectory", name + ".csv", **options)
        self.murmuration("run", "--from", name + ".csv", "--steps", 1, "--final", "f.csv",
                         **options)
        self.murmuration("run", "f.csv.toml", "--final", "again.csv", **options)
        return (self.read(name + " m.csv"), self.read(name + ".csv"), self.read("again.csv"),
                self.murmuration("measure", name + ".csv", **options).stdout)

    def test_odd_paths(self):
        (self.folder / "Vögel 鳥").mkdir()
        name = "=é $(x) %x% '" if ON_WINDOWS else "=é \"$(x)\" \\ '"
        self.assertEqual(self.results(f"Vögel 鳥/{name}"), self.results("plain"))

    def test_german_locale(self):
        if shutil.which("localedef") is None or not os.path.exists("/usr/share/i18n/locales/de_DE"):
            self.skipTest("needs the package locales")
        subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", self.folder / "de_DE"],
                       check=True)
        german = {**os.environ, "LOCPATH": str(self.folder), "LC_ALL": "de_DE"}
        self.assertEqual(subprocess.check_output(["locale", "decimal_point"], env=german), b",\n")
        self.assertEqual(self.results("german", env=german), self.results("plain"))


if __name__ == "__main__":
    unittest.main()
