"""The source reads and sets no setting by a string literal, so a misspelling cannot compile."""

import re
import tomllib
import unittest

from program import ROOT, ProgramTest


def literal_settings(code, settings):
    """The places in C++ code that name a setting by a literal, outside its declaration."""
    sections = "|".join(name for name, value in settings.items() if isinstance(value, dict))
    top_level = "|".join(name for name, value in settings.items() if not isinstance(value, dict))
    code = re.sub(r"^\s*(//|#include).*|_key\s*=\s*\"[\w.]+\"", "", code, flags=re.MULTILINE)
    # A row begins with its key, and a SwitchedKeys with a prefix that tests/sim checks.
    code = re.sub(r"\(\{(\.key = )?\"[\w.]+\",|\{\"[\w.]+\",\s*[\w:]+_key\}", "", code)
    patterns = (
        r"(?:settings|section|view|base)\w*(?:\(\))?(?:\.|->)"
        r"(?:set|get|number|real|integer|flag|text|rows|parameter|is_default)\(\s*\"[^\"]*\"",
        r"section\([^()]*\)\.(?:get|number|real|integer|flag|text|rows)\(\s*\"[^\"]*\"",
        rf"(?:\.|->)(?:set|get)\(\s*\"(?:{top_level})\"",
        r"SetParameter\{\s*\"[^\"]*\"",
        rf"\"(?:{sections})\.[a-z_]{{2,}}\"")  # not the column wind.x
    return re.findall("|".join(patterns), code)


class TypedSettingsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.settings = tomllib.loads(self.murmuration("params").stdout)

    def test_each_kind_of_literal_is_found(self):
        for code in ('settings_.integer("brids")', 'section.real(\n"mass")', 'next.set("seed", 1)',
                     'all.section(name).flag("automatic")', 'apply(SetParameter{"noise", 1.0})',
                     '{{"falcon.cuont", 1}}'):
            self.assertEqual(len(literal_settings(code, self.settings)), 1, code)

    def test_the_source_has_none(self):
        for path in sorted((ROOT / "src").rglob("*.[ch]pp")):
            with self.subTest(str(path.relative_to(ROOT))):
                self.assertEqual(literal_settings(path.read_text("utf-8"), self.settings), [])


if __name__ == "__main__":
    unittest.main()
