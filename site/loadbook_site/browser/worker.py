"""What the page calls in the worker, and what the builder loads there beforehand."""

import gc
import json
import sys
import zipimport
from binascii import a2b_base64

from loadbook_site.browser.desk import answer, handle
from loadbook_site.browser.packs import Finder, PackNeeded

_finder = Finder()


def prepare() -> None:
    """Bring a new interpreter to the state that every worker starts from.

    Answering once loads what all pages share. The archives are replaced afterwards by ones that
    hold only what is left to import, so their lists of contents must be forgotten.
    """
    sys.meta_path.insert(0, _finder)
    answer({"page": "snow", "context": {}})
    vars(zipimport)["_zip_directory_cache"].clear()
    gc.collect()
    gc.freeze()


def calculate(message: str) -> str:
    """Answer a page, or name the pack that must be fetched first."""
    try:
        return handle(message)
    except PackNeeded as needed:
        return json.dumps({"needs": needed.args[0]})


def install(pack: str, content: str) -> None:
    """Take a pack that the page has fetched, in base64."""
    with open(f"/lib/{pack}.zip", "wb") as archive:  # noqa: PTH123
        archive.write(a2b_base64(content))
    _finder.present.add(pack)
