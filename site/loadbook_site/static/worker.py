"""What PyScript runs in the worker, where all of it is loaded already."""

from loadbook_site.browser.worker import calculate, install, load_ahead

__export__ = [function.__name__ for function in (calculate, install, load_ahead)]
