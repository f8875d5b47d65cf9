"""The paper sizes, and how much of the sheet is printed. Apart from `output`, so that naming them loads no Qt."""

from typing import Literal, get_args

Paper = Literal["A4", "Letter"]  # as Qt names them
PAPERS: tuple[Paper, ...] = get_args(Paper)
# "short" is the summary and the mounting card, and "summary" is the summary on a single page.
Extent = Literal["whole", "short", "summary", "card"]
