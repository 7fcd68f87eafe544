"""What can be graphed along a motion. Each graph is one entry here, and one layer."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from viewer.render.plot import Curve, Graph
from viewer.render.theme import Colour, Theme
from viewer.rotations.arrays import Array, floats
from viewer.rotations.conventions import Convention
from viewer.scene.drift import Drifting
from viewer.scene.lanes import Lane, lanes
from viewer.scene.scene import Scene
from viewer.scene.series import sampled
from viewer.scene.subject import gap, shape_error

# A line is drawn through this many even points, and through its highest and lowest between them.
_POINTS = 120


@dataclass(frozen=True)
class _Source:
    """The lanes to graph, each with its number among all the scene's."""

    lanes: tuple[tuple[int, Lane], ...]
    convention: Convention
    theme: Theme
    ends: tuple[str, str]

    @property
    def unit(self) -> str:
        return "radians" if self.convention.radians else "degrees"

    def in_unit(self, radians: Array) -> Array:
        return radians if self.convention.radians else floats(np.degrees(radians))

    def graph(
        self,
        title: str,
        unit: str,
        curves: Iterable[Curve],
        limits: tuple[float, float],
        step: float | None = None,
    ) -> Graph:
        path = self.lanes[0][1].path
        labels = (self.ends[0], "0.25", "t = 0.5", "0.75", self.ends[1])
        times = tuple(zip((0.0, 0.25, 0.5, 0.75, 1.0), labels, strict=True))
        if isinstance(path, Drifting):
            times = tuple((t, f"{t * path.steps / 1e6:g}{' million steps' * (t == 0.5)}") for t, _ in times)
        return Graph(title, unit, tuple(curves), *limits, times, step)

    def by_lane(self, values: Callable[[Lane], Array]) -> list[Curve]:
        return [_curve(lane.title, self.theme.lanes[index], values(lane)) for index, lane in self.lanes]

    def by_angle(self, radians: Array) -> list[Curve]:
        convention = self.convention
        return [
            _curve(angle.name, self.theme.angle(convention.sequence, angle.slot), values)
            for angle, values in zip(
                convention.angles, self.in_unit(convention.listed(radians)).T, strict=True
            )
        ]


def _curve(name: str, colour: Colour, values: Array) -> Curve:
    """From even samples. Spikes and both sides of a jump are kept."""
    steps = len(values) - 1
    kept = {*range(0, steps + 1, max(steps // _POINTS, 1)), steps, int(values.argmax()), int(values.argmin())}
    bends = np.abs(np.diff(values, 2))
    kept |= set((np.flatnonzero(bends > 0.004 * np.ptp(values) + 1e-6)[: 4 * _POINTS] + 1).tolist())
    index = np.array(sorted(kept))
    return Curve(name, colour, floats(index / steps), values[index])


def _span(curves: Iterable[Curve], least: float, cap: float = np.inf) -> tuple[float, float]:
    """Limits that hold zero and every curve, with a margin."""
    values = np.clip(np.concatenate([curve.values for curve in curves]), -cap, cap)
    low, high = min(values.min(), 0.0), max(values.max(), 0.0)
    margin = 0.12 * max(high - low, least)
    return float(low - margin * (low < -0.01 * least)), float(max(high, low + least) + margin)


def _speed(source: _Source) -> Iterator[Graph]:
    curves = source.by_lane(lambda lane: source.in_unit(sampled(lane.path).speed))
    # A matrix lerp through a half turn has a spike of no width, which must not flatten the other lines.
    cap = 8 * max(source.in_unit(sampled(lane.path).travelled)[-1] for _, lane in source.lanes)
    limits = _span(curves, float(source.in_unit(floats(0.02))), cap)
    yield source.graph("Angular speed", f"{source.unit} per unit of t", curves, limits)


def _gap(source: _Source) -> Iterator[Graph]:
    first = source.lanes[0][1].path
    t = np.linspace(0, 1, 721)
    curves = source.by_lane(lambda lane: source.in_unit(gap(first, lane.path, t)))[1:]
    if curves:
        limits = _span(curves, float(source.in_unit(floats(0.02))))
        yield source.graph("Gap from the first airplane", source.unit, curves, limits)


def _error(source: _Source) -> Iterator[Graph]:
    curves = source.by_lane(lambda lane: shape_error(lane.path.transform(np.linspace(0, 1, 361))))
    yield source.graph("Error", "the worst breach of the six constraints", curves, _span(curves, 0.01))


def _each_lane(
    source: _Source,
    title: str,
    unit: str,
    curves: list[list[Curve]],
    limits: tuple[float, float],
    step: float | None = None,
) -> Iterator[Graph]:
    for own in curves:
        yield source.graph(title, unit, own, limits, step)


def _angles(source: _Source) -> Iterator[Graph]:
    curves = [source.by_angle(sampled(lane.path).angles) for _, lane in source.lanes]
    limits = _span((curve for own in curves for curve in own), float(source.in_unit(floats(1.6))))
    return _each_lane(
        source, "Euler angles", source.unit, curves, limits, None if source.convention.radians else 45.0
    )


def _rates(source: _Source) -> Iterator[Graph]:
    curves = [source.by_angle(sampled(lane.path).rates) for _, lane in source.lanes]
    # Straight through lock the rate has no limit.
    cap = 60 * max(source.in_unit(sampled(lane.path).travelled)[-1] for _, lane in source.lanes)
    least = float(source.in_unit(floats(0.2)))
    limits = _span((curve for own in curves for curve in own), least, max(cap, 2000 * least / 10))
    return _each_lane(source, "Angle rates", f"{source.unit} per unit of t", curves, limits)


def _components(source: _Source) -> Iterator[Graph]:
    order, colours = source.convention.quat_order, source.theme.components
    curves = [
        [
            _curve(letter, colours[letter], values)
            for letter, values in zip(
                order, source.convention.ordered(sampled(lane.path).quats).T, strict=True
            )
        ]
        for _, lane in source.lanes
    ]
    return _each_lane(source, "Quaternion", "", curves, (-1.15, 1.15), 1.0)


_GRAPHS = {
    "angle-plot": _angles,
    "rate-plot": _rates,
    "quat-plot": _components,
    "plot": _speed,
    "gap-plot": _gap,
    "drift-plot": _error,
}


@lru_cache(maxsize=2)
def _rows(layers: tuple[str, ...], source: _Source) -> list[list[Graph]]:
    rows: list[list[Graph]] = []
    for graphs in filter(None, (list(_GRAPHS[layer](source)) for layer in layers)):
        if rows and len(rows[-1]) + len(graphs) <= 2:
            rows[-1] += graphs
        else:
            rows.append(graphs)
    return rows


def graph_rows(scene: Scene, theme: Theme) -> list[list[Graph]]:
    """The graphs that are switched on. One that shows a single lane comes once for each, in one row."""
    layers = tuple(filter(scene.shows, _GRAPHS))
    graphed = tuple((i, lane) for i, lane in enumerate(lanes(scene)) if lane.moves and not lane.path.mirrors)
    if not (layers and graphed):
        return []
    ends = ("A", "B") if scene.mode == "compare" else ("0", "1")
    return _rows(layers, _Source(graphed, scene.convention, theme, ends))
