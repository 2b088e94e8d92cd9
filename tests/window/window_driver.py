"""Starts the program's window on an X server of its own, and works it with xdotool."""

import json
import os
import subprocess
import time
from pathlib import Path
from typing import Any, Callable, Optional, Sequence

Status = dict[str, Any]
PATIENCE = 60  # s; only a failure takes this long


class Display:
    """An Xvfb on a free display number."""

    def __init__(self, size: str = "1280x720", *options: str) -> None:
        reader, writer = os.pipe()
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-screen", "0", f"{size}x24", "-nolisten", "tcp",
             "-noreset", *options], pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with os.fdopen(reader) as announcement:
            number = announcement.readline().strip()
        if not number:
            raise RuntimeError("Xvfb did not start")
        self.environment = {**os.environ, "DISPLAY": f":{number}", "XDG_SESSION_TYPE": "x11"}
        self.environment.pop("WAYLAND_DISPLAY", None)

    def xdotool(self, *arguments: object) -> str:
        return subprocess.run(["xdotool", *map(str, arguments)], env=self.environment, check=True,
                              capture_output=True, text=True, timeout=PATIENCE).stdout.strip()

    def close(self) -> None:
        self.server.terminate()
        self.server.wait()


class Window:
    """Places are pixels in the window, or the names of widgets in its status file."""

    def __init__(self, display: Display, command: Sequence[str], folder: Path,
                 status_path: Path) -> None:
        self.display = display
        self.status_path = status_path
        environment = {**display.environment, "MURMURATION_WINDOW_STATUS": str(status_path)}
        environment.pop("OMP_WAIT_POLICY", None)
        self.process = subprocess.Popen(command, cwd=folder, env=environment)
        try:
            self.wait(lambda status: status["run"] > 0, "the first flock")
            self.focus()
        except BaseException:
            self.close()
            raise

    def focus(self) -> None:
        self.id = self.display.xdotool("search", "--name", "Murmuration").split()[-1]
        self.display.xdotool("windowfocus", self.id)

    def press(self, *keys: str) -> None:
        self.display.xdotool("key", *keys)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()

    def status(self) -> Status:
        try:
            status: Status = json.loads(self.status_path.read_text("utf-8", "replace"))
        except FileNotFoundError:
            return {}
        return status

    def wait(self, condition: Callable[[Status], object], what: str = "a condition") -> Status:
        deadline = time.monotonic() + PATIENCE
        while not ((status := self.status()) and condition(status)):
            if self.process.poll() is not None:
                raise AssertionError(f"the program ended with {self.process.returncode}")
            if time.monotonic() > deadline:
                brief = {key: value for key, value in status.items()
                         if not isinstance(value, dict)}
                raise AssertionError(f"waited in vain for {what}: {brief}")
            time.sleep(0.01)
        return status

    def wait_for(self, key: str, value: object) -> Status:
        """Waits for an entry of the status, or else a setting, to have this value."""
        return self.wait(lambda status: status.get(key, status["settings"].get(key)) == value,
                         f"{key} = {value}")

    def settle(self) -> Status:
        """Waits until the window has acted on all input so far, and has drawn the outcome."""
        # The status counts presses of the Pause key, and this one arrives behind all other input.
        count = self.status()["marks"]
        self.press("Pause")
        return self.wait(lambda status: status["marks"] > count and status["settled"],
                         "the window to settle")

    def place(self, target: Any, across: float = 0.5, down: float = 0.5) -> tuple[int, int]:
        if not isinstance(target, str):
            return target[0], target[1]
        status = self.wait(lambda status: target in status["widgets"], target)
        left, top, right, bottom = status["widgets"][target]
        return round(left + across * (right - left)), round(top + down * (bottom - top))

    def move(self, target: Any) -> list[object]:
        return ["mousemove", "--window", self.id, *self.place(target)]

    def click(self, target: Any, button: int = 1, holding: Optional[str] = None,
              times: int = 1) -> Status:
        click = [*self.move(target), "click", "--repeat", times, "--delay", 1, button]
        self.display.xdotool(*(["keydown", holding, *click, "keyup", holding] if holding
                               else click))
        return self.settle()

    def drag(self, *path: Any, button: int = 1) -> Status:
        self.display.xdotool(*self.move(path[0]), "mousedown", button)
        for point in path[1:]:
            self.display.xdotool(*self.move(point))
            self.settle()
        self.display.xdotool("mouseup", button)
        return self.settle()

    def key(self, *keys: str) -> Status:
        self.press(*keys)
        return self.settle()

    def enter(self, text: str) -> Status:
        """Replaces the text of the field that has the keyboard."""
        self.wait_for("typing", True)
        self.display.xdotool("key", "ctrl+a", "type", "--delay", 1, "--", text)
        return self.key("Return")

    def fill(self, field: str, text: str) -> Status:
        self.click(field)
        return self.enter(text)

    def scroll_to(self, widget: str) -> None:
        for _ in range(40):
            if widget in self.status()["widgets"]:
                return
            self.click(self.place("list", 0.02), button=5, times=2)
        raise AssertionError(f"the list has no {widget}")
