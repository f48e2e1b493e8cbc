"""The errors that the course's own tools raise."""


class CourseError(ValueError):
    """Something that the user asked for or wrote cannot be used. The message says why."""


class CheckFailed(AssertionError):
    """A step of a derivation, or a number quoted in the prose, is wrong."""
