"""Every link, anchor, picture and source path in the README and the manual leads somewhere."""

import re
import unittest
from urllib.parse import unquote

from program import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.S | re.M)


def anchors(page):
    """The headings' anchors, as GitHub makes them."""
    found = set()
    for heading in re.findall(r"^#+ (.*)", prose(page), re.M):
        words = re.sub(r"\]\(.*?\)", "", heading).strip().lower()
        anchor = plain = re.sub(r"[^\w\- ]", "", words).replace(" ", "-")
        repeats = 0
        while anchor in found:
            repeats += 1
            anchor = f"{plain}-{repeats}"
        found.add(anchor)
    return found


def links(page):
    """The file and the anchor of each relative link or picture."""
    for target in re.findall(r"\]\(([^)\s]+)[^)]*\)", re.sub(r"`[^`]*`", "", prose(page))):
        if not re.match(r"[a-z]+:", target):
            path, _, anchor = unquote(target).partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


class ManualLinksTest(unittest.TestCase):
    def test_every_link_anchor_and_picture_resolves(self):
        broken = [f"{page.name}: {path.name}#{anchor}"
                  for page in PAGES for path, anchor in links(page)
                  if not path.exists() or (anchor and anchor not in anchors(path))]
        self.assertEqual(broken, [])

    def test_the_index_lists_every_page(self):
        index = DOCS / "README.md"
        listed = {path for path, _ in links(index)} | {index}
        self.assertEqual(set(DOCS.rglob("*.md")) - listed, set())

    def test_every_picture_is_shown(self):
        shown = {path for page in PAGES for path, _ in links(page)}
        self.assertEqual(set((DOCS / "images").iterdir()) - shown, set())

    def test_the_source_files_that_pages_name_exist(self):
        # Capitals mark a placeholder, as in tests/LAYER/. Adding a model names files to be made.
        path = r"`((?:src|include|tests|scripts|shaders|assets|configs|cmake)/[a-z0-9_./*-]*)`"
        missing = [f"{page.name}: {name}" for page in PAGES if page.name != "adding-a-model.md"
                   for name in re.findall(path, prose(page)) if not any(ROOT.glob(name))]
        self.assertEqual(missing, [])


if __name__ == "__main__":
    unittest.main()
