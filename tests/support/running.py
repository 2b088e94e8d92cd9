"""Starts the program in the background or under limits, for tests of interruptions and limits."""

import resource
import subprocess
import time

from program import ON_WINDOWS, PROGRAM, ProgramTest

MODELS = ["stardisplay", "flock2", "reynolds", "boids", "projection"]
GIGABYTE = 2**30


def limited(kind, size):
    """The option of ProgramTest.murmuration that sets one resource limit."""
    return {"preexec_fn": lambda: resource.setrlimit(kind, (size, size))}


def memory_cap(size=GIGABYTE):
    """No cap under a sanitiser or Wine, which reserve far more addresses than they use."""
    with open(PROGRAM, "rb") as program:
        code = program.read()
    sanitised = b"__asan_init" in code or b"__tsan_init" in code
    return {} if sanitised or ON_WINDOWS else limited(resource.RLIMIT_AS, size)


class RunningTest(ProgramTest):
    def start(self, *arguments, **options):
        options.setdefault("stderr", subprocess.PIPE)
        process = subprocess.Popen([PROGRAM, *map(str, arguments)], cwd=self.folder, text=True,
                                   **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def wait_for(self, process, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertIsNone(process.poll(), "the program ended too soon")
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.002)

    def size(self, pattern):
        """The bytes in the files that match, which may come and go."""
        try:
            return sum(path.stat().st_size for path in self.folder.glob(pattern))
        except FileNotFoundError:
            return 0

    def read(self, name):
        return (self.folder / name).read_bytes()

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def files(self):
        return sorted(str(path.relative_to(self.folder)) for path in self.folder.rglob("*"))
