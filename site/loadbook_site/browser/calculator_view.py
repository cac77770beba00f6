"""What a calculator's page shows."""

from html import escape
from importlib import import_module

from loadbook import Refusal
from loadbook.carryover import basis_warning
from loadbook.render import working
from loadbook.render.html import sheet_html
from loadbook.render.html_lines import result_value
from loadbook.sheet.fields import Amount, Field
from loadbook.sheet.inputs import slots
from loadbook.sheet.lines import Record, Step
from loadbook_site.browser import form, ground_motion, markup, paths, typed
from loadbook_site.browser.editing import OVERRIDE
from loadbook_site.browser.reply import Reply
from loadbook_site.browser.workbench import Workbench

VIEWS = {"sheet": "Sheet", "explore": "Explore", "compare": "Compare codes", "report": "Report"}
"""Each but the sheet is a module of `views`, with `paint(bench, outcome, reply)`."""


def paint(bench: Workbench, reply: Reply, *, brief: bool) -> None:
    """Fill the reply with the answer, and with the controls if they have changed.

    `brief` asks for the results alone, which are much quicker to write and to show than the sheet.
    """
    outcome = bench.outcome()
    if isinstance(outcome, Refusal):
        reply.status = "refused"
        reply.errors |= {fault.field: fault.message for fault in (outcome, *outcome.others)}
        reply.parts["glance"] = _refusal(bench, outcome)
    else:
        reply.parts["glance"] = _glance(outcome)
        _annotate(bench, outcome, reply)
    reply.parts["carried"] = _carried(bench)
    if reply.repaint:
        reply.parts |= {"form": _form(bench), "tabs": _tabs(bench), "controls": ""}
        reply.parts["tools"] = _tools(bench)
    if bench.view != "sheet":
        import_module(f"loadbook_site.browser.views.{bench.view}").paint(bench, outcome, reply)
    elif isinstance(outcome, Record) and brief and not reply.repaint:
        system, reply.brief = outcome.units, True
        reply.results = {name: result_value(r, system)[0] for name, r in outcome.results.items()}
        reply.headlines = {
            result.name: working.result_text(result, system)
            for result in working.headlines(outcome)
        }
    elif isinstance(outcome, Record):
        reply.parts["answer"] = sheet_html(outcome, bench.opened)


def _glance(record: Record) -> str:
    figures = "".join(
        f"<span><small>{escape(result.label)}</small>"
        f"<b>{escape(working.result_text(result, record.units))}</b></span>"
        for result in working.headlines(record)[:3]
    )
    return f'<a href="#answer">{figures}</a>'


def _refusal(bench: Workbench, refusal: Refusal) -> str:
    place = paths.locate(bench.draft.model, refusal.field)
    text = refusal.message
    if place and not text.startswith(place.field.label):
        text = f"{place.field.label}: {text}"
    return (
        f'<button type="button" class="refusal" data-goto="{escape(refusal.field)}">'
        f"<span><b>No answer.</b> {escape(text)}</span></button>"
    )


def _annotate(bench: Workbench, record: Record, reply: Reply) -> None:
    """Note at each field how it was read, and whether it was carried over."""
    draft = bench.draft
    for leaf in record.inputs:
        if leaf.stated and (reading := typed.reading_of(leaf.field, leaf.value, record.units)):
            reply.notes[leaf.name] = reading
    for name, slot in slots(draft.model).items():
        if warning := basis_warning(slot.field, draft.typed_for.get(name, ""), draft.code):
            reply.notes[name] = warning
        elif name in draft.example and not draft.untouched:
            reply.notes[name] = f"{reply.notes.get(name, '')} (from the example)".strip()
    for name in draft.overrides.keys() & record.results.keys():
        result = record.results[name]
        unit = result.value.unit if isinstance(result, Step) else None
        bench.override_labels[name] = [result.label, unit.name if unit else ""]
        text = f"The code gives {working.result_text(result, record.units)}."
        noted = working.override_note(result, record.units) if result.overridden else text
        reply.notes[OVERRIDE + name] = noted


def _carried(bench: Workbench) -> str:
    draft = bench.draft
    if draft.untouched:
        clear = markup.button("Clear", "clear-example")
        return markup.notice("This is an example. Type over it.", "quiet", clear)
    fields = slots(draft.model)
    doubtful = any(
        name in draft.example
        or (
            name in fields
            and basis_warning(fields[name].field, draft.typed_for.get(name, ""), draft.code)
        )
        for name in draft.effective()
    )
    text, keep = "Marked values were carried over.", markup.button("They are right", "confirm")
    return markup.notice(text, "quiet", keep) if doubtful else ""


def _form(bench: Workbench) -> str:
    draft = bench.draft
    inputs = form.Form(draft, bench.membership).html(ground_motion.panels(draft, bench.settings))
    aside = [
        n.replace("_", " ") for n in draft.memory().get("set_aside", {}) if n not in draft.example
    ]
    kept = (
        f'<p class="source">Kept, but not used here: {escape(", ".join(aside))}.</p>'
        if aside
        else ""
    )
    naming = bench.membership.naming() if bench.membership else ""
    return naming + form.switches(draft) + inputs + _overrides(bench) + kept


def _overrides(bench: Workbench) -> str:
    html = ""
    for name, value in bench.draft.overrides.items():
        label, unit_name = bench.override_labels.get(name, ["", ""])
        field = Amount(label, unit_name) if unit_name else Field(label)
        control = typed.box_of(field, value, bench.draft.system).html(OVERRIDE + name)
        removal = {"class_": "icon remove", "aria_label": f"Remove the override of {name}"}
        control += markup.button("", "remove", OVERRIDE + name, "", **removal)
        html += markup.labelled(
            OVERRIDE + name, f"{label} ({name})" if label else name, control, "wide"
        )
    return html and markup.section("overrides", "Overrides", html)


def _tabs(bench: Workbench) -> str:
    return "".join(
        markup.button(title, "view", view, aria_pressed=str(view == bench.view).lower())
        for view, title in VIEWS.items()
    )


def _tools(bench: Workbench) -> str:
    tools = markup.button("Share", "share") + markup.button("Print", "print")
    if not bench.membership:
        return tools + markup.button("Add to project", "keep")
    job = escape(bench.membership.project.header.job or "the project")
    address = f"../project/#stored={escape(bench.membership.key)}"
    return f'{tools}<a class="button" href="{address}"><span>Back to {job}</span></a>'
