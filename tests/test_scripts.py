"""The fitted tables still follow from their data."""

from importlib.util import find_spec

import pytest

from scripts.fit_property_tables import FITS, refitted

NEEDS_HANDBOOKS = pytest.mark.skipif(not find_spec("chemicals"), reason="the `tables` extra is not installed")


@pytest.mark.parametrize(
    ("table", "apart"),
    [
        ("boiling-points", 0.02),
        ("vapour-densities", 0.08),
        pytest.param("liquid-heat-capacities", 0.001, marks=NEEDS_HANDBOOKS),
    ],
)
def test_a_fitted_table_is_within_its_tolerance_and_is_made_again(table, apart):
    for row in refitted(table):
        assert max(row.stored, row.new) <= FITS[table].tolerance, row
        assert row.apart <= apart, row
