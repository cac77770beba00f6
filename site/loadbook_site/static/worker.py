"""What PyScript runs in the worker, where all of it is loaded already."""

from loadbook_site.browser.worker import calculate, install

__export__ = [calculate.__name__, install.__name__]
