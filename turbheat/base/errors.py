"""What turbheat raises and warns."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import ArrayLike

from turbheat.base.messages import Guard, Reader, renamed, worded


class InputError(ValueError):
    """An impossible input. The message names the input, its value and what is allowed."""

    def __init__(self, message: str, name: str | None = None) -> None:
        super().__init__(message)
        self.message, self.name = message, name

    def worded(self, reader: Reader) -> "InputError":
        """The same error in another reader's words and units."""
        return InputError(worded(self.message, reader), self.name)

    def renamed(self, names: Mapping[str, str]) -> "InputError":
        """The same error, with the names that the caller has for the inputs."""
        return InputError(renamed(self.message, names), self.name and names.get(self.name, self.name))


def refuse(where: ArrayLike, name: str, template: str, /, **fields: Any) -> None:
    """Raise an InputError for the input `name`, with the numbers of the first case `where` it is impossible."""
    if text := Guard(where, template, **fields).message:
        raise InputError(text, name)


class RangeWarning(UserWarning):
    """The answer is in doubt: a method was used outside its range, or something that it leaves out matters."""
