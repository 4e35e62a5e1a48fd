import minionpy
import numpy as np
import pytest

import ga
from ga.problems.cec2017 import data, recipes


@pytest.mark.parametrize("number", range(1, 31))
def test_values_match_the_organisers_code(number):
    for dimension in recipes.dimensions(number):
        problem, rng = ga.problem(f"cec2017_f{number}", dimension), np.random.default_rng(number)
        anywhere = rng.uniform(-100, 100, (9, dimension))
        origins = [problem.minimizer, *(component.origin for component in problem.components)]
        near = [
            origin + rng.normal(0, size, dimension) for origin in origins for size in (0, 1e-4, 1)
        ]
        points = np.vstack([anywhere, near])
        expected = minionpy.CEC2017Functions(number, dimension)(points.tolist())
        np.testing.assert_allclose(problem(points), expected, rtol=1e-9, err_msg=f"D = {dimension}")
        assert problem(problem.minimizer) == pytest.approx(100 * number, abs=1e-8)


def test_an_undefined_dimension_is_refused_with_the_defined_ones():
    with pytest.raises(ValueError, match="10, 30, 50, 100, not 2"):
        ga.problem("cec2017_f11", 2)


def test_altered_data_are_refused(monkeypatch):
    monkeypatch.setitem(data.SHA256, 10, "0")
    with pytest.raises(ValueError, match="wrong checksum"):
        data.constants.__wrapped__(10)
