"""Every token that a projector's guide or an owner's log shows, with its name."""

from ..settings import Source


def _same(tokens: str) -> dict[str, str]:
    return {token: token for token in tokens.split()}


SOURCES: dict[str, str] = {
    "hdmi": Source.HDMI_1,
    "hdmi2": Source.HDMI_2,
    "hdmi3": Source.HDMI_3,
    "hdmi4": Source.HDMI_4,
    "dp": Source.DISPLAYPORT,
    "dvid": Source.DVI,
    "dvia": Source.DVI_A,
    "hdbaset": Source.HDBASET,
    "hdconnect": Source.HD_CONNECT,
    "sdi": Source.SDI,
    "rgb": Source.VGA,
    "rgb2": Source.VGA_2,
    "rgb3": Source.VGA_3,
    "ypbr": Source.COMPONENT,
    "ypbr2": Source.COMPONENT_2,
    "vid": Source.COMPOSITE,
    "svid": Source.S_VIDEO,
    "network": Source.NETWORK,
    "wireless": Source.WIRELESS,
    "usbdisplay": Source.USB_DISPLAY,
    "usbreader": Source.USB_READER,
    "smartsystem": Source.SMART_SYSTEM,
}

AUDIO_SOURCES = {
    "off": "off",
    "hdmi": "hdmi_1",
    "hdmi2": "hdmi_2",
    "hdmi3": "hdmi_3",
    "rgb": "vga",
    "rgb2": "vga_2",
    "vid": "composite",
    "ypbr": "component",
}

PICTURE_MODES = {
    **_same("dynamic srgb bright game vivid football dicom thx silence infographic sport"),
    **_same("hdr hlg hdr10 filmmaker user video golf"),
    "preset": "presentation",
    "livingroom": "living_room",
    "cine": "cinema",
    "std": "standard",
    "user1": "user_1",
    "user2": "user_2",
    "user3": "user_3",
    "isfday": "isf_day",
    "isfnight": "isf_night",
    "threed": "3d",
    "hibr": "high_brightness",
    "footballbt": "football_bright",
    "dci-p3": "dci_p3",
    "brightcine": "bright_cinema",
    "hdr+": "hdr10_plus",
    "filmmakerhdr": "filmmaker_hdr",
    "aicine": "ai_cinema",
    "hdraicine": "ai_cinema_hdr",
    "d.cinema": "digital_cinema",
    "videoconference": "video_conference",
    "dicom-sim": "dicom_simulation",
}

COLOR_TEMPERATURES = _same("warmer warm normal cool cooler native")

ASPECT_RATIOS = {
    **_same("auto real wide"),
    "4:3": "4_3",
    "5:4": "5_4",
    "16:6": "16_6",
    "16:9": "16_9",
    "16:10": "16_10",
    "21:9": "21_9",
    "1.88:1": "1_88_1",
    "2.35:1": "2_35_1",
    "2.4:1": "2_4_1",
    # Some models spell the last two without the ratio.
    "2.35": "2_35",
    "2.4": "2_4",
    "lbox": "letterbox",
    "anam": "anamorphic",
    "anam2.35": "anamorphic_2_35",
    "anam16:9": "anamorphic_16_9",
}

LAMP_MODES = {
    **_same("eco dimming custom"),
    "lnor": "normal",
    "seco": "smart_eco",
    "seco2": "lamp_care",
    "seco3": "lumen_care",
    "dualbr": "dual_brightest",
    "dualre": "dual_reliable",
    "single": "single",
    "singleeco": "single_eco",
}

POSITIONS = {
    "ft": "front_table",
    "re": "rear_table",
    "fc": "front_ceiling",
    "rc": "rear_ceiling",
    "uf": "front_up",
    "df": "front_down",
}

THREE_D = {
    **_same("off on auto nvidia"),
    "tb": "top_bottom",
    "fs": "frame_sequential",
    "fp": "frame_packing",
    "sbs": "side_by_side",
    "2d3d": "2d_to_3d",
    # These two set the eye swap, but a projector may report them as its format.
    "da": "not_inverted",
    "iv": "inverted",
}

REMOTE_RECEIVERS = {
    **_same("on off"),
    "fr": "front_and_rear",
    "f": "front",
    "r": "rear",
    "t": "top",
    "tf": "top_and_front",
    "tr": "top_and_rear",
}

STANDBY_MODES = _same("on off standard eco network")

# `num1l` is how the guide spells it, and no log shows otherwise.
ACTIVE_LAMPS = {"dual": "both", "num1l": "lamp_1", "num2": "lamp_2", "single": "least_used"}

MENU_POSITIONS = {
    "center": "center",
    "tl": "top_left",
    "tr": "top_right",
    "bl": "bottom_left",
    "br": "bottom_right",
}

HDR_MODES = _same("auto sdr hdr hlg")

GAMMAS = {"benq": "benq"} | {
    str(gamma): str(gamma).replace(".", "_")
    for gamma in (1.6, 1.8, 2.0, 2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.8)
}
