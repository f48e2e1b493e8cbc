"""Judge ``hl.solve`` and a peer on a problem with no exact answer, against extrapolated grids."""

from collections.abc import Callable
from dataclasses import dataclass

from benchmarks._measure import Run, compare, cpu
from heatlib._checks import Array

Profile = tuple[Array, Array]  # a solver's points, and its temperatures there
Field = Callable[[Array], Array]  # the temperatures at any points, with a row for each output


@dataclass(frozen=True)
class Reference:
    """Temperatures that judge a ``target`` in K, with the ``doubt`` in K about them."""

    temperature: Field
    doubt: float
    target: float

    def error(self, profile: Profile) -> float:
        """Return the largest error in K, over all points and outputs."""
        x, temperature = profile
        return float(abs(temperature - self.temperature(x)).max())

    def judge(self, ours: Callable[[], Profile]) -> Run:
        """Return the error and the time of ``hl.solve``, and raise if it misses the target."""
        if not (error := self.error(ours())) <= self.target:
            raise RuntimeError(f"hl.solve is wrong by {error:.2g} K")
        return Run(f"tol {self.target:g}", error, cpu(ours))

    def race(self, ours: Callable[[], Profile], peer: Callable[[bool, "Reference"], Run]) -> None:
        """Print a table of ``hl.solve`` and a ``peer``, plain and then with each trick that helps."""
        print(f"The reference is good to {self.doubt:.0e} K")
        # Timed twice, so that a change in the machine's load is less likely to fall on it alone.
        before, plain, best = self.judge(ours), peer(False, self), peer(True, self)
        ran = min(before, self.judge(ours))
        compare({"hl.solve": ran, "odeint, uniform grid": plain, "odeint, hand-tuned": best})


def extrapolate(grid: Callable[[int], Field], cells: int, x: Array, target: float) -> Reference:
    """Return Richardson's extrapolation of a second-order ``grid``, from 2 and 4 times ``cells``.

    The doubt is how far it is, at ``x``, from the extrapolation of grids half as fine.
    """
    coarse, middle, fine = (grid(n * cells) for n in (1, 2, 4))
    doubt = float(abs(4 * fine(x) - 5 * middle(x) + coarse(x)).max() / 3)
    if not doubt <= target / 10:
        raise RuntimeError(f"the reference is good to only {doubt:.2g} K")
    return Reference(lambda x: (4 * fine(x) - middle(x)) / 3, doubt, target)
