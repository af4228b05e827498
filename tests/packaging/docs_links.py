"""Every link, anchor and picture of the README and the docs leads somewhere, and the contents list every page.

usage: docs_links.py
"""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
CONTENTS = ROOT / "docs/README.md"


def prose_of(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(), flags=re.S | re.M)


def targets_of(page):
    return re.findall(r"\]\(([^)\s]*)", re.sub(r"`[^`\n]*`", "", prose_of(page)))


def anchors_of(page):
    """As GitHub makes them: a heading that repeats gets -1, -2 and so on."""
    headings = re.findall(r"^#+ +(.*?) *$", prose_of(page), re.M)
    slugs = [re.sub(r"[^\w -]", "", re.sub(r"\]\(.*?\)", "", text)).lower().replace(" ", "-") for text in headings]
    return {f"{slug}-{slugs[:i].count(slug)}" if slug in slugs[:i] else slug for i, slug in enumerate(slugs)}


def fault_of(page, target):
    if re.match(r"[a-z]+:|/", target):
        return "is not relative, so it would not work offline"
    name, _, anchor = target.partition("#")
    file = page.parent / name if name else page
    if not file.exists():
        return "does not exist"
    if anchor and (file.suffix != ".md" or anchor not in anchors_of(file)):
        return "names no heading"
    return None


links = [(page, target) for page in PAGES for target in targets_of(page)]
assert links, "no links were found"
faults = [f"{page.relative_to(ROOT)}: {target} {fault}" for page, target in links if (fault := fault_of(page, target))]
faults += [f"docs/README.md does not list {page.name}" for page in PAGES
           if page.name != CONTENTS.name and page.name not in targets_of(CONTENTS)]
if faults:
    sys.exit("\n".join(faults))
print(f"{len(links)} links resolve")
