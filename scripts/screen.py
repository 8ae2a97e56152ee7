"""Enough of a terminal to read what lazystep draws."""
import codecs
import re

TOKEN = re.compile(r"\x1b\[([?\d;]*)([a-zA-Z])|([^\x1b])")


class Screen:
    def __init__(self, rows: int, columns: int) -> None:
        self.rows, self.columns = rows, columns
        self.cells = [[" "] * self.columns for _ in range(self.rows)]
        self.row = self.column = 0
        self.pending = ""
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")

    def feed(self, data: bytes) -> None:
        text, at = self.pending + self.decoder.decode(data), 0
        for token in TOKEN.finditer(text):
            if token.start() != at:
                break
            at = token.end()
            arguments, command, character = token.groups()
            if command == "H":
                self.row, self.column = (int(number) - 1 for number in arguments.split(";"))
            elif command == "C":
                self.column += int(arguments)
            elif command == "J":
                self.cells = [[" "] * self.columns for _ in range(self.rows)]
            elif character and character >= " " and self.row < self.rows and self.column < self.columns:
                self.cells[self.row][self.column] = character
                self.column += 1
        self.pending = text[at:]

    def text(self) -> str:
        return "\n".join("".join(row) for row in self.cells)

    def step(self) -> int | None:
        found = re.search(r"step (\d[\d,]*)", "".join(self.cells[0]))
        return int(found[1].replace(",", "")) if found else None
