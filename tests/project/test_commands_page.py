"""The command reference follows the tables."""

from custom_components.display_rs232.client import COMMAND_SETS, Key, Setting
from script import commands


def test_page_is_current():
    assert commands.PAGE.read_text(encoding="utf-8") == commands.render(), (
        "run: python -m script.commands"
    )


def test_every_word_of_the_vocabulary_is_used():
    assert {setting for known in COMMAND_SETS.values() for setting in known.rows} == set(Setting)
    assert {key for known in COMMAND_SETS.values() for key in known.keys} == set(Key)
