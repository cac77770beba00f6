"""A guard for the JSON parser, whose recursion kills a browser's Python before it can raise."""

import re
from itertools import accumulate

_SAFE_DEPTH = 100
_ALL_BUT_BRACKETS = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?|[^][{}"]++', re.DOTALL)


def too_deep_to_parse(text: str) -> bool:
    """Whether JSON text, sound or not, is nested far deeper than anything that Loadbook reads."""
    steps = (1 if bracket in "[{" else -1 for bracket in _ALL_BUT_BRACKETS.sub("", text))
    return any(depth > _SAFE_DEPTH for depth in accumulate(steps))
