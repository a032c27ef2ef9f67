"""Serves a game to sne over two streams, as docs/reference/protocol.md describes."""

from __future__ import annotations

import inspect
import json
from typing import IO, Any

from sne.describe import describe_parameter
from sne.game_definition import Definition, attribute, declared_parameters, player_names, stated_players
from sne.game_payoffs import Payoffs


def serve_game(game: Any, reader: IO[bytes], writer: IO[bytes]) -> bytes:
    """Serves `sne solve -` or `sne verify -`, and returns what that prints as its answer.

    `game` has the attributes of a game file; one that is None counts as absent. `reader` is sne's standard output,
    buffered, and `writer` its standard input. Whatever the game raises is raised here, and the caller then ends sne.
    """
    # sne may ask again after a line of its answer, for the rest of it or for a page.
    return b"".join(iter(GameServer(game, reader, writer).serve, b""))


class GameServer:
    def __init__(self, game: Any, reader: IO[bytes], writer: IO[bytes]) -> None:
        self.game = game
        self._reader = reader
        self._writer = writer
        self._payoffs: Payoffs | None = None

    def serve(self) -> bytes:
        """Answers until a line is no question, and returns that line."""
        while (line := self._reader.readline()).startswith(b'{"ask":'):
            self.answer(json.loads(line))
        return line

    def answer(self, question: dict[str, Any]) -> None:
        if question["ask"] == "describe":
            self.reply(self.describe())
        elif question["ask"] == "game":
            self.reply(self.choose(question))
        elif self._payoffs is not None:
            count = question["profiles"]
            rows = self._payoffs(self._reader.read(8 * self._payoffs.players * count))
            self._send(b'{"payoffs":%d}\n' % count + rows)

    def reply(self, message: dict[str, object]) -> None:
        self._send(json.dumps(message).encode() + b"\n")

    def describe(self) -> dict[str, object]:
        declared = declared_parameters(self.game)
        named = [each for each in declared if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)]
        players = stated_players(self.game)
        is_scalable = attribute(self.game, "players") is not None and not player_names(self.game)
        return {
            "description": (inspect.getdoc(self.game.payoffs) or "").split("\n")[0],
            "players": players if is_scalable else None,
            "parameters": [describe_parameter(each) for each in named if each.name != "players"],
            "takes_any": any(each.kind == each.VAR_KEYWORD for each in declared),
        }

    def choose(self, question: dict[str, Any]) -> dict[str, object]:
        """Sets the players and parameters that later payoffs are for."""
        definition = Definition(self.game, question.get("players"), question["parameters"])
        self._payoffs = Payoffs(self.game, definition, question["parameters"])
        has_own_players = question.get("own_players") in (None, definition.players)
        equilibria = definition.equilibria(has_own_players) if question.get("equilibria") else []
        return {**definition.written(), "equilibria": equilibria, "raw": True}

    def _send(self, data: bytes) -> None:
        self._writer.write(data)
        self._writer.flush()
