"""The power phase, and what a display measures."""

from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    LIGHT_LUX,
    REVOLUTIONS_PER_MINUTE,
    EntityCategory,
    UnitOfElectricPotential,
    UnitOfFrequency,
    UnitOfRatio,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client import PowerState, Setting, Value
from .client.kinds import Choice, Reading, Row
from .coordinator import DisplayConfigEntry, DisplayCoordinator
from .entity import DisplayEntity, ValueEntity
from .entity_setup import async_add_setting_entities

PARALLEL_UPDATES = 0


def _measurement(
    *settings: Setting,
    device_class: SensorDeviceClass | None = None,
    unit: str | None = None,
    precision: int = 0,
    state_class: SensorStateClass = SensorStateClass.MEASUREMENT,
    category: EntityCategory | None = EntityCategory.DIAGNOSTIC,
) -> dict[Setting, SensorEntityDescription]:
    return {
        setting: SensorEntityDescription(
            key=setting.value,
            device_class=device_class,
            native_unit_of_measurement=unit,
            state_class=state_class,
            suggested_display_precision=precision,
            entity_category=category,
        )
        for setting in settings
    }


DESCRIPTIONS = (
    _measurement(
        Setting.TEMPERATURE,
        Setting.TEMPERATURE_2,
        Setting.TEMPERATURE_3,
        Setting.KEYPAD_TEMPERATURE,
        device_class=SensorDeviceClass.TEMPERATURE,
        unit=UnitOfTemperature.CELSIUS,
    )
    | _measurement(
        Setting.TEMPERATURE_ALERT_MARGIN,
        device_class=SensorDeviceClass.TEMPERATURE_DELTA,
        unit=UnitOfTemperature.CELSIUS,
    )
    # They only rise, until a new lamp or a reset takes them back to zero.
    | _measurement(
        Setting.LAMP_HOURS,
        Setting.LAMP_2_HOURS,
        Setting.OPERATING_HOURS,
        device_class=SensorDeviceClass.DURATION,
        unit=UnitOfTime.HOURS,
        state_class=SensorStateClass.TOTAL_INCREASING,
    )
    # This one is about the room, not about the display.
    | _measurement(
        Setting.CO2,
        device_class=SensorDeviceClass.CO2,
        unit=UnitOfRatio.PARTS_PER_MILLION,
        category=None,
    )
    | _measurement(
        Setting.FAN_1,
        Setting.FAN_2,
        Setting.FAN_3,
        Setting.FAN_4,
        Setting.FAN_5,
        unit=REVOLUTIONS_PER_MINUTE,
    )
    | _measurement(
        Setting.AMBIENT_LIGHT,
        Setting.BACKLIGHT_SENSOR,
        device_class=SensorDeviceClass.ILLUMINANCE,
        unit=LIGHT_LUX,
    )
    | _measurement(
        Setting.SUPPLY_5V,
        Setting.SUPPLY_12V,
        device_class=SensorDeviceClass.VOLTAGE,
        unit=UnitOfElectricPotential.VOLT,
        precision=1,
    )
    | _measurement(
        Setting.FRAME_RATE,
        device_class=SensorDeviceClass.FREQUENCY,
        unit=UnitOfFrequency.HERTZ,
        precision=1,
    )
    | _measurement(
        Setting.LINE_RATE,
        device_class=SensorDeviceClass.FREQUENCY,
        unit=UnitOfFrequency.KILOHERTZ,
        precision=1,
    )
    | _measurement(Setting.HORIZONTAL_RESOLUTION, Setting.VERTICAL_RESOLUTION, unit="px")
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the power state, and a sensor for each reading."""
    async_add_entities(map(PowerStateSensor, entry.runtime_data.coordinators))
    await async_add_setting_entities(entry, async_add_entities, fits, DisplaySensor)


def fits(setting: Setting, row: Row) -> bool:
    """Return whether a row is a sensor."""
    return isinstance(row, Reading) or (isinstance(row, Choice) and not row.writable)


class PowerStateSensor(DisplayEntity, SensorEntity):
    """Off, warming up, on or cooling down."""

    _attr_translation_key = "power_state"
    _attr_device_class = SensorDeviceClass.ENUM
    _attr_options = [state.value for state in PowerState]

    def __init__(self, coordinator: DisplayCoordinator) -> None:
        super().__init__(coordinator, "power_state")

    @property
    @override
    def _shown(self) -> object:
        return self.native_value

    @property
    @override
    def native_value(self) -> str | None:
        return power.value if (power := self.coordinator.data.power) else None


class DisplaySensor(ValueEntity, SensorEntity):
    """A reading."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Setting) -> None:
        is_choice = isinstance(coordinator.display.features.rows[setting], Choice)
        description = DESCRIPTIONS.get(setting) or SensorEntityDescription(
            key=setting.value,
            device_class=SensorDeviceClass.ENUM if is_choice else None,
            entity_category=EntityCategory.DIAGNOSTIC,
        )
        super().__init__(coordinator, description)

    @property
    @override
    def options(self) -> list[str] | None:
        is_choice = self.has_row and isinstance(self.row, Choice)
        return self.display.features.options(self.setting) if is_choice else None

    @property
    @override
    def native_value(self) -> Value | None:
        return self.last_value
