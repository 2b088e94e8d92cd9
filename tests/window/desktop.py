"""What a desktop does to a window and xdotool cannot: dropping files, minimising, scaling."""

import ctypes
from ctypes import POINTER, byref, c_char_p, c_int, c_long, c_ulong, c_void_p

SELECTION_REQUEST, SELECTION_NOTIFY, CLIENT_MESSAGE = 30, 31, 33
NORMAL_STATE, ICONIC_STATE = 1, 3
Event = c_long * 24  # every field of the events used here starts on a long

xlib = ctypes.CDLL("libX11.so.6")
for name, result, arguments in (
        ("XOpenDisplay", c_void_p, [c_char_p]),
        ("XCloseDisplay", c_int, [c_void_p]),
        ("XDefaultRootWindow", c_ulong, [c_void_p]),
        ("XInternAtom", c_ulong, [c_void_p, c_char_p, c_int]),
        ("XCreateSimpleWindow", c_ulong, [c_void_p, c_ulong] + [c_int] * 5 + [c_ulong] * 2),
        ("XSetSelectionOwner", c_int, [c_void_p] + [c_ulong] * 3),
        ("XChangeProperty", c_int, [c_void_p] + [c_ulong] * 3 + [c_int] * 2 + [c_void_p, c_int]),
        ("XSendEvent", c_int, [c_void_p, c_ulong, c_int, c_long, POINTER(Event)]),
        ("XCheckTypedEvent", c_int, [c_void_p, c_int, POINTER(Event)]),
        ("XSync", c_int, [c_void_p, c_int])):
    getattr(xlib, name).restype = result
    getattr(xlib, name).argtypes = arguments


def set_dots_an_inch(display, dots):
    server = xlib.XOpenDisplay(display.environment["DISPLAY"].encode())
    name, kind = (xlib.XInternAtom(server, atom, 0) for atom in (b"RESOURCE_MANAGER", b"STRING"))
    text = f"Xft.dpi: {dots}\n".encode()
    xlib.XChangeProperty(server, xlib.XDefaultRootWindow(server), name, kind, 8, 0, text, len(text))
    xlib.XCloseDisplay(server)


class Desktop:
    """A second client of the window's X server."""

    def __init__(self, window):
        self.window = window
        self.target = int(window.id)
        self.server = xlib.XOpenDisplay(window.display.environment["DISPLAY"].encode())
        self.own = xlib.XCreateSimpleWindow(self.server, xlib.XDefaultRootWindow(self.server),
                                            0, 0, 1, 1, 0, 0, 0)

    def close(self):
        xlib.XCloseDisplay(self.server)

    def atom(self, name):
        return xlib.XInternAtom(self.server, name.encode(), 0)

    def send(self, kind, *fields):
        xlib.XSendEvent(self.server, self.target, 0, 0, byref(Event(kind, 0, 0, 0, *fields)))
        xlib.XSync(self.server, 0)

    def minimise(self, minimised):
        state = self.atom("WM_STATE")
        value = (c_long * 2)(ICONIC_STATE if minimised else NORMAL_STATE, 0)
        xlib.XChangeProperty(self.server, self.target, state, state, 32, 0, value, 2)
        xlib.XSync(self.server, 0)
        return self.window.wait_for("minimised", minimised)

    def drop(self, *paths):
        """By version 5 of the XDND protocol."""
        uris = "".join(path.as_uri() + "\r\n" for path in paths).encode()
        selection, uri_list = self.atom("XdndSelection"), self.atom("text/uri-list")
        xlib.XSetSelectionOwner(self.server, selection, self.own, 0)
        for message, *data in (("XdndEnter", 5 << 24, uri_list), ("XdndDrop", 0, 0)):
            self.send(CLIENT_MESSAGE, self.target, self.atom(message), 32, self.own, *data)
        request = Event()
        self.window.wait(
            lambda _: xlib.XCheckTypedEvent(self.server, SELECTION_REQUEST, byref(request)),
            "the request for the dropped paths")
        wanted_property = request[8]
        xlib.XChangeProperty(self.server, self.target, wanted_property, uri_list, 8, 0, uris,
                             len(uris))
        self.send(SELECTION_NOTIFY, self.target, selection, uri_list, wanted_property)
        return self.window.settle()
