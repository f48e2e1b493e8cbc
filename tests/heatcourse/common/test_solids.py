import pytest

import heatcourse as hc


@pytest.mark.parametrize(
    ("typed", "k"),
    [("aluminum", 237), ("Aluminium", 237), ("stainless_steel", 14.9), (" fiberglass", 0.038)],
)
def test_a_solid_is_found_as_people_spell_it(typed, k):
    assert typed in hc.SOLIDS
    assert hc.SOLIDS[typed].k == hc.SOLIDS.get(typed).k == k


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("coper", "Did you mean 'copper'"),
        ("steel", "'carbon steel' or 'stainless steel'"),
        ("gold", "table. It has copper, aluminium"),
        (3, "3 is not in the table"),
    ],
)
def test_an_unknown_solid_gets_suggestions(typed, advice):
    assert typed not in hc.SOLIDS and hc.SOLIDS.get(typed) is None
    with pytest.raises(KeyError, match=advice):
        hc.SOLIDS[typed]


def test_other_spellings_add_no_rows_to_the_table():
    assert len({id(solid) for solid in hc.SOLIDS.values()}) == len(hc.SOLIDS)
