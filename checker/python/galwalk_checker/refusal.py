"""How a check ends when it does not verify: by naming the condition that failed."""

# These conditions say nothing about whether the claim is true.
NOT_JUDGED = ("NewerVersion", "NotJudged", "OtherClaim", "PastLimit")


class Refusal(Exception):
    """Its arguments are the name of the condition that failed, and the reason."""


def require(holds: object, condition: str, reason: str) -> None:
    # Not `assert`, which `python3 -O` would skip.
    if not holds:
        raise Refusal(condition, reason)
