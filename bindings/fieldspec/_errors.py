"""The exceptions that the package raises."""


class Error(Exception):
    """The base of all of them."""


class SpecError(Error, ValueError):
    """A spec or a rule is unknown, or two rival proposals are joined."""


class InputError(Error, ValueError):
    """A file cannot be judged: it is unreadable, is not UTF-8, or has a bad directive."""


class LimitError(InputError):
    """A program goes past one of the oracle's limits."""


class RunnerError(Error, RuntimeError):
    """A run cannot be done: an implementation is missing, or a report cannot be written."""


class LoweringError(Error):
    """A program is not valid, or has no faithful rewriting into stable Rust."""
