"""A sway compositor with no screen, and a mouse and keyboard that speak its protocols."""

import json
import os
import socket
import struct
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, Iterator

from window_driver import PATIENCE, Status, Window

NOBODY = 65534
LEFT_BUTTON = 0x110
KEYS = {"ctrl": 29, "q": 16, "space": 57, "F11": 87, "Pause": 119}  # Linux's codes
CONTROL_MASK = 4
KEYMAP = b"""xkb_keymap { xkb_keycodes { include "evdev" }; xkb_types { include "complete" };
    xkb_compat { include "complete" }; xkb_symbols { include "pc+us" }; };\0"""


class Hands:
    """A Wayland client with a virtual pointer and a virtual keyboard."""

    DISPLAY, REGISTRY = 1, 2

    def __init__(self, path: Path) -> None:
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.settimeout(PATIENCE)
        self.socket.connect(str(path))
        self.replies = self.socket.makefile("rb")
        self.last_id = self.DISPLAY
        self.create(self.DISPLAY, 1)
        self.globals = {body[8:].split(b"\0")[0].decode(): body[:4]
                        for sender, body in self.round_trip() if sender == self.REGISTRY}
        seat = self.bind("wl_seat")
        self.pointer = self.create(self.bind("zwlr_virtual_pointer_manager_v1"), 0, seat)
        self.keyboard = self.create(self.bind("zwp_virtual_keyboard_manager_v1"), 0, seat)
        with tempfile.TemporaryFile(buffering=0) as keymap:
            keymap.write(KEYMAP)
            socket.send_fds(self.socket, [self.message(self.keyboard, 0, 1, len(KEYMAP))],
                            [keymap.fileno()])
        self.round_trip()

    def close(self) -> None:
        self.replies.close()
        self.socket.close()

    @staticmethod
    def message(target: int, opcode: int, *arguments: int | bytes) -> bytes:
        body = b"".join(struct.pack("I", argument) if isinstance(argument, int) else argument
                        for argument in arguments)
        return struct.pack("II", target, (8 + len(body)) << 16 | opcode) + body

    def send(self, target: int, opcode: int, *arguments: int | bytes) -> None:
        self.socket.sendall(self.message(target, opcode, *arguments))

    def create(self, target: int, opcode: int, *arguments: int | bytes) -> int:
        self.last_id += 1
        self.send(target, opcode, *arguments, self.last_id)
        return self.last_id

    def bind(self, interface: str) -> int:
        padded = interface.encode() + b"\0" * (4 - len(interface) % 4)
        return self.create(self.REGISTRY, 0, self.globals[interface], len(interface) + 1, padded, 1)

    def round_trip(self) -> list[tuple[int, bytes]]:
        done = self.create(self.DISPLAY, 0)
        events: list[tuple[int, bytes]] = []
        while not events or events[-1][0] != done:
            sender, word = struct.unpack("II", self.replies.read(8))
            events.append((sender, self.replies.read((word >> 16) - 8)))
        return events

    def click(self, x: int, y: int, screen: tuple[int, int]) -> None:
        for opcode, *arguments in [(1, x, y, *screen), (2, LEFT_BUTTON, 1), (2, LEFT_BUTTON, 0)]:
            self.send(self.pointer, opcode, 0, *arguments)
            self.send(self.pointer, 4)  # ends the group of events
        self.round_trip()

    def key(self, chord: str) -> None:
        names = chord.split("+")
        for down, order in [(1, names), (0, names[::-1])]:
            for name in order:
                self.send(self.keyboard, 1, 0, KEYS[name], down)
                if name == "ctrl":
                    self.send(self.keyboard, 2, down * CONTROL_MASK, 0, 0, 0)
        self.round_trip()


class Compositor:
    """Its windows float without borders, so they keep the size that they ask for."""

    def __init__(self, screen: tuple[int, int], scale: int, xwayland: bool) -> None:
        self.screen = screen  # pixels
        self.scale = scale
        self.scratch = tempfile.TemporaryDirectory()
        folder = Path(self.scratch.name)
        user = NOBODY if os.geteuid() == 0 else None  # sway does not run as root
        admit = "xhost +si:localuser:root >&2 && " if user and xwayland else ""
        (folder / "config").write_text(
            "output * mode {}x{} scale {}\n".format(*screen, scale)
            + f"xwayland {'force' if xwayland else 'disable'}\nswaybg_command -\n"
            'for_window [title=".*"] floating enable, border none\n'
            f"exec {admit}env > {folder}/partial && mv {folder}/partial {folder}/environment\n")
        if user:
            os.chown(folder, user, user)
        self.server = subprocess.Popen(
            ["sway", "--config", folder / "config"], user=user, group=user, cwd=folder,
            stderr=subprocess.DEVNULL,
            env={"PATH": os.defpath, "XDG_RUNTIME_DIR": str(folder), "WLR_BACKENDS": "headless",
                 "WLR_RENDERER": "pixman"})
        try:
            self.environment = {**os.environ, **self.announced(folder / "environment")}
            self.hands = Hands(folder / self.environment["WAYLAND_DISPLAY"])
        except BaseException:
            self.server.kill()
            raise
        self.environment["XDG_SESSION_TYPE"] = "x11" if xwayland else "wayland"

    def announced(self, path: Path) -> dict[str, str]:
        deadline = time.monotonic() + PATIENCE
        while not path.exists():
            if self.server.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError("sway did not start")
            time.sleep(0.05)
        return dict(line.split("=", 1) for line in path.read_text().splitlines())

    def close(self) -> None:
        self.hands.close()
        self.server.terminate()
        self.server.wait()
        self.scratch.cleanup()

    def run(self, *command: object) -> bytes:
        return subprocess.check_output(list(map(str, command)), env=self.environment,
                                       timeout=PATIENCE)

    def windows(self) -> Iterator[Any]:
        nodes = [json.loads(self.run("swaymsg", "-t", "get_tree"))]
        for node in nodes:
            nodes += node["nodes"] + node["floating_nodes"]
            if "pid" in node:
                yield node


class WaylandWindow(Window):
    display: Any

    def focus(self) -> None:
        self.wait(lambda _: any(node["focused"] for node in self.display.windows()), "the focus")

    def node(self) -> Any:
        """The window as the compositor has it, in its scaled units."""
        return next(self.display.windows())

    def press(self, *keys: str) -> None:
        for key in keys:
            self.display.hands.key(key)

    def click_on(self, widget: str) -> Status:
        x, y = self.place(widget)
        box = self.node()["rect"]
        ratio = box["width"] / self.status()["width"]
        self.display.hands.click(round((box["x"] + x * ratio) * self.display.scale),
                                 round((box["y"] + y * ratio) * self.display.scale),
                                 self.display.screen)
        return self.settle()
