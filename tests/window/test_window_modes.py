"""The kiosk, the window's size and rest, and what it says when it cannot go on."""

import os
import unittest

from running import memory_cap
from window_driver import Display
from window_test import WindowTest, angle_between


class KioskTest(WindowTest):
    def test_it_caps_the_birds_writes_nothing_and_returns_to_its_preset(self):
        window = self.open("stardisplay", "--kiosk", "--birds", 100, "--set",
                           "view.kiosk_birds=400", "--set", "view.kiosk_reset=4",
                           "--set", "view.kiosk_idle=1", paused=False)
        status = window.click("kiosk:birds")
        self.assertEqual(status["birds"], 400)
        self.assertTrue(status["full_screen"])
        self.assertNotIn("tab:File", status["widgets"])
        status = window.key("s", "v", "F12", "ctrl+s", "ctrl+o", "F11", "Escape")
        self.assertNotIn("dialog:yes", status["widgets"])
        self.assertTrue(status["full_screen"])
        self.assertNotEqual(window.click("kiosk:model")["settings"]["model"], "stardisplay")

        status = window.wait_for("birds", 100)
        self.assertEqual(status["settings"]["model"], "stardisplay")
        window.wait(lambda now: angle_between(now["forward"], status["forward"]) > 1, "a sway")
        self.assertEqual([path.name for path in self.folder.glob("[!.]*")], [])


class ScreenTest(WindowTest):
    def test_the_controls_stay_in_a_resized_window_which_rests_when_paused(self):
        window = self.open("--birds", 50, theme="dusk")
        self.display.xdotool("windowsize", window.id, 640, 480)
        window.wait_for("width", 640)
        widgets = window.settle()["widgets"]
        self.assertLessEqual(widgets["help"][2], 640)
        self.assertLess(widgets["menu:pace"][2], widgets["tool:Add"][0])
        self.assertTrue(window.key("F11")["full_screen"])
        window.wait_for("width", 1024)
        self.assertFalse(window.key("Escape")["full_screen"])
        window.wait_for("resting", True)

    def test_it_says_when_it_is_slow_and_draws_fewer_birds(self):
        window = self.open("--birds", 3000, "--set", "view.draw_limit=500", "--set",
                           "search=kdtree", "--set", "stardisplay.time_step=0.0001",
                           "--set", "stardisplay.reaction_time=0.0005", paused=False)
        window.key(*["bracketright"] * 4)
        status = window.wait(lambda now: any("slower" in line for line in now["remarks"]))
        self.assertIn(f"Drawing {status['birds_drawn']} of 3,000 birds", status["remarks"])
        self.assertLessEqual(status["birds_drawn"], 500)

    def test_without_a_display_or_opengl_it_points_to_run(self):
        bare = {key: value for key, value in os.environ.items() if "DISPLAY" not in key}
        message = self.murmuration(status=1, env=bare).stderr
        self.assertIn("no display", message)
        self.assertIn("murmuration run", message)
        plain = Display("320x240", "-extension", "GLX")
        self.addCleanup(plain.close)
        message = self.murmuration(status=1, env=plain.environment).stderr
        self.assertIn("OpenGL 3.3", message)
        self.assertIn("murmuration run", message)

    def test_bad_arguments_are_refused_before_a_window_opens(self):
        self.assert_refused(["--set", "view.plots=polarization"], "polarisation")
        self.assert_refused(["play", "missing.csv"], "missing.csv")

    def test_drawing_counts_its_own_threads_against_a_limit(self):
        if not memory_cap():
            self.skipTest("a sanitiser allows no cap")
        environment = {**self.display.environment, "LP_NUM_THREADS": "32"}
        for command in ([], ["render", "--duration", 0, "--output", "p.png"]):
            done = self.murmuration(*command, "--threads", 450, status=1, env=environment,
                                    **memory_cap())
            self.assertRegex(done.stderr, "cannot start 517 threads.*--threads.*LP_NUM_THREADS")


if __name__ == "__main__":
    unittest.main()
