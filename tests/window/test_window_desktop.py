"""The window among others: dropped files, being minimised, and the desktop's scale."""

import unittest

from desktop import Desktop, set_dots_an_inch
from window_driver import Display
from window_test import WindowTest


class DesktopTest(WindowTest):
    def open_on_desktop(self, *arguments, **options):
        desktop = Desktop(self.open("--birds", 40, *arguments, **options))
        self.addCleanup(desktop.close)
        return desktop

    def file(self, name, text):
        (self.folder / name).write_text(text, "utf-8")
        return self.folder / name

    def test_dropped_files_open(self):
        desktop = self.open_on_desktop()
        status = desktop.drop(self.file("Stäre im Flug.toml", "birds = 23\n"))
        self.assertEqual((status["name"], status["birds"]), ("Stäre im Flug.toml", 23))

        status = desktop.drop(self.file("bad.toml", "birds = -1\n"))
        self.assert_notice(status, "bad.toml", "birds")
        self.assertEqual(status["birds"], 23)

        status = desktop.drop(*(self.file(f"{y}.csv", f"time,x,y,z\n0,0,{y},0\n1,9,{y},0\n")
                                for y in (1, 2, 3)))
        self.assertEqual((status["recording"], status["birds"]), (True, 3))

    def test_the_kiosk_takes_no_dropped_file(self):
        desktop = self.open_on_desktop("--kiosk")
        status = desktop.drop(self.file("s.toml", "birds = 23\n"))
        self.assertEqual((status["run"], status["birds"]), (1, 40))

    def test_a_minimised_window_goes_on_when_it_is_back(self):
        desktop = self.open_on_desktop(paused=False)
        hidden = desktop.minimise(True)
        self.assertTrue(hidden["resting"])
        desktop.minimise(False)
        status = desktop.window.wait(lambda status: status["step"] > hidden["step"] + 100)
        self.assertEqual((status["paused"], status["run"]), (False, 1))

    def test_the_size_and_the_controls_follow_the_scale(self):
        for screen, size in [("1700x1000", (1600, 900)), ("1400x800", (1400, 800))]:
            self.display = Display(screen)
            self.addCleanup(self.display.close)
            set_dots_an_inch(self.display, 120)
            window = self.open("--birds", 40)
            status = window.click("tool:Select")
            window.close()
            self.assertEqual((status["width"], status["height"]), size)
            self.assertEqual((status["scale"], status["tool"]), (1.25, "Select"))


if __name__ == "__main__":
    unittest.main()
