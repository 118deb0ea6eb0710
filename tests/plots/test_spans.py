import numpy as np
import pytest

from eag.plots.spans import Span, fitted_end, looks_flat


@pytest.mark.parametrize(
    ("last_event", "end"), [(1, 10), (44, 70), (3_405, 5_000), (8_000, 10_000), (9_000, 20_000)]
)
def test_the_axis_ends_soon_after_the_last_event(last_event, end):
    assert fitted_end(20_000, True, last_event) == end


@pytest.mark.parametrize(("logarithmic", "middle"), [(False, 5_000), (True, 100)])
def test_points_run_from_the_start_to_the_end(logarithmic, middle):
    span = Span(10_000, logarithmic, whole_numbers=True)
    assert span.points()[-1] == 10_000
    assert span.position(np.array([middle, 10_000])) == pytest.approx([0.5, 1])


def test_a_curve_looks_flat_if_it_rises_at_once():
    x = np.array([1, 10, 1_000])
    assert looks_flat([(x, np.array([2, 4.9, 5]))])
    assert not looks_flat([(x, np.array([2, 4, 5]))])
    assert not looks_flat([(x, np.array([5, 5, 5]))])
