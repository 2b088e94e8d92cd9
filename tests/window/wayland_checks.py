"""The window under a Wayland compositor. scripts/ports/wayland runs this for each GLFW.

CLIENT is wayland, wayland-3.3 (which has no app id) or xwayland. Screenshots go to SCREENSHOTS.
"""

import configparser
import os
import time
import unittest

from program import PROGRAM, ROOT, ProgramTest
from wayland_driver import Compositor, WaylandWindow
from window_driver import PATIENCE

CLIENT = os.environ["CLIENT"]
XWAYLAND = CLIENT == "xwayland"
SCREEN = (1440, 900)  # in the compositor's scaled units


class AtScaleOne(ProgramTest):
    scale = 1

    def open(self, *arguments, screen=SCREEN, **variables):
        self.sway = Compositor(tuple(self.scale * side for side in screen), self.scale, XWAYLAND)
        self.addCleanup(self.sway.close)
        self.sway.environment.update(variables)
        command = [PROGRAM, *arguments, "--birds", "60", "--threads", "1",
                   "--set", "view.theme=light", "--set", "view.frame_limit=10"]
        window = WaylandWindow(self.sway, command, self.folder, self.folder / ".status")
        self.addCleanup(window.close)
        return window

    def assert_size(self, window, size, name):
        density = 1 if XWAYLAND else self.scale  # sway magnifies an X window's pixels

        def sizes(status):
            box = window.node()["rect"]
            return (box["width"], box["height"]), (status["width"], status["height"])

        try:
            window.wait(lambda status: sizes(status) == (size, tuple(density * n for n in size)),
                        f"a size of {size}")
            self.assertEqual(window.settle()["scale"], density)
        finally:
            self.sway.run("grim", "-l", 1, f"{os.environ['SCREENSHOTS']}-{self.scale}-{name}.png")

    def assert_named_as_in_the_menu(self, window):
        entry = ROOT / "packaging" / "murmuration.desktop"
        keys = configparser.ConfigParser()
        keys.read(entry)
        node = window.node()
        self.assertEqual(node["shell"], "xwayland" if XWAYLAND else "xdg_shell")
        if XWAYLAND:
            self.assertEqual(node["window_properties"]["class"],
                             keys["Desktop Entry"]["StartupWMClass"])
        elif CLIENT != "wayland-3.3":
            self.assertEqual(node["app_id"], entry.stem)

    def assert_pointer_hits(self, window):
        for tool in ["Remove", "Select"]:  # small, and far from the corner that pixels count from
            self.assertEqual(window.click_on(f"tool:{tool}")["tool"], tool)

    def test_size_name_pointer_and_full_screen(self):
        window = self.open()
        self.assert_size(window, (1280, 720), "window")
        self.assert_named_as_in_the_menu(window)
        window.key("space")
        self.assert_pointer_hits(window)
        window.key("F11")
        self.assert_size(window, SCREEN, "full")
        self.assert_pointer_hits(window)
        window.key("F11")
        self.assert_size(window, (1280, 720), "back")

    def test_the_window_fits_a_small_screen(self):
        self.assert_size(self.open(screen=(960, 540)), (960, 540), "small")

    def test_the_kiosk_fills_the_screen_and_quits(self):
        window = self.open("--kiosk")
        self.assert_size(window, SCREEN, "kiosk")
        self.assertEqual(window.node()["fullscreen_mode"], 1)
        window.press("ctrl+q")
        self.assertEqual(window.process.wait(PATIENCE), 0)

    def test_a_hidden_window_goes_on_and_quits(self):
        # Mesa then passes for a graphics card, with which the program wants vsync.
        window = self.open(force_gl_renderer="A card")
        self.sway.run("swaymsg", "move scratchpad")
        time.sleep(0.5)
        hidden = window.status()
        self.assertFalse(window.node()["visible"])
        window.wait(lambda status: status["time"] > hidden["time"] + 1.5, "the flock to fly on")
        self.sway.run("swaymsg", '[title="Murmuration"] kill')  # as the close button asks
        self.assertEqual(window.process.wait(PATIENCE), 0)


class AtScaleTwo(AtScaleOne):
    scale = 2


if __name__ == "__main__":
    unittest.main()
