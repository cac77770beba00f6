"""Asking the USGS design-maps service for ground motion, and reading its answer.

Nothing here touches the network: the caller fetches the address, or opens a saved answer.
"""

import json
import re
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import urlencode

from loadbook.codes import CODES
from loadbook.sheet import Refusal
from loadbook.sheet.inputs import is_blank, slots
from loadbook.sheet.nesting import too_deep_to_parse
from loadbook.sheet.quantities import read
from loadbook.sheet.refusal import quoted
from loadbook.us.seismic.category import CATEGORIES, NEAR_FAULT_S1
from loadbook.us.seismic.site_inputs import Ordinate, Site

SERVICE = "https://earthquake.usgs.gov/ws/building-codes"
CREDIT = "Ground motion from the US Geological Survey."
LONGEST_ANSWER = 2_000_000
_FIELD = "usgs"
_BY_HAND = "Type the values in instead."


class Document(NamedTuple):
    """A standard as the service names it, its names for site classes, and what it must give."""

    name: str
    classes: Mapping[str, str]
    needed: tuple[str, ...] = ("Ss", "S1")


class GroundMotion(NamedTuple):
    """What an answer holds, as raw input values.

    A blank in `inputs` clears what another site left there. `multi_period_spectrum` stands apart,
    because filling it in selects Method 1. `category` is the service's own, or empty.
    """

    inputs: dict[str, str]
    multi_period_spectrum: list[dict[str, str]]
    category: str
    notes: list[str]


_LETTERS = {letter: letter for letter in "ABCDE"}
_EARLY = _LETTERS | {"default": "D", "B-estimated": "B"}
_7_05, _7_10 = Document("asce7-05", _EARLY), Document("asce7-10", _EARLY)
_7_16 = Document("asce7-16", _LETTERS | {"default": "D-default", "B-estimated": "B-estimated"})
DOCUMENTS = {
    "ibc-2006": _7_05,
    "ibc-2009": _7_05,
    "ibc-2012": _7_10,
    "ibc-2015": _7_10,
    "ibc-2018": _7_16,
    "ibc-2021": _7_16,
    "ibc-2024": Document(
        "asce7-22",
        _LETTERS | {"BC": "BC", "CD": "CD", "DE": "DE", "default": "Default"},
        ("Ss", "S1", "SMS", "SM1"),
    ),
}
"""The codes that the service has ground motion for."""


def address(
    code: str, latitude: str, longitude: str, inputs: Mapping[str, object], title: str
) -> str:
    """The address to fetch for a place, with the site class and risk category of `inputs`.

    A `title` that differs each time keeps a cached answer, which a page may not read, away.
    """
    document = _document(code, "code")
    north, east = (
        _degrees("latitude", latitude, "ns", 90),
        _degrees("longitude", longitude, "ew", 180),
    )
    if 60 < east < 130:
        raise Refusal("longitude", f"West is negative: enter −{east:g}.")
    site_class = _chosen("site_class", inputs)
    if site_class not in document.classes:
        offered = ", ".join(document.classes)
        message = f"Under {CODES[code].title} the USGS has no class {site_class}, only {offered}."
        raise Refusal("site_class", message)
    query = {
        "latitude": _decimal(north),
        "longitude": _decimal(east),
        "riskCategory": _chosen("risk_category", inputs),
        "siteClass": document.classes[site_class],
        "title": title.strip() or "Loadbook",
    }
    return f"{SERVICE}/{document.name}/calculate?{urlencode(query, errors='replace')}"


def _document(code: str, field: str) -> Document:
    if code not in DOCUMENTS:
        raise Refusal(field, f"The USGS service covers IBC 2006 to IBC 2024 only. {_BY_HAND}")
    return DOCUMENTS[code]


def _degrees(field: str, typed: str, hemispheres: str, most: int) -> float:
    """Decimal degrees, signed or followed by the letter of a hemisphere."""
    text = typed.strip().casefold()
    letter = text[-1] if text.endswith(tuple(hemispheres)) and "degree" not in text else ""
    refusal = Refusal(field, f"Enter the {field} in decimal degrees, from −{most} to {most}.")
    try:
        number, unit, _ = read(text.removesuffix(letter))
    except ValueError:
        raise refusal from None
    if abs(number) > most or (unit and unit.name != "deg") or (letter and number < 0):
        raise refusal
    return -number if letter == hemispheres[1] else number


def _decimal(number: float) -> str:
    return f"{round(number, 6) + 0.0:.6f}".rstrip("0").rstrip(".")


def _chosen(name: str, inputs: Mapping[str, object]) -> str:
    slot, raw = slots(Site)[name], inputs.get(name)
    try:
        return str(slot.default if is_blank(raw) else slot.field.parse(raw))
    except ValueError as error:
        raise Refusal(name, str(error)) from None


def read_answer(text: str, code: str) -> GroundMotion:
    """Read a live or saved answer of the service, or refuse at the field `usgs`."""
    document = _document(code, _FIELD)
    request, data = _successful(text)
    served = request.get("referenceDocument")
    if _spelling(served) not in (_spelling(document.name), _spelling(code)):
        named = f"is for {quoted(served)}" if isinstance(served, str) else "names no edition"
        wanted = f"{CODES[code].title} takes its ground motion from {CODES[code].standard}"
        raise Refusal(_FIELD, f"This answer {named}, but {wanted}.")

    asked = _object(request.get("parameters"))
    inputs = {name: _value(name, data.get(name.lower())) for name in document.needed}
    TL = data.get("t-sub-l") if data.get("tl") is None else data["tl"]
    inputs["TL"] = "" if TL is None else _value("TL", TL, " s")
    inputs["site_class"] = _echoed(asked, "siteClass", document.classes)
    inputs["risk_category"] = _echoed(
        asked, "riskCategory", {n: n for n in ("I", "II", "III", "IV")}
    )
    category = next((letter for letter in CATEGORIES if letter == data.get("sdc")), "")
    spectrum = _spectrum(data.get("multiPeriodDesignSpectrum")) if "SMS" in inputs else []
    return GroundMotion(inputs, spectrum, category, _notes(asked, inputs, category))


def _successful(text: str) -> tuple[dict[str, object], dict[str, object]]:
    """The request that an answer echoes, and its data."""
    unfit = len(text) > LONGEST_ANSWER or too_deep_to_parse(text)
    try:
        whole = None if unfit else json.loads(text.lstrip("\ufeff"))
    except ValueError:
        whole = None
    answer = _object(whole)
    request, response = _object(answer.get("request")), answer.get("response")
    status, data = request.get("status"), _object(_object(response).get("data"))
    if status == "error":
        reason = f": {_printable(response)}" if isinstance(response, str) else ""
        raise Refusal(_FIELD, f"The USGS gave no values{reason}. Check the place. {_BY_HAND}")
    if "usage" in (status, answer.get("status")) or "detail" in answer:
        raise Refusal(_FIELD, f"The USGS did not accept the place or the site class. {_BY_HAND}")
    if status != "success" or not data:
        raise Refusal(_FIELD, f"This is not an answer of the USGS design-maps service. {_BY_HAND}")
    return request, data


def _object(value: object) -> dict[str, object]:
    return value if isinstance(value, dict) else {}


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text[:160]).strip(" .")


def _spelling(name: object) -> str:
    return re.sub(r"[^a-z0-9]", "", name.casefold()) if isinstance(name, str) else ""


def _value(name: str, number: object, unit: str = "", model: type[Site | Ordinate] = Site) -> str:
    """A number of the answer as the text of an input, if that input would accept it."""
    refusal = Refusal(_FIELD, f"The USGS answer has no usable {name}. {_BY_HAND}")
    if isinstance(number, bool) or not isinstance(number, int | float):
        raise refusal
    try:
        text = f"{number:.10g}{unit}"
        slots(model)[name].field.parse(text)
    except (ValueError, OverflowError):
        raise refusal from None
    return text


def _echoed(asked: Mapping[str, object], parameter: str, names: Mapping[str, str]) -> str:
    """The input value for a parameter of the request, since the figures depend on it."""
    for ours, theirs in names.items():
        if _spelling(theirs) == _spelling(asked.get(parameter)):
            return ours
    raise Refusal(_FIELD, f"The USGS answer has no usable {parameter}. {_BY_HAND}")


def _spectrum(raw: object) -> list[dict[str, str]]:
    periods, ordinates = _object(raw).get("periods"), _object(raw).get("ordinates")
    if raw is None or periods == ordinates == []:
        return []
    refusal = Refusal(_FIELD, f"The USGS answer has no usable spectrum. {_BY_HAND}")
    if not (isinstance(periods, list) and isinstance(ordinates, list)):
        raise refusal
    if len(periods) != len(ordinates):
        raise refusal
    points = [
        {"period": _value("period", T, " s", Ordinate), "Sa": _value("Sa", Sa, "", Ordinate)}
        for T, Sa in zip(periods, ordinates, strict=True)
    ]
    if any(later <= earlier for earlier, later in pairwise(periods)):
        raise refusal
    return points


def _notes(asked: Mapping[str, object], inputs: Mapping[str, str], category: str) -> list[str]:
    place = [asked.get("latitude"), asked.get("longitude")]
    where = "a place that the answer does not name"
    if all(isinstance(part, str | int | float) for part in place):
        where = "latitude {}, longitude {}".format(*(_printable(str(part)) for part in place))
    notes = [
        f"For {where}, site class {inputs['site_class']}, risk category {inputs['risk_category']}."
    ]
    if category:
        notes.append(f"The USGS gives seismic design category {category}.")
    if category and category < "E" and float(inputs["S1"]) >= NEAR_FAULT_S1:
        notes.append("Its S1 is rounded up to 0.75, from which the sheet finds a higher category.")
    if not inputs["TL"]:
        notes.append("It gives no TL here.")
    return [*notes, CREDIT]
