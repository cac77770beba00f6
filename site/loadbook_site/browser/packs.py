"""Packs of modules that are fetched only when one of them is first imported."""

from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from zipimport import zipimporter

PACKS = {
    "loadbook.us.wind": "wind",
    "loadbook.us.seismic": "seismic",
    "loadbook.us.live": "gravity",
    "loadbook.us.rain": "gravity",
    "loadbook.materials": "gravity",
    "loadbook.us.combinations": "combining",
    "loadbook.combining": "combining",
    "loadbook.analysis": "combining",
    "loadbook.canada": "canada",
    "loadbook.members": "members",
    "loadbook.building": "building",
    "loadbook.project": "project",
    "loadbook_site.examples": "examples",
    "loadbook_site.glossary": "glossary",
    "loadbook_site.browser.views": "project",
}
"""A package, and the pack that holds it. Everything else comes with the interpreter."""
_ALSO = {
    "building": ("combining", "gravity", "seismic", "wind"),
    **dict.fromkeys(("canada", "members", "seismic", "wind"), ("combining",)),
}
"""What a pack most often goes on to import. Fetching it all at once spares a slow line."""


class PackNeeded(BaseException):
    """Stops the work in hand, past any handler of errors, until some packs have been fetched."""


class Finder:
    """Stands first among the importers, and asks for a pack that is not here yet."""

    def __init__(self) -> None:
        self.present: set[str] = set()

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        """Find a package in its pack, and leave every other module to the usual importers."""
        if not (pack := PACKS.get(name)):
            return None
        if pack not in self.present:
            raise PackNeeded(*{pack, *_ALSO.get(pack, ())} - self.present)
        parent = name.rpartition(".")[0].replace(".", "/")
        return zipimporter(f"/lib/{pack}.zip/{parent}").find_spec(name)
