"""The outcome of marking one answer, of any kind."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Verdict:
    """What to tell the student.

    ``status`` is "right", "wrong" or "mistake" (which ``mistake`` names) for an answer that was
    marked, and "read" for one that was only read. It is "empty", "unreadable", "ambiguous" or
    "dimension" for one that could not be. ``value`` is the answer as read, in the part's unit.
    ``close`` says that a wrong number was nearly right. ``advice`` is the end of the message, where
    that is of use only to a student who can try again.
    """

    status: str
    message: str
    value: float | None = None
    mistake: str = ""
    close: bool = field(default=False, compare=False)
    advice: str = field(default="", compare=False)

    @property
    def right(self) -> bool:
        return self.status == "right"

    @property
    def cause(self) -> str:
        """The message without its advice."""
        return self.message.removesuffix(self.advice).rstrip()

    def _repr_markdown_(self) -> str:
        sign = {"right": "✓", "empty": ""}.get(self.status, "✗")
        return f"{sign} {self.message}"


UNANSWERED = Verdict("empty", "Not answered yet: replace the `...` and run the cell again.")
