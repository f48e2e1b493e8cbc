"""How much a student gains by copying a classmate's numbers."""

import itertools
from collections.abc import Mapping, Sequence

from heatcourse.classroom.model.keys import Key, NumberKey

SAMPLE = 60
TOO_MUCH = 0.25


def copied_share(versions: Sequence[Mapping[str, Key]]) -> float:
    """Return the share of an exercise's marks that one version's answers earn on another."""
    earned = [
        abs(theirs.value - mine.value) <= mine.tolerance
        for one, other in itertools.permutations(versions, 2)
        for mine, theirs in zip(one.values(), other.values(), strict=False)
        if isinstance(mine, NumberKey) and isinstance(theirs, NumberKey)
    ]
    return sum(earned) / len(earned) if earned else 0
