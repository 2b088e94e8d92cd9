"""A `validate` that does not reach its end leaves an older report whole."""

import resource
import signal
import unittest

from running import RunningTest, limited

EXPERIMENT = 'set = { birds = 20 }\nsettle = 0\n[[check]]\nmetric = "speed"\nband = [1, 30]\n'


class StoppedValidateTest(RunningTest):
    def setUp(self):
        super().setUp()
        self.write("own.toml", "duration = 1\n" + EXPERIMENT)
        self.murmuration("validate", "own.toml", "--output", "out")
        self.older = self.report()

    def report(self):
        return {path.name: path.read_bytes() for path in (self.folder / "out").iterdir()}

    def test_a_signal_among_the_trials(self):
        self.write("own.toml", "duration = 100\nseeds = 50\n" + EXPERIMENT)
        for number in (signal.SIGINT, signal.SIGHUP, signal.SIGTERM):
            with self.subTest(number.name):
                # A shell's background job, or nohup, would hand on a signal as ignored.
                process = self.start("validate", "own.toml", "--output", "out", "--threads", 1,
                                     preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
                self.assertIn("10%", process.stderr.readline())
                process.send_signal(number)
                self.assertEqual(process.wait(60), -number)
                self.assertEqual(self.report(), self.older)

    def test_no_file_is_replaced_unless_all_can_be_written(self):
        # Only results.csv repeats the source in each row, so report.html would still fit.
        self.write("own.toml", f'duration = 1\nsource = "{"x" * 20000}"\n' + EXPERIMENT
                   + '[[check]]\nmetric = "nnd"\nband = [0, 30]\n' * 9)
        told = self.murmuration("validate", "own.toml", "--output", "out", status=1,
                                **limited(resource.RLIMIT_FSIZE, 100_000)).stderr
        self.assertIn("results.csv", told)
        self.assertEqual(self.report(), self.older)


if __name__ == "__main__":
    unittest.main()
