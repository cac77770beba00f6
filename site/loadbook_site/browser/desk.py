"""The worker's one entry: a page's state and edits come in, and a reply goes back.

The worker keeps no work between messages, so one that dies is replaced with nothing lost.
"""

import json
from time import monotonic
from typing import Any

from loadbook import catalog
from loadbook.sheet.refusal import Fault
from loadbook_site.browser import calculator_page
from loadbook_site.browser.reply import Edit, Reply
from loadbook_site.browser.workbench import Workbench


def answer(message: dict[str, Any]) -> Reply:
    """Answer a message: `page`, `edits`, and either `state` or the `context` of a new address."""
    route, state = message["page"], message.get("state")
    edits = [Edit(**edit) for edit in message.get("edits", [])]
    reply = Reply(repaint=state is None or message.get("repaint", False))
    if route in catalog.CATALOG:
        brief = message.get("brief", False)
        if state:
            bench = Workbench.restored(state)
        else:
            bench = calculator_page.open_page(route, message["context"], reply)
            reply.repaint = not brief
        calculator_page.respond(bench, edits, reply, brief=brief)
    elif route == "project":
        from loadbook_site.browser import project_page as pages

        page = (
            pages.ProjectPage.restored(state)
            if state
            else pages.open_page(message["context"], reply)
        )
        pages.respond(page, edits, reply)
    elif route == "verification":
        from loadbook_site.browser import verification_page

        verification_page.respond(state, edits, reply)
    else:
        raise LookupError(route)
    return reply


def warm(calculator: str, context: dict[str, Any]) -> None:
    """Load a calculator and work out its example, before its page is opened."""
    calculator_page.open_page(calculator, context, Reply()).outcome()


def handle(text: str) -> str:
    """`answer`, as JSON text. A fault withdraws the figures and keeps the state as it was."""
    message, start = json.loads(text), monotonic()
    try:
        if "warm" in message:
            warm(message["warm"], message["context"])
            return "{}"
        reply = answer(message)
    except Exception as error:
        reply = Reply()
        reply.state, reply.status = message.get("state"), "refused"
        reply.errors["inputs"] = Fault(error).message
    return json.dumps(vars(reply) | {"milliseconds": 1000 * (monotonic() - start)})
