"""What the tests of a live display share: a server process, and plain sockets to it."""
import signal
import socket
import subprocess
import time
from typing import Any, Callable

from support import HANG, LCDEMU, ProgramTest

SIGNATURE = b"\x89LCD\r\n\x1a\x01"


class Connection:
    def __init__(self, address: str) -> None:
        kind, _, rest = address.partition(":")
        if kind == "unix":
            self.socket = socket.socket(socket.AF_UNIX)
            self.socket.connect(rest)
        else:
            host, _, port = rest.rpartition(":")
            self.socket = socket.create_connection((host, int(port)))
        self.socket.settimeout(HANG)
        self.replies = self.socket.makefile("rb")

    def send(self, data: str | bytes) -> None:
        self.socket.sendall(data.encode() if isinstance(data, str) else data)

    def ask(self, data: str | bytes) -> str:
        """Sends, and returns one line without its end."""
        self.send(data)
        return self.replies.readline().decode().removesuffix("\n")

    def finish(self, data: str | bytes = b"") -> bytes:
        """Sends the last bytes, and returns all replies up to the server's end."""
        self.send(data)
        self.socket.shutdown(socket.SHUT_WR)
        rest = self.replies.read()
        self.close()
        return rest

    def close(self) -> None:
        self.replies.close()
        self.socket.close()


class ServerTest(ProgramTest):
    def serve(self, *words: object, listen: str = "", window: bool = False,
              **options: Any) -> None:
        """Starts a server, and returns once it listens at `self.address`."""
        listen = listen or f"unix:{self.folder}/lcd.sock"
        command = [str(word) for word in (LCDEMU, "serve", "--listen", listen, *words)]
        with open(self.folder / "server.log", "wb") as log:
            self.server = subprocess.Popen(command + ([] if window else ["--headless"]),
                                           cwd=self.folder, stdout=subprocess.PIPE, stderr=log,
                                           **options)
        self.addCleanup(self.server.wait)
        self.addCleanup(self.server.kill)
        assert self.server.stdout
        self.addCleanup(self.server.stdout.close)
        greeting = self.server.stdout.readline().decode()
        self.assertRegex(greeting, "^listening on ", self.log())
        self.address = greeting.removeprefix("listening on ").strip()

    def connect(self) -> Connection:
        connection = Connection(self.address)
        self.addCleanup(connection.close)
        return connection

    def log(self) -> str:
        return (self.folder / "server.log").read_text(errors="replace")

    def wait_until(self, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + HANG
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.01)

    def ended(self, status: int = 0) -> str:
        """Waits for the server, asserts its exit status, and returns its standard error."""
        self.assertEqual(self.server.wait(HANG), status, self.log())
        return self.log()

    def stop(self, number: int = signal.SIGTERM, status: int = 0) -> str:
        self.server.send_signal(number)
        return self.ended(status)

    def drop_the_rest(self) -> str:
        """After a request to stop under a flood: repeats the request, and expects the loss."""
        self.wait_until(lambda: "already sent" in self.log() or self.server.poll() is not None)
        log = self.stop(status=2)
        self.assertIn("traffic was lost", log)
        return log

    def stop_flood(self) -> str:
        self.server.send_signal(signal.SIGTERM)
        return self.drop_the_rest()
