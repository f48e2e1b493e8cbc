import copy
import dataclasses
import pickle

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import heatlib as hl
from heatlib import _coolprop, _liquid_names

properties, Properties = hl.fluids.properties, hl.fluids.Properties
LIQUIDS = _liquid_names.EXAMPLES


def four(fluid):
    return [fluid.k, fluid.rho, fluid.cp, fluid.mu]


def test_engine_oil_against_the_textbooks_other_columns():
    oil = properties("engine oil", [300, 350, 400])
    assert oil.nu == pytest.approx([550e-6, 41.7e-6, 10.6e-6], rel=0.005)
    assert oil.pr == pytest.approx([6400, 546, 152], rel=0.005)
    assert oil.expansion == pytest.approx([7e-4] * 3, rel=0.05)


@pytest.mark.parametrize("c", [50, 100, 200, 300])
def test_therminol_against_its_makers_formulas(c):
    oil, rho = properties("Therminol 66", c + 273.15), 1020.62 - 0.614254 * c - 0.000321 * c**2
    k, cp = 0.118294 - 3.3e-5 * c - 1.5e-7 * c**2, 1496.005 + 3.313 * c + 8.970785e-4 * c**2
    assert [oil.k, oil.rho, oil.cp] == pytest.approx([k, rho, cp], rel=0.005)
    assert oil.nu == pytest.approx(1e-6 * np.exp(586.375 / (c + 62.5) - 2.2809), rel=0.08)
    assert oil.expansion == pytest.approx((0.614254 + 0.000642 * c) / rho, rel=0.03)


@pytest.mark.parametrize(("kind", "code"), [("ethylene", "AEG"), ("propylene", "APG")])
@pytest.mark.parametrize(("share", "t"), [(30, 280), (50, 300), (40, 330)])
def test_glycols_against_ashraes_data_which_are_by_volume(kind, code, share, t):
    ours = properties(f"{share}% {kind} glycol by volume", t)
    k, rho, cp, mu = (
        PropsSI(x, "T", t, "P", 1e5, f"INCOMP::{code}[{share / 100}]") for x in "LDCV"
    )
    assert ours.rho == pytest.approx(rho, rel=0.008)
    assert [ours.k, ours.cp] == pytest.approx([k, cp], rel=0.03)
    assert ours.mu == pytest.approx(mu, rel=0.1)  # the two sets of measurements differ so much
    assert ours.rho > properties(f"{share}% {kind} glycol", t).rho


def test_seawater_against_published_values():
    sea = properties("seawater", 298.15)
    assert [sea.rho, sea.mu] == pytest.approx([1023, 0.959e-3], rel=0.01)
    # The oceanographers' equation of state, at 10, 20 and 30 °C.
    expansion = properties("seawater", [283.15, 293.15, 303.15]).expansion
    assert expansion == pytest.approx([1.67e-4, 2.57e-4, 3.34e-4], rel=0.1)


def test_sodium_against_mooses_test_values_and_coolprops_fit():
    metal = properties("sodium", 500)
    assert [metal.k, metal.rho] == pytest.approx([80.09125, 896.99295], rel=1e-6)
    assert metal.expansion == pytest.approx(0.224167872 / 896.99295, rel=1e-6)
    fit = [PropsSI(x, "T", 800, "P", 1e5, "INCOMP::LiqNa") for x in "LDCV"]
    assert four(properties("sodium", 800)) == pytest.approx(fit, rel=0.04)


@pytest.mark.parametrize("name", LIQUIDS)
def test_expansion_is_the_slope_of_density_and_rayleigh_uses_it(name):
    t = 500 if name == "sodium" else 320
    low, high = properties(name, [t - 0.01, t + 0.01]).rho
    f = properties(name, t)
    assert type(f.pr) is float
    slope = (low - high) / 0.02 / f.rho
    assert f.expansion == pytest.approx(slope, rel=1e-5)
    ra = 9.80665 * slope * 20 * 0.1**3 * f.rho**2 * f.cp / (f.mu * f.k)
    assert hl.fluids.rayleigh(name, t + 10, t - 10, 0.1) == pytest.approx(ra, rel=1e-5)


@pytest.mark.parametrize(
    "names",
    [
        "engine oil|Engine Oil (unused)|motor oil|engine_oil",
        "Therminol 66|therminol-66|T66",
        "seawater|sea water|Sea-Water",
        "sodium|liquid sodium|Na|molten sodium",
        "30% ethylene glycol|ethylene glycol 30%|30 % Ethylene Glycol by mass|MEG-30%|EG 30 %"
        "|30 wt% ethylene glycol in water|water + 30% ethylene glycol|ethylene glycol (30 percent)",
        "37.5% propylene glycol|propylene glycol, 37.5 %|PG 37.5%|37.5% propylene glycol antifreeze",
        "40% ethylene glycol by volume|40 vol% ethylene glycol|ethylene glycol 40% v/v",
    ],
)
def test_the_names_that_people_type(names):
    assert len({properties(name, 372) for name in names.split("|")}) == 1


def test_a_thermal_oil_says_which_brand_it_is():
    for name in ("thermal oil", "heat transfer oil"):
        with pytest.warns(hl.ValidityWarning, match="taken as Therminol 66"):
            assert properties(name, 400) == properties("Therminol 66", 400)


def test_coolprops_own_names_keep_their_meaning():
    for name, fluid in _coolprop._names().items():
        if fluid != "PropyleneGlycol":  # which has no conductivity there
            assert _liquid_names.find(name) is None


@pytest.mark.parametrize(
    ("names", "message"),
    [
        ("oil|olive oil|Therminol|Therminol 55|SAE 30", "'engine oil', or 'Therminol 66'"),
        (
            "antifreeze|glycol|50% glycol|ethylene glycol|propylene glycol|ethylene glycol 0.3"
            "|50/50 ethylene glycol|70% water, ethylene glycol|30% diethylene glycol"
            "|-30% ethylene glycol|30% ethylene glycol, 20% propylene glycol|2,5% ethylene glycol",
            "say which glycol.*'30% ethylene glycol'.*by mass",
        ),
        ("70% ethylene glycol|60% ethylene glycol by volume", "data end at 60 %"),
        ("brine|seawater 7%", "'seawater', with 35 g"),
        ("mercury|liquid metal", "'sodium'"),
        ("seewater", "'seawater'"),
    ],
)
def test_a_name_that_leaves_something_open_says_what_to_type(names, message):
    for name in names.split("|"):
        with pytest.raises(hl.InputError, match=message):
            properties(name, 300)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("engine oil", 80), "Did you mean 80 °C"),
        (("sodium", 300), "frozen.*Did you mean 300 °C"),
        (("30% ethylene glycol", [280, 255]), r"t = 255 K.*frozen.*\(-14\.6 to 100\.0 °C\)\.$"),
        (("engine oil", 450), "no data"),
        (("seawater", 375), "boils"),
        (("30% propylene glycol", 350, 2e4), "boils"),
        (("Therminol 66", 640), "boils"),
        (("sodium", 1160), "boils"),
    ],
)
def test_out_of_range(arguments, message):
    with pytest.raises(hl.InputError, match=message):
        properties(*arguments)


def test_a_liquid_lasts_up_to_its_boiling_point_and_longer_under_pressure():
    for arguments in [("sodium", 1150), ("seawater", 373.15), ("seawater", 390, 3e5)]:
        assert properties(*arguments).rho > 700


@pytest.mark.parametrize("name", LIQUIDS)
def test_there_is_no_vapour(name):
    with pytest.raises(hl.InputError, match="liquid alone"):
        hl.fluids.saturation(name)
    with pytest.raises(hl.InputError, match="liquid alone"):
        properties(name, 372, phase="gas")


def test_expansion_may_be_left_out_until_it_is_needed():
    oil = Properties(k=0.145, rho=884, cp=1909, mu=0.486)
    assert oil == Properties(0.145, 884, 1909, 0.486, None) == pickle.loads(pickle.dumps(oil))
    assert dataclasses.replace(copy.deepcopy(oil), mu=0.243).pr == pytest.approx(oil.pr / 2)
    assert "expansion=<not given>" in repr(oil)
    water = hl.fluids.saturation("water")
    by_hand = dataclasses.replace(water, liquid=Properties(*four(water.liquid)))
    assert hl.correlations.critical_flux(by_hand) == hl.correlations.critical_flux(water)
    for use in (
        lambda: 9.81 * oil.expansion,
        lambda: np.float64(9.81) * oil.expansion,
        lambda: np.ones(2) * oil.expansion,
        lambda: oil.expansion / oil.nu,
        lambda: float(oil.expansion),
        lambda: hl.correlations.rohsenow_flux(by_hand, 10),
    ):
        with pytest.raises(hl.InputError, match="expansion="):
            use()
