"""What a student types into the site's search, and where it leads."""

import pytest
from playwright.sync_api import expect

# Each search, and the pages that answer it.
SEARCHES = {
    "LMTD": "forced",
    "critical radius": "steady",
    "log mean temperature difference": "forced",
    "film coefficient": "coefficient boundary-conditions",
    "r value": "steady",
    "U-values": "steady",
    "heisler charts": "transient",
    "CHF": "condensation-boiling",
    "htc": "coefficient boundary-conditions",
    "dittus boelter": "forced",
    "lumped capacitance method": "lumped",
    "free convection": "natural",
    "what is the biot number": "lumped boundary-conditions",
    "when can I lump a body?": "lumped",
    "how do I calculate fin efficiency": "steady",
    "fins": "steady",
    "semi infinite solids": "transient",
    "crank nicholson": "numerical",
    "navier stokes": "equations",
    "fouriers law": "heat-equation",
    "newtons law of cooling": "boundary-conditions",
    "properties of air": "properties",
    "viscosity of engine oil": "properties",
    "thermal conductivity of aluminum": "properties",
    "prandtl number of water": "properties",
    "nusselt number for laminar pipe flow": "forced",
    "flow over a cylinder": "forced",
    "boundary layer thickness": "boundary-layers flat-plate",
    "why does my explicit scheme blow up": "numerical",
    "finite differences": "numerical",
    "buckingham pi": "similarity",
    "grashoff number": "natural",
    "double glazing": "natural",
    "leiden-frost": "condensation-boiling",
    "micro channels": "microchannel",
    "how fast does ice grow on a lake": "stefan",
    "erf table": "functions",
    "peclet": "equations",
    "composite wall": "steady",
    "insulated pipe heat loss": "steady",
    "difference between biot and nusselt": "coefficient",
    "vapor condensing on a horizontal tube": "condensation-boiling",
    "stefan boltzmann constant": "steady",
    "thermocouple response time": "lumped",
    "entrance length": "forced",
    "heat equation in cylindrical coordinates": "heat-equation",
    "zukauskus": "forced",
    "emisivity": "steady",
    "constant heat flux pipe": "forced",
    "formula sheet": "formulas",
    "CFL condition": "numerical",
    "hl.solve": "heatlib numerical",
    "turbulant flat plate": "forced flat-plate boundary-layers",
    "non-dimensional groups": "similarity",
    "what does Nu mean": "coefficient",
    "Raleigh number": "natural",
}
# The page's own search, as its form starts it, but without loading the page again.
RESULTS = """async (query) => {
  const results = document.getElementById("search-results");
  results.replaceChildren();
  Search.performSearch(query);
  while (!Search.status.textContent) await new Promise((done) => setTimeout(done));
  return [...results.querySelectorAll("li > a")].map((link) => link.getAttribute("href"));
}"""


def slug(address):
    return address.partition(".html")[0].rpartition("/")[2]


def test_the_right_page_is_among_the_first_three(visit):
    page = visit("search")
    found = {query: page.evaluate(RESULTS, query) for query in SEARCHES}
    missed = {
        query: found[query][:3]
        for query, pages in SEARCHES.items()
        if not set(pages.split()) & set(map(slug, found[query][:3]))
    }
    assert missed == {}
    assert found["critical radius"][0].endswith("steady.html#the-critical-radius")
    assert found["LMTD"][0].endswith("forced.html#the-temperature-along-a-pipe")
    assert all(len(set(addresses)) == len(addresses) for addresses in found.values())
    for nothing in ("xylophone", "?", "constructor", "<img src=x>"):
        assert not [address for address in page.evaluate(RESULTS, nothing) if "#" in address]


@pytest.mark.parametrize("start", ["search", "genindex", "glossary"])
def test_an_abbreviation_leads_to_its_section(visit, start):
    page = visit(start, offline=True)
    if start == "search":
        page.locator(".bd-search-container").get_by_role("searchbox").fill("lmtd")
        page.keyboard.press("Enter")
        entry = page.locator("#search-results li").first
        expect(entry).to_contain_text("log-mean temperature difference")
    else:
        entry = page.locator("article :is(p, li)").filter(has_text="LMTD").first
    target = entry.get_by_role("link").first.evaluate("link => link.href")
    assert target.endswith("/chapters/convection/forced.html#the-temperature-along-a-pipe")
