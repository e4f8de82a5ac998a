"""Which display a sentence is for, and the sentences that are for something else."""

from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from simulator import Chain, Panel, Projector
from tests.integration.voice.home import speech


async def is_blanked(home, added, name, **options):
    """Return whether "blank the <name>" reaches a projector, and undo it."""
    await home.hear(f"blank the {name}", **options)
    blanked = added.device.state["blank"] == "on"
    await added.call("turn_off", "blank")
    return blanked


async def test_names_and_aliases_are_followed(home, projector):
    assert not await is_blanked(home, projector, "beamer")
    home.update_entity(projector.entity_id(), aliases=[er.COMPUTED_NAME, "Beamer"])
    assert await is_blanked(home, projector, "beamer")

    home.update_device(projector, name_by_user="Big picture")
    assert await is_blanked(home, projector, "big picture")
    assert not await is_blanked(home, projector, "BenQ W1070")

    home.update_entity(projector.entity_id(), new_entity_id="media_player.renamed")
    assert await is_blanked(home, projector, "big picture")


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("Cinéma (2|3) {x} <y> [z] \\ @;", "cinéma two 3 x y z"),
        ("R&D / Lab #1", "R&D / Lab #1"),
        ("R&D / Lab #1", "r and d lab one"),
        ("Mr. Ng\N{RIGHT SINGLE QUOTATION MARK}s, big!", "Mr. Ng's big"),
        ("客厅投影仪", "客厅投影仪"),
        ("🎬", "projector"),
    ],
)
async def test_any_name_will_do(home, projector, name, said):
    home.update_device(projector, name_by_user=name)
    assert await is_blanked(home, projector, said)


async def test_areas_are_followed(home, hass, projector):
    assert not await is_blanked(home, projector, "den projector")
    home.update_device(projector, area_id=home.area("Den"))
    assert await is_blanked(home, projector, "den projector")
    assert await is_blanked(home, projector, "BenQ W1070 in the den")

    ar.async_get(hass).async_update(home.area("Den"), aliases={"Snug"})
    assert await is_blanked(home, projector, "projector in the snug")
    home.add_other("media_player", "Snug projector")
    assert not await is_blanked(home, projector, "snug projector")


async def test_two_projectors_are_told_apart_by_area(home, rig, projector):
    second = await rig.add(Projector("W1070", unit=2))
    assert not await is_blanked(home, projector, "projector")
    assert second.device.state["blank"] == "off"

    home.update_device(projector, area_id=home.area("Den"))
    home.update_device(second, area_id=home.area("Office"))
    satellite = home.add_other("assist_satellite", "Speaker", area="Office")
    assert await is_blanked(home, second, "office projector")
    assert await is_blanked(home, second, "projector", satellite_id=satellite)
    assert not await is_blanked(home, second, "projector")
    assert projector.device.state["blank"] == "off"


async def test_a_panel_of_a_chain(home, rig):
    first = await rig.add(
        Chain([Panel("signage", display_id=n) for n in (1, 2)]), display_ids="1-2"
    )
    await home.say("blank the BenQ panel two")
    assert (first.device.lit, first.panel(2).device.lit) == (True, False)


async def test_the_media_players_exposure_counts(home, projector):
    home.expose(projector.entity_id("blank"), False)
    assert await is_blanked(home, projector, "projector")

    home.expose(projector.entity_id("blank"), True)
    home.expose(projector.entity_id(), False)
    for name in ("projector", "BenQ W1070"):
        assert not await is_blanked(home, projector, name)
    await home.fail("turn off the projector")

    home.expose(projector.entity_id(), True)
    assert await is_blanked(home, projector, "projector")


@pytest.mark.parametrize("exposed", [True, False])
@pytest.mark.parametrize(
    ("name", "attributes"),
    [("Projector", {}), ("Epson projector", {}), ("Epson", {"device_class": "projector"})],
)
async def test_somebody_elses_projector(home, hass, projector, name, attributes, exposed):
    other = home.add_other("media_player", name, **attributes)
    home.expose(other, exposed)
    assert not await is_blanked(home, projector, "projector")
    assert await is_blanked(home, projector, "BenQ W1070")

    hass.states.async_remove(other)
    assert await is_blanked(home, projector, "projector")


async def test_a_name_that_is_shared_means_neither(home, projector):
    other = home.add_other("media_player", "BenQ W1070")
    assert not await is_blanked(home, projector, "BenQ W1070")
    home.expose(other, False)
    assert await is_blanked(home, projector, "BenQ W1070")


async def test_a_plug_that_is_named_projector_keeps_its_sentence(home, hass, projector):
    plug = home.add_other("switch", "Projector")
    calls = async_mock_service(hass, "switch", "turn_off")
    await home.say("turn off the projector")
    assert [call.data["entity_id"] for call in calls] == [[plug]]
    assert not projector.device.writes


async def test_other_sentences_are_answered_as_without_us(home, hass, rig):
    for domain in ("light", "media_player"):
        assert await async_setup_component(hass, domain, {})
    home.add_other("light", "Kitchen light")
    home.add_other("media_player", "TV", device_class="tv", supported_features=2048)
    async_mock_service(hass, "light", "turn_on")
    sentences = [
        "set the kitchen light to red",
        "turn on the kitchen light",
        "switch the TV to HDMI 2",
        "set the TV to cinema mode",
        "set the thermostat to eco mode",
        "blank the TV",
        "turn on the toaster",
        "set the toaster volume to 20",
    ]
    before = [speech(await home.hear(sentence)) for sentence in sentences]
    displays = [await rig.add(Projector("W1070")), await rig.add(Panel("signage"))]
    assert [speech(await home.hear(sentence)) for sentence in sentences] == before
    assert not any(display.device.writes for display in displays)


async def test_volume_is_not_taken_for_a_source(home, projector):
    home.update_device(projector, name_by_user="Projector")
    response = await home.hear("set the projector volume to 20")
    assert response.intent.intent_type == "HassSetVolume"
    await home.hass.async_block_till_done()
    assert projector.device.state["volume"] == 4


async def test_sentences_go_with_the_display(home, hass, projector):
    await hass.config_entries.async_unload(projector.entry.entry_id)
    assert (await home.hear("blank the projector")).intent is None
    await projector.reload()
    assert await is_blanked(home, projector, "projector")
