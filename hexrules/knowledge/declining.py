"""How a rule declines, so that the next one is tried."""

from hexrules.basics.wording import Message


class NotApplicable(Exception):
    """A table or a library has no value here, so the next rule is tried."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason
