from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numba import njit

from ga.engine.binary import Bits, decode, encode, locate

compiled = njit(lambda word, width, gray: decode(word, width, gray, -5.0, 3.0))


@given(st.integers(1, 52), st.floats(0, 1), st.booleans())
def test_decoding_spreads_the_words_evenly(width, share, gray):
    step = int(share * (2**width - 1))
    word = step ^ (step >> 1) if gray else step
    value = compiled(word, width, gray)
    assert value == pytest.approx(float(-5 + Fraction(8 * step, 2**width - 1)), abs=2e-15)
    assert -5 <= value <= 3
    if width <= 48:
        assert encode(value, width, gray, -5.0, 3.0) == word


def test_the_floor_of_fifty_bits_is_half_a_step():
    assert decode(2**49, 50, False, -5.0, 5.0) == pytest.approx(5 / 2**50, rel=1e-12, abs=0)


def test_positions_are_located_as_division_would():
    for width in range(1, 53):
        string = Bits(np.zeros(10_000, np.int64), width)
        for position in (0, width - 1, width, 49 * width, 9999 * width - 1, 9999 * width):
            assert locate(string, position) == divmod(position, width)
