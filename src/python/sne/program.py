"""Finds the program sne, runs it, and turns its exit codes into exceptions."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from typing import IO, Callable, NamedTuple, Sequence

from sne.errors import Error, InputError

FAILED, BAD_INPUT, REFUTED, INTERRUPTED = 1, 2, 3, 130
POLL_SECONDS = 0.1
STOP_SECONDS = 10


def find_program() -> str:
    named = os.environ.get("SNE")
    if found := shutil.which(named or "sne"):
        return os.path.abspath(found)
    if named:
        raise Error(f"the variable SNE is {named!r}, which is not a program")
    raise Error(
        "the program sne is not on the PATH; install the .NET tool ReproduceSNE, or set the variable SNE to its path"
    )


class Outcome(NamedTuple):
    code: int
    output: str
    messages: str

    def lines_starting(self, *words: str) -> list[str]:
        return [line for line in self.messages.splitlines() if line.startswith(words)]

    def error(self) -> BaseException:
        if self.code == INTERRUPTED:
            return KeyboardInterrupt()
        _, marker, cause = ("\n" + self.messages).partition("\nerror: ")
        message = cause.strip() if marker else f"sne ended with exit code {self.code}\n{self.messages}".strip()
        return InputError(message) if self.code == BAD_INPUT else Error(message)


class Program:
    """One start of sne. It writes to files, since a pipe that nobody reads would stall it."""

    def __init__(self, arguments: Sequence[str], *, detached: bool = False, piped: bool = False) -> None:
        """Ctrl-C in the terminal does not reach a detached program. A piped one is for `converse`."""
        command = [find_program(), *arguments]
        self._folder = tempfile.TemporaryDirectory(prefix="sne-")
        self._output = os.path.join(self._folder.name, "output")
        self._messages = os.path.join(self._folder.name, "messages")
        self._shown = 0
        with open(self._output, "wb") as output, open(self._messages, "wb") as messages:
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE if piped else subprocess.DEVNULL,
                stdout=subprocess.PIPE if piped else output,
                stderr=messages,
                env={**os.environ, "SNE_PYTHON": sys.executable},
                start_new_session=detached,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0) if detached else 0,
            )

    def converse(self, talk: Callable[[IO[bytes], IO[bytes]], bytes]) -> Outcome:
        """`talk` is given its output and its input, and returns the rest of the output."""
        reader, writer = self._process.stdout, self._process.stdin
        assert reader is not None and writer is not None
        try:
            rest = talk(reader, writer)
        except BrokenPipeError:
            if not self.ends_within(STOP_SECONDS):
                raise
            rest = reader.read()
        return self.outcome()._replace(output=rest.decode(errors="replace"))

    def ends_within(self, seconds: float | None) -> bool:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(seconds)
        return self._process.returncode is not None

    def outcome(self) -> Outcome:
        return Outcome(self._process.wait(), read(self._output), read(self._messages))

    def show_progress(self) -> None:
        """Passes on what is new. An error is left to the exception."""
        lines = read(self._messages).split("\n")[:-1]
        for line in lines[self._shown:]:
            if line.startswith("error: "):
                return
            print(line, file=sys.stderr, flush=True)
            self._shown += 1

    def close(self) -> None:
        """Interrupts it if it still runs. What it has started ends with it."""
        try:
            if self._process.stdin is not None:
                with suppress(OSError):
                    self._process.stdin.close()
            if sys.platform != "win32":
                self._process.send_signal(signal.SIGINT)
                self.ends_within(STOP_SECONDS)
        finally:
            self._process.kill()
            self._process.wait()
            if self._process.stdout is not None:
                self._process.stdout.close()
            # On Windows its children, which may still be ending, keep the files from being deleted.
            with suppress(OSError):
                self._folder.cleanup()


def read(path: str) -> str:
    with open(path, encoding="utf-8", errors="replace") as file:
        return file.read()


def call(arguments: Sequence[str], *, quiet: bool = False) -> Outcome:
    """Runs sne to its end."""
    program = Program(arguments)
    try:
        has_ended = False
        while not has_ended:
            has_ended = program.ends_within(POLL_SECONDS)
            if not quiet:
                program.show_progress()
        return program.outcome()
    finally:
        program.close()
