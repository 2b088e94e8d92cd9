"""The spectrum of a run that changes on the way, against SciPy's of the run's trajectory."""

import unittest

import numpy as np
from running import RunningTest
from scipy import signal

OUTPUTS = ["--spectrogram", "s.csv", "--spectral-energy", "e.csv", "--threads", 1]


class SpectrumTest(RunningTest):
    def columns(self, name):
        return np.genfromtxt(self.folder / name, delimiter=",", names=True)

    def turn_rates(self, first, last):
        """The times of these steps, and the turn rates of the birds that flew them all."""
        rows = self.columns("t.csv")
        rows = rows[(rows["frame"] >= first - 1) & (rows["frame"] <= last)]
        ids, frames = np.unique(rows["id"], return_counts=True)
        rows = rows[np.isin(rows["id"], ids[frames == last - first + 2])]
        rows = rows.reshape(last - first + 2, -1)
        heading = np.stack([rows["vx"], rows["vy"], rows["vz"]], axis=-1)
        heading /= np.linalg.norm(heading, axis=-1, keepdims=True)
        times = rows["time"][:, 0]
        turns = np.linalg.norm(np.diff(heading, axis=0), axis=-1)
        return times[1:], turns / np.diff(times)[:, None]

    def test_a_change_of_time_step_or_birds_loses_no_frame(self):
        self.write("c.toml", """model = "flock2"
            birds = 12
            change = [{time = 1, remove_birds = 3, position = [0, 0, 0]},
                      {time = 2.7, set = "flock2.time_step", value = 0.0025},
                      {time = 3, add_birds = 2, position = [0, 0, 0]}]""")
        self.murmuration("run", "c.toml", "--steps", 1070, "--sample", 1e-6, *OUTPUTS,
                         "--trajectory", "t.csv")
        power, energy = self.columns("s.csv").reshape(-1, 257), self.columns("e.csv")
        last_steps = [512, 520, 528, 536, 1052, 1060, 1068]
        self.assertEqual((len(power), len(energy)), (7, 7))
        for last, frame, row in zip(last_steps, power, energy):
            times, rates = self.turn_rates(last - 511, last)
            hertz, spectra = signal.periodogram(rates, 1 / (times[1] - times[0]), "hann",
                                                scaling="spectrum", axis=0)
            expected = spectra.mean(axis=1) / 2  # SciPy's holds the negative frequencies too
            self.assertAlmostEqual(row["time"], times[255])
            np.testing.assert_allclose(frame["frequency"], hertz)
            np.testing.assert_allclose(frame["power"][1:-1], expected[1:-1], rtol=1e-3,
                                       atol=1e-5 * expected.max())
            np.testing.assert_allclose(row["energy"], expected[1:][hertz[1:] < 49.99].sum(), 1e-4)
        for stretch in (energy[:4], energy[4:]):
            line = np.polyfit(stretch["time"], stretch["smoothed"], 1)
            np.testing.assert_allclose(stretch["trend"], np.polyval(line, stretch["time"]))

    def test_a_change_of_model_keeps_the_earlier_frames(self):
        self.murmuration("run", "--birds", 12, "--steps", 520, *OUTPUTS)
        unchanged = self.read("e.csv")
        self.assertEqual(len(self.rows("e.csv")), 2)
        self.write("c.toml", 'change = [{time = 2.6, set = "model", value = "boids"}]')
        done = self.murmuration("run", "c.toml", "--birds", 12, "--steps", 600, *OUTPUTS)
        self.assertEqual(self.read("e.csv"), unchanged)
        self.assertNotIn("empty", done.stderr)

    def test_a_diverging_run_leaves_its_energy(self):
        self.write("c.toml", """change = [{time = 2.6, set = "time_step", value = 1},
                                          {time = 2.6, set = "mass", value = 0.0001}]""")
        done = self.murmuration("run", "c.toml", "--birds", 12, "--steps", 900, *OUTPUTS, status=1)
        self.assertIn("diverged", done.stderr)
        self.assertEqual([row["time"] for row in self.rows("e.csv")], ["1.28", "1.32"])


if __name__ == "__main__":
    unittest.main()
