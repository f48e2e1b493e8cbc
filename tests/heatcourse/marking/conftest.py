import json

import pytest

from heatcourse.marking import twins


@pytest.fixture(scope="module")
def twin(chromium):
    """Call one of the page's functions on each of a list of texts."""
    page = chromium.new_page()
    page.add_script_tag(content=twins.data())
    page.add_script_tag(content=twins.script())

    def call(function, texts, *others):
        # JSON carries what is not valid Unicode, and cannot be mistaken for code.
        script = f"s => JSON.parse(s)[0].map(t => {function}(t, ...JSON.parse(s)[1]))"
        return page.evaluate(script, json.dumps([texts, others]))

    return call
