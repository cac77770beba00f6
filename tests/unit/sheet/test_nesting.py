import json

import pytest

from loadbook.sheet.nesting import too_deep_to_parse


@pytest.mark.parametrize(
    "data",
    [[[]] * 500, ["[" * 500], ['"' + "{" * 500], ["\\", "[" * 500], {"[" * 500: "\n" + "[" * 500}],
    ids=["siblings", "in text", "after a quote", "after a backslash", "in a name"],
)
def test_brackets_that_do_not_nest_are_let_through(data):
    assert not too_deep_to_parse(json.dumps(data))


@pytest.mark.parametrize(
    "unit", ["[", '{"a":', '["]",', '["\\"]",', '["\\\\",', '[{"a":[]},'], ids=repr
)
def test_nesting_is_found_whatever_text_lies_between(unit):
    assert too_deep_to_parse(unit * 500)
