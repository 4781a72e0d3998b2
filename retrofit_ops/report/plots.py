"""Each figure of the report as a method, for notebooks."""

from typing import TYPE_CHECKING

from retrofit_ops.errors import InputError
from retrofit_ops.report.findings import Findings

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Plots(Findings):
    """Each method returns a Matplotlib figure, which Jupyter shows and `savefig` stores.

    `earthquake` defaults to the first and `scheme` to the last; `lang` is `en` or `ko`.
    They raise `InputError` where the results hold nothing for that figure.
    """

    def _plot(self, kind: str, subject: str | int | None, lang: str, default: int = 0) -> "Figure":
        from retrofit_ops.report.figures import draw  # matplotlib is too slow to import for reading

        pictures = draw(self, lang, [kind])
        chosen = [picture for picture in pictures if subject is None or picture.subject == str(subject)]
        if not chosen:
            others = ", ".join(dict.fromkeys(picture.subject for picture in pictures))
            raise InputError(
                f"these results have no figure of the {kind}" + f" for {subject}; use {others}" * bool(others)
            )
        return chosen[default if subject is None else 0].figure

    def plot_building(self, scheme: str | None = None, lang: str = "en") -> "Figure":
        """Plan and elevations, with the retrofit."""
        return self._plot("building", scheme, lang, -1)

    def plot_spectrum(self, lang: str = "en") -> "Figure":
        """The design spectra, with the design point of any sized viscous dampers."""
        return self._plot("spectrum", None, lang)

    def plot_records(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """The records' spectra against their target."""
        return self._plot("records", earthquake, lang)

    def plot_braces(self, scheme: str | None = None, lang: str = "en") -> "Figure":
        """The competing strengths of each braced bay."""
        return self._plot("braces", scheme, lang, -1)

    def plot_drifts(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """Storey drifts against their limits."""
        return self._plot("drifts", earthquake, lang)

    def plot_shears(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """Storey shears."""
        return self._plot("shears", earthquake, lang)

    def plot_shares(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """Each storey's gravity load by the level of the columns that carry it."""
        return self._plot("shares", earthquake, lang)

    def plot_members(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """Elevations with each member's level."""
        return self._plot("members", earthquake, lang)

    def plot_capacity(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """Capacity curves, with the demand and the performance points."""
        return self._plot("capacity", earthquake, lang)

    def plot_roof(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """The roof's history under the record with the largest drift."""
        return self._plot("roof", earthquake, lang)

    def plot_dampers(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """The loops of the busiest dampers."""
        return self._plot("dampers", earthquake, lang)

    def plot_energy(self, earthquake: str | int | None = None, lang: str = "en") -> "Figure":
        """Where the energy goes over time."""
        return self._plot("energy", earthquake, lang)

    def _repr_html_(self) -> str:
        from retrofit_ops.report import html

        return html.render_summary(self)
