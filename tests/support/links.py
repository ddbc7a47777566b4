"""The links of a manual, wherever it is installed."""
import re
from pathlib import Path


def dead_links(folder: Path) -> list[str]:
    pages = list(folder.rglob("*.md"))
    assert len(pages) > 10, f"no manual in {folder}"
    return [f"{page}: {link}" for page in pages
            for link in re.findall(r"\]\(([^):# ]*)(?:#[^)]+)?\)", page.read_text())
            if not (page.parent / link).exists()]
