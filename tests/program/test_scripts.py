"""On a system that it cannot serve, scripts/run says what is missing and points to the archive."""
import shutil
import subprocess
import unittest

from program import ROOT, ProgramTest


class UnservedSystem(ProgramTest):
    """A copy of the script sees only the programs that the test puts on its PATH."""

    def setUp(self):
        super().setUp()
        for name in ("scripts", "cmake"):
            shutil.copytree(ROOT / name, self.folder / name)
        shutil.copy(ROOT / "CMakeLists.txt", self.folder)
        (self.folder / "bin").mkdir()
        self.lend("bash", "dirname", "env", "nproc", "rm")

    def lend(self, *names):
        for name in names:
            (self.folder / "bin" / name).symlink_to(shutil.which(name))

    def fake(self, name, script):
        path = self.folder / "bin" / name
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)

    def fake_apt(self, unknown):
        self.fake("sudo", 'exec "$@"')
        self.fake("dpkg-query", "exit 1")
        self.fake("apt-get", "exit 100")
        self.fake("apt-cache", f'[ "$2" = "{unknown}" ] || echo "  Candidate: 1.0"')

    def assert_says(self, *words):
        done = subprocess.run([self.folder / "scripts" / "run"], text=True, capture_output=True,
                              env={"PATH": str(self.folder / "bin")}, timeout=300)
        self.assertEqual(done.returncode, 1, done.stderr)
        for word in (*words, "scripts/package linux", "docs/installing.md"):
            self.assertIn(word, done.stderr)

    def test_without_apt_and_cmake(self):
        self.assert_says("no apt", "libhwy-dev", "CMake is missing")

    def test_a_package_that_apt_does_not_know(self):
        self.fake_apt(unknown="libtomlplusplus-dev")
        self.assert_says("does not know: libtomlplusplus-dev\n")

    def test_apt_fails_for_another_reason(self):
        self.fake_apt(unknown="")
        self.assert_says("could not install: g++")

    def test_too_old_a_cmake(self):
        self.lend("cmake", "ninja")
        lists = self.folder / "CMakeLists.txt"
        lists.write_text("cmake_minimum_required(VERSION 99.0)\n" + lists.read_text())
        self.assert_says("CMake 99.0 or higher is required")

    def test_too_old_a_compiler_which_is_then_forgotten(self):
        self.lend("cmake", "ninja", "cc", "as", "ld")
        self.fake("c++", f'exec {shutil.which("g++")} -U__GNUC__ -D__GNUC__=9 "$@"')
        self.assert_says("GCC 9.", "too old")
        self.assertFalse((self.folder / "build" / "CMakeCache.txt").exists())


if __name__ == "__main__":
    unittest.main()
