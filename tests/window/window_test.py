"""The base of the tests that work a real window."""

import math

from program import PROGRAM, ProgramTest
from window_driver import Display, Window


def angle_between(a, b):
    return math.degrees(math.acos(min(1, sum(x * y for x, y in zip(a, b)))))


class WindowTest(ProgramTest):
    screen = "1024x640"

    @classmethod
    def setUpClass(cls):
        cls.display = Display(cls.screen)
        cls.addClassCleanup(cls.display.close)

    def open(self, *arguments, paused=True, theme="light"):
        """Opens the window in the light theme, which is the quickest to draw without a card."""
        status = self.folder / ".status"
        status.unlink(missing_ok=True)
        command = [PROGRAM, *map(str, arguments), "--set", f"view.theme={theme}",
                   "--set", "view.frame_limit=60"]
        window = Window(self.display, command, self.folder, status)
        self.addCleanup(window.close)
        if paused and not window.settle()["paused"]:
            window.key("space")
        return window

    def assert_notice(self, status, *words):
        self.assertTrue(any(all(word in notice for word in words) for notice in status["notices"]),
                        status["notices"])
