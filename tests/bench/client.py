"""The least of a language client that a benchmark needs."""

import json
import subprocess
import time
from pathlib import Path
from typing import Any

Json = dict[str, Any]


class Peer:
    """A language server or a debugger."""

    def __init__(self, command: list[str], folder: Path) -> None:
        self.process = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )

    def send(self, message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> Json:
        length = 0
        while line := self.process.stdout.readline().strip():
            if line.lower().startswith(b"content-length:"):
                length = int(line.split(b":")[1])
        return json.loads(self.process.stdout.read(length))

    def close(self) -> float:
        """The most memory that the server held, in MiB."""
        status = Path(f"/proc/{self.process.pid}/status").read_text().splitlines()
        self.process.kill()
        self.process.wait()
        [peak] = (line.split()[1] for line in status if line.startswith("VmHWM"))
        return int(peak) / 1024


class Client(Peer):
    """One server with one open document. It declares no capabilities, so it is pushed to."""

    def __init__(self, command: list[str], file: Path, text: str) -> None:
        super().__init__(command, file.parent)
        self.uri, self.version = file.as_uri(), 0
        self.request(
            "initialize", {"capabilities": {}, "rootUri": file.parent.as_uri()}
        )
        self.send({"method": "initialized", "params": {}})
        language = "python" if file.suffix == ".py" else "pip"
        document = {"uri": self.uri, "languageId": language, "version": 0, "text": text}
        self.send(
            {"method": "textDocument/didOpen", "params": {"textDocument": document}}
        )
        self.diagnostics = self.next_diagnostics()

    def request(self, method: str, params: Json | None) -> Any:
        self.send({"id": 1, "method": method, "params": params})
        while "method" in (message := self.receive()):
            pass
        return message["result"]

    def next_diagnostics(self) -> list[Json]:
        while True:
            message = self.receive()
            if message.get("method") == "textDocument/publishDiagnostics":
                assert message["params"]["version"] == self.version
                return message["params"]["diagnostics"]

    def type(self, line: int, column: int, deleted: int, text: str) -> float:
        """Seconds from the edit to its diagnostics."""
        self.version += 1
        start = {"line": line, "character": column}
        end = {"line": line, "character": column + deleted}
        params = {
            "textDocument": {"uri": self.uri, "version": self.version},
            "contentChanges": [{"range": {"start": start, "end": end}, "text": text}],
        }
        began = time.perf_counter()
        self.send({"method": "textDocument/didChange", "params": params})
        self.diagnostics = self.next_diagnostics()
        return time.perf_counter() - began

    def ask(self, feature: str, line: int, column: int) -> float:
        """Seconds until the answer, which must not be empty."""
        position = {"line": line, "character": column}
        params = {"textDocument": {"uri": self.uri}, "position": position}
        began = time.perf_counter()
        answer = self.request(f"textDocument/{feature}", params)
        assert answer, f"no {feature} at {position}"
        return time.perf_counter() - began
