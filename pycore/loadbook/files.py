"""Reading JSON as people's editors save it, within stated limits."""

import codecs
import json
import re

from loadbook.sheet.nesting import too_deep_to_parse
from loadbook.sheet.refusal import Refusal, quoted

LARGEST_FILE = 32_000_000
DEEPEST = 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decoded(data: bytes) -> str:
    """Text in UTF-8, UTF-16 or UTF-32, with or without a mark, or else in Windows-1252."""
    if len(data) > LARGEST_FILE:
        raise Refusal("file", f"The file is larger than {LARGEST_FILE // 10**6} MB.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    for attempt in (encoding, "cp1252") if encoding == "utf-8-sig" else (encoding,):
        try:
            return data.decode(attempt)
        except UnicodeDecodeError:
            continue
    raise Refusal("file", "The file is not text that Loadbook can read. Save it as UTF-8.")


def parsed(text: str, field: str = "file") -> object:
    """JSON as data, or a refusal that says where it is damaged."""
    # Line ends count as one, so that a message names the line that an editor shows.
    text = re.sub(r"\r\n?", "\n", text).lstrip("\ufeff").rstrip("\x1a")
    too_deep = Refusal(field, f"The {field} is nested more than {DEEPEST} levels deep.")
    if too_deep_to_parse(text):
        raise too_deep
    try:
        data: object = json.loads(text, object_pairs_hook=lambda pairs: _object(pairs, field))
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise Refusal(field, f"The {field} is not valid JSON at {place}: {error.msg}.") from None
    except ValueError:
        raise Refusal(field, f"The {field} holds a number that is too long.") from None
    level = [data]
    for _ in range(DEEPEST + 1):
        if any(isinstance(item, str) and not _is_text(item) for item in level):
            raise Refusal(field, f"The {field} holds half of a Unicode character.")
        level = [child for item in level for child in _children(item)]
    if level:
        raise too_deep
    return data


def _is_text(text: str) -> bool:
    return text.isascii() or not re.search("[\ud800-\udfff]", text)


def _children(item: object) -> list[object]:
    if isinstance(item, dict):
        return [*item, *item.values()]
    return item if isinstance(item, list) else []


def _object(pairs: list[tuple[str, object]], field: str) -> dict[str, object]:
    found: dict[str, object] = {}
    for name, value in pairs:
        if name in found:
            raise Refusal(field, f"The {field} gives {quoted(name)} twice. Remove one.")
        found[name] = value
    return found
