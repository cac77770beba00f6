"""The last sheet of each calculation, kept for as long as its request stays the same."""

import json
from collections.abc import Callable, Mapping
from functools import lru_cache

from loadbook.request import read_request, write_sheet
from loadbook.sheet.lines import Record

_MOST_CALCULATIONS = 600
"""Those of the largest project, and one for each calculator's page."""


@lru_cache(maxsize=_MOST_CALCULATIONS)
def _writer(calculation: str) -> Callable[[str], Record]:
    return lru_cache(maxsize=1)(lambda text: write_sheet(read_request(json.loads(text))))


def recent_sheet(request: Mapping[str, object], calculation: str) -> Record:
    """A request's sheet. It takes the place of the last one that `calculation` had."""
    return _writer(calculation)(json.dumps(request))


def forget() -> None:
    """Drop every sheet that is kept."""
    _writer.cache_clear()
