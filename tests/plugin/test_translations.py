"""The dock in French, Spanish and Portuguese."""

import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from plugin.harness import desktop, make_profile
from support import ROOT

LANGUAGES = ["fr", "es", "pt"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_text_is_translated_with_its_blanks_and_its_label(language, tmp_path):
    source = shutil.copy(ROOT / f"ui/i18n/surgeline_{language}.ts", tmp_path)
    subprocess.run([ROOT / "scripts/translations", source], check=True)
    messages = [each for each in ElementTree.parse(source).iter("message") if each.findtext("source")]
    assert len(messages) > 600
    for message in messages:
        english, own = message.findtext("source"), message.findtext("translation")
        assert own and message.find("translation").get("type") is None, english
        assert sorted(re.findall(r"%L?\d", own)) == sorted(re.findall(r"%L?\d", english)), english
        assert ": " not in english or ": " in own, english  # an option's label ends at its colon


@pytest.mark.parametrize("locale", ["es", "pt_BR"])
def test_the_pages_fit(locale, tmp_path):
    make_profile(tmp_path, settings=f"[locale]\noverrideFlag=true\nuserLocale={locale}\n")
    failures = "".join(desktop(tmp_path, ["every_page_fits_a_small_screen"]).values())
    assert not failures, failures


def test_french_the_dark_theme_and_the_keyboard(tmp_path):
    make_profile(tmp_path, settings="[UI]\nUITheme=Night Mapping\n[locale]\noverrideFlag=true\nuserLocale=fr\n")
    failures = "".join(desktop(tmp_path, ["dark_and_translated", "every_page_fits_a_small_screen"]).values())
    assert not failures, failures
