"""Runs the built program in a scratch folder, as a user would."""

import csv
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "tests" / "fixtures"
PROGRAM = os.environ.get("MURMURATION", str(ROOT / "build" / "murmuration"))
ON_WINDOWS = "WINDOWS_WORK" in os.environ  # see scripts/ports/windows


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def murmuration(self, *arguments, status=0, **options):
        """Runs the program, asserts its exit status and returns the finished process."""
        done = subprocess.run([PROGRAM, *map(str, arguments)], cwd=self.folder, text=True,
                              capture_output=True, timeout=300, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def assert_refused(self, arguments, *words):
        """The program exits with status 2 and a message that holds every word."""
        message = self.murmuration(*arguments, status=2).stderr
        for word in words:
            self.assertIn(word, message)

    def rows(self, name):
        with open(self.folder / name, newline="", encoding="utf-8") as table:
            return list(csv.DictReader(table))
