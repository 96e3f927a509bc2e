"""Words that all formats share. Each module words one thing: the verdict, findings, figures, or steps."""

PROVISIONAL = " (provisional)"
PROVISIONAL_WARNING = "A provisional figure is worked from data that have not been accepted. It is not a result."


def provisional_mark(is_provisional: bool) -> str:
    return PROVISIONAL if is_provisional else ""


def as_words(name: str) -> str:
    """A verdict or an outcome in prose: `not applicable` for `not_applicable`."""
    return name.replace("_", " ")


def with_full_stop(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


def with_section_sign(section: str) -> str:
    """Such as `§7.8`. A name of several words, such as `Figure 2`, gets no sign."""
    return section if " " in section else f"§{section}"
