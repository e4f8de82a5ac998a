"""The vocabulary that all families share.

Every value here reaches users, as an entity key, a state or a name, so none may change.
"""

from enum import StrEnum, auto

Value = bool | int | float | str


class PowerState(StrEnum):
    """Where a display is between standby and ready."""

    OFF = auto()
    WARMING_UP = auto()
    ON = auto()
    COOLING_DOWN = auto()


ON_OR_WARMING = frozenset({PowerState.ON, PowerState.WARMING_UP})
OFF_OR_COOLING = frozenset({PowerState.OFF, PowerState.COOLING_DOWN})


class OffMode(StrEnum):
    """The two kinds of off that a panel has."""

    PICTURE = auto()
    STANDBY = auto()


class Source(StrEnum):
    """Inputs, as people say them."""

    HDMI = "HDMI"
    HDMI_1 = "HDMI 1"
    HDMI_2 = "HDMI 2"
    HDMI_3 = "HDMI 3"
    HDMI_4 = "HDMI 4"
    HDMI_5 = "HDMI 5"
    DISPLAYPORT = "DisplayPort"
    DVI = "DVI"
    DVI_A = "DVI-A"
    USB_C = "USB-C"
    HDBASET = "HDBaseT"
    HD_CONNECT = "HD Connect"
    SDI = "SDI"
    SDI_2 = "SDI 2"
    VGA = "VGA"
    VGA_2 = "VGA 2"
    VGA_3 = "VGA 3"
    COMPONENT = "Component"
    COMPONENT_2 = "Component 2"
    HD_COMPONENT = "HD Component"
    COMPOSITE = "Composite"
    COMPOSITE_2 = "Composite 2"
    S_VIDEO = "S-Video"
    S_VIDEO_2 = "S-Video 2"
    TV = "TV"
    NETWORK = "Network"
    WIRELESS = "Wireless"
    USB_DISPLAY = "USB Display"
    USB_READER = "USB Reader"
    MEDIA_PLAYER = "Media Player"
    SMART_SYSTEM = "Smart System"
    ANDROID = "Android"
    OPS = "OPS"
    SLOT_IN_PC = "Slot-in PC"
    CUSTOM_APP = "Custom App"
    BROWSER = "Browser"
    PDF_READER = "PDF Reader"
    X_SIGN = "X-Sign"
    EZWRITE = "EZWrite"


class Key(StrEnum):
    """Keys of the remote control."""

    MENU = auto()
    UP = auto()
    DOWN = auto()
    LEFT = auto()
    RIGHT = auto()
    OK = auto()
    BACK = auto()
    CLOSE_MENU = auto()
    HOME = auto()
    SOURCE = auto()
    SETTINGS = auto()
    X_SIGN = auto()
    VOLUME_UP = auto()
    VOLUME_DOWN = auto()
    MUTE = auto()
    BLANK = auto()
    FREEZE = auto()
    DIGITAL_ZOOM_IN = auto()
    DIGITAL_ZOOM_OUT = auto()
    LENS_UP = auto()
    LENS_DOWN = auto()
    LENS_LEFT = auto()
    LENS_RIGHT = auto()
    FOCUS_PLUS = auto()
    FOCUS_MINUS = auto()
    ZOOM_IN = auto()
    ZOOM_OUT = auto()


class Setting(StrEnum):
    """Anything that a display can be asked or told."""

    # Every day
    POWER = auto()
    SOURCE = auto()
    VOLUME = auto()
    MUTE = auto()
    PICTURE_MODE = auto()
    BRIGHTNESS = auto()
    CONTRAST = auto()
    BACKLIGHT = auto()
    SHARPNESS = auto()
    SATURATION = auto()
    ASPECT_RATIO = auto()
    COLOR_TEMPERATURE = auto()
    LAMP_MODE = auto()
    BLANK = auto()
    FREEZE = auto()
    TEMPERATURE = auto()
    LAMP_HOURS = auto()
    LAMP_2_HOURS = auto()
    OPERATING_HOURS = auto()
    CO2 = auto()
    SIGNAL = auto()

    # Identity
    MODEL = auto()
    BRAND = auto()
    FACTORY_MODEL = auto()
    BOARD = auto()
    SERIAL_NUMBER = auto()
    MAC = auto()
    CAPABILITIES = auto()
    FIRMWARE = auto()
    SCALER_FIRMWARE = auto()
    FORMATTER_FIRMWARE = auto()
    LAN_FIRMWARE = auto()
    MCU_FIRMWARE = auto()
    BALLAST_FIRMWARE = auto()

    # Picture
    TINT = auto()
    FLESH_TONE = auto()
    GAMMA = auto()
    RED_GAIN = auto()
    GREEN_GAIN = auto()
    BLUE_GAIN = auto()
    RED_OFFSET = auto()
    GREEN_OFFSET = auto()
    BLUE_OFFSET = auto()
    PRIMARY_HUE = auto()
    PRIMARY_SATURATION = auto()
    PRIMARY_GAIN = auto()
    BRILLIANT_COLOR = auto()
    DYNAMIC_CONTRAST = auto()
    NOISE_REDUCTION = auto()
    HDR_MODE = auto()
    HDR_BRIGHTNESS = auto()
    MONOCHROME = auto()
    COLOR_MATRIX = auto()
    THREE_D = auto()
    THREE_D_INVERT = auto()
    ADAPTIVE_BRIGHTNESS = auto()
    PIXEL_SHIFT = auto()
    VIDEO_SYSTEM = auto()
    FILM_MODE = auto()
    MOTION_ADAPTIVE_DEINTERLACING = auto()
    EDGE_DEINTERLACING = auto()

    # Geometry
    POSITION = auto()
    KEYSTONE = auto()
    VERTICAL_KEYSTONE = auto()
    HORIZONTAL_KEYSTONE = auto()
    CORNER_TOP_LEFT_X = auto()
    CORNER_TOP_LEFT_Y = auto()
    CORNER_TOP_RIGHT_X = auto()
    CORNER_TOP_RIGHT_Y = auto()
    CORNER_BOTTOM_LEFT_X = auto()
    CORNER_BOTTOM_LEFT_Y = auto()
    CORNER_BOTTOM_RIGHT_X = auto()
    CORNER_BOTTOM_RIGHT_Y = auto()
    OVERSCAN = auto()
    ZOOM = auto()
    ZOOM_X = auto()
    ZOOM_Y = auto()
    HORIZONTAL_SIZE = auto()
    VERTICAL_SIZE = auto()
    HORIZONTAL_PAN = auto()
    VERTICAL_PAN = auto()
    VGA_CLOCK = auto()
    VGA_PHASE = auto()
    VGA_X = auto()
    VGA_Y = auto()
    VGA_WIDE_MODE = auto()
    VGA_AUTO_ADJUST = auto()

    # Sound
    AUDIO_SOURCE = auto()
    MICROPHONE_VOLUME = auto()
    SOUND_MODE = auto()
    TREBLE = auto()
    BASS = auto()
    BALANCE = auto()
    SURROUND = auto()
    SPEAKER = auto()

    # Picture in picture
    PIP_MODE = auto()
    PIP_SOURCE = auto()
    PIP_SIZE = auto()
    PIP_POSITION = auto()
    PIP_X = auto()
    PIP_Y = auto()
    PIP_ACTIVE_PICTURE = auto()
    PIP_BRIGHTNESS = auto()
    PIP_CONTRAST = auto()
    PIP_TRANSPARENCY = auto()
    PIP_AUTO_OFF = auto()

    # Markers
    SCREEN_MARKER = auto()
    CENTER_MARKER = auto()
    ASPECT_MARKER = auto()
    ASPECT_MARKER_RATIO = auto()
    SAFE_AREA_MARKER = auto()
    SAFE_AREA = auto()
    MARKER_TRANSPARENCY = auto()

    # Video wall
    WALL_COLUMNS = auto()
    WALL_ROWS = auto()
    WALL_COLUMN = auto()
    WALL_ROW = auto()
    WALL_POSITION = auto()
    FRAME_COMPENSATION = auto()
    WALL_LED = auto()
    POWER_ON_DELAY = auto()

    # Light source
    CUSTOM_LIGHT_LEVEL = auto()
    ACTIVE_LAMPS = auto()
    LAMP_SAVER = auto()
    BACKLIGHT_DIMMING = auto()
    BACKLIGHT_FREQUENCY = auto()
    BACKLIGHT_INVERT = auto()

    # Standby and start-up
    DIRECT_POWER_ON = auto()
    SIGNAL_POWER_ON = auto()
    AUTO_POWER_OFF = auto()
    INSTANT_ON = auto()
    QUICK_COOLING = auto()
    STANDBY_NETWORK = auto()
    STANDBY_MICROPHONE = auto()
    STANDBY_MONITOR_OUT = auto()
    POWER_SAVE = auto()
    SWITCH_ON_STATE = auto()
    WAKE_ON_LAN = auto()

    # Menu and controls
    LANGUAGE = auto()
    MENU_OPEN = auto()
    MENU_POSITION = auto()
    MENU_ROTATION = auto()
    MENU_X = auto()
    MENU_Y = auto()
    MENU_TRANSPARENCY = auto()
    MENU_TIMEOUT = auto()
    INFO_BOX = auto()
    HOTKEY_1 = auto()
    HOTKEY_2 = auto()
    REMOTE_LOCK = auto()
    KEYPAD_LOCK = auto()
    CONTROLS_LOCK = auto()
    REMOTE_RECEIVER = auto()
    TOUCH = auto()
    INDICATOR_LED = auto()

    # Installation
    AUTO_SOURCE = auto()
    HIGH_ALTITUDE = auto()
    TRIGGER = auto()
    LOGIN_CODE = auto()
    BROADCASTING = auto()
    AMX_DISCOVERY = auto()
    BAUD_RATE = auto()
    DISPLAY_ID = auto()

    # Measurements
    TEMPERATURE_2 = auto()
    TEMPERATURE_3 = auto()
    KEYPAD_TEMPERATURE = auto()
    TEMPERATURE_ALERT_MARGIN = auto()
    FAN_1 = auto()
    FAN_2 = auto()
    FAN_3 = auto()
    FAN_4 = auto()
    FAN_5 = auto()
    AMBIENT_LIGHT = auto()
    BACKLIGHT_SENSOR = auto()
    SUPPLY_5V = auto()
    SUPPLY_12V = auto()
    SIGNAL_FORMAT = auto()
    VIDEO_STANDARD = auto()
    HORIZONTAL_RESOLUTION = auto()
    VERTICAL_RESOLUTION = auto()
    LINE_RATE = auto()
    FRAME_RATE = auto()

    # Things to do
    AUTO_ADJUST = auto()
    AUTO_CALIBRATE = auto()
    PIP_SWAP = auto()
    CENTER_LENS = auto()
    SET_CLOCK = auto()
    GET_CLOCK = auto()
    GET_TIMERS = auto()
    SET_TIMER = auto()
    CLEAR_TIMER = auto()
    SET_VIDEO_WALL = auto()
    LOAD_LENS_MEMORY = auto()
    SAVE_LENS_MEMORY = auto()
    GET_NETWORK_SETTINGS = auto()
    GET_ERROR_REPORT = auto()
    GET_GAMMA_CURVE = auto()
    SET_GAMMA_CURVE = auto()
    GET_COLOR_MATRIX = auto()
    SET_COLOR_MATRIX = auto()
    SET_SOURCE_SEEK = auto()
    SHOW_TEXT = auto()
    SET_TEXT_LAYOUT = auto()
    SHOW_MARK = auto()
    CLEAR_MARK = auto()

    # Things that cannot be undone
    FACTORY_RESET = auto()
    PICTURE_RESET = auto()
    ALL_PICTURES_RESET = auto()
    SOUND_RESET = auto()
    LAMP_HOURS_RESET = auto()
    LAMP_2_HOURS_RESET = auto()
    OPERATING_HOURS_RESET = auto()
    SAVE_CALIBRATION = auto()
    REBOOT = auto()
    SET_DISPLAY_ID = auto()
    SET_BAUD_RATE = auto()


_ALL = tuple(Setting)

# What people use daily, as opposed to what an installer sets once.
EVERYDAY = frozenset(_ALL[: _ALL.index(Setting.MODEL)])

# Read in every round, because the remote control changes them.
ESSENTIAL = (Setting.POWER, Setting.SOURCE, Setting.VOLUME, Setting.MUTE)

# Read once in a run and stored: they identify the display or decide what its other rows mean.
FACTS = (
    Setting.MODEL,
    Setting.BOARD,
    Setting.SERIAL_NUMBER,
    Setting.MAC,
    Setting.FIRMWARE,
    Setting.CAPABILITIES,
    Setting.WAKE_ON_LAN,
    Setting.BACKLIGHT_DIMMING,
    Setting.BACKLIGHT_FREQUENCY,
)

# Never worth a second read.
CONSTANT = frozenset(_ALL[_ALL.index(Setting.MODEL) : _ALL.index(Setting.TINT)])

# Gone after a start, whatever they were before it.
TRANSIENT = (Setting.BLANK, Setting.FREEZE)

_WHITE_BALANCE = _ALL[_ALL.index(Setting.RED_GAIN) : _ALL.index(Setting.PRIMARY_HUE)]
_PER_PICTURE_MODE = (
    Setting.BRIGHTNESS,
    Setting.CONTRAST,
    Setting.BACKLIGHT,
    Setting.SHARPNESS,
    Setting.SATURATION,
    Setting.COLOR_TEMPERATURE,
    Setting.LAMP_MODE,
    Setting.TINT,
    Setting.GAMMA,
    Setting.BRILLIANT_COLOR,
    *_WHITE_BALANCE,
)

# A change to a key may change the settings listed with it, so it is also written before them.
DEPENDENTS: dict[Setting, tuple[Setting, ...]] = {
    Setting.SOURCE: (
        Setting.PICTURE_MODE,
        *_PER_PICTURE_MODE,
        Setting.ASPECT_RATIO,
        Setting.SIGNAL,
        Setting.HORIZONTAL_RESOLUTION,
        Setting.VERTICAL_RESOLUTION,
        Setting.LINE_RATE,
        Setting.FRAME_RATE,
    ),
    Setting.PICTURE_MODE: _PER_PICTURE_MODE,
    Setting.COLOR_TEMPERATURE: _WHITE_BALANCE,
    Setting.BACKLIGHT_DIMMING: (Setting.BACKLIGHT,),
    Setting.BACKLIGHT_FREQUENCY: (Setting.BACKLIGHT,),
}


def squeeze(name: str) -> str:
    """Reduce a name to what matters, so that `hdmi2` and ` HDMI 2` compare equal."""
    return "".join(char for char in name.casefold() if char.isalnum() or char == "+") or name
