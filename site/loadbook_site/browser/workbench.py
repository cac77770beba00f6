"""The state of a calculator's page, which its edits change and its views read."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from loadbook import Refusal
from loadbook.carryover import form_cautions
from loadbook.recent import recent_sheet
from loadbook.sheet.lines import Record
from loadbook_site.browser.draft import Draft

if TYPE_CHECKING:
    from loadbook_site.browser.membership import Membership


class Workbench:
    """A draft, how it is being looked at, and the project that it belongs to, if any."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.view = "sheet"
        self.opened: dict[str, str] = {}
        """Which row of each table, and which parts, show their working."""
        self.settings: dict[str, str] = {}
        """What is typed in controls that are not inputs, such as `usgs.latitude`, by name."""
        self.override_labels: dict[str, list[str]] = {}
        """The label and unit of each override, remembered for when its line is withdrawn."""
        self.membership: Membership | None = None
        self.damage: list[str] = []
        """The field and message of a link that cannot be read."""

    @classmethod
    def restored(cls, state: dict[str, Any]) -> "Workbench":
        """The counterpart of `state`."""
        bench = cls(Draft(**state["draft"]))
        vars(bench).update(state, draft=bench.draft)
        if state["membership"]:
            from loadbook_site.browser.membership import Membership

            bench.membership = Membership.restored(state["membership"])
        return bench

    def state(self) -> dict[str, Any]:
        """Everything, as JSON data."""
        membership = self.membership and self.membership.state()
        return vars(self) | {"draft": vars(self.draft), "membership": membership}

    def request(self) -> dict[str, Any]:
        """A request that stands alone: links are replaced by their values. It may refuse."""
        return self.membership.request() if self.membership else self.draft.request()

    def outcome(self) -> Record | Refusal:
        """The sheet, or why there is none."""
        if self.damage:
            return Refusal(self.damage[0], self.damage[1])
        if self.membership:
            return self.membership.outcome()
        try:
            # One calculation serves its results, then its sheet, and every tap on that.
            record = recent_sheet(self.draft.request(), self.draft.calculator)
        except Refusal as refusal:
            return refusal
        example = [] if self.draft.untouched and self.view != "report" else self.draft.example
        carried = form_cautions(record, example, self.draft.typed_for)
        return replace(record, cautions=carried + record.cautions)
