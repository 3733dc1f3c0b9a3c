"""What turbheat raises and warns."""

from collections.abc import Mapping

from turbheat.base.messages import Reader, renamed, worded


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


class RangeWarning(UserWarning):
    """The answer is in doubt: a method was used outside its range, or something that it leaves out matters."""
