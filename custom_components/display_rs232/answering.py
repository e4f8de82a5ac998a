"""Answering a spoken command in time, though the display may hold it for a whole warm-up."""

import asyncio
from collections.abc import Coroutine
from contextvars import ContextVar
from typing import Any, override

from .client import PowerState
from .const import DOMAIN, LOGGER
from .entity import DisplayEntity

# Seconds that a speaker waits for the outcome, by power state. In standby they outlast the wait
# for a power command, and without a known state an attempt to reconnect, so that both are heard.
PATIENCE = {
    PowerState.WARMING_UP: 0,
    PowerState.ON: 3,
    PowerState.COOLING_DOWN: 3,
    PowerState.OFF: 3,
    None: 15,
}

_in_action: ContextVar[bool] = ContextVar(f"{DOMAIN}_in_action", default=False)


class AnsweringEntity(DisplayEntity):
    """An entity whose actions wait for their outcome, and whose other callers wait only briefly."""

    @override
    async def async_request_call[T](self, coro: Coroutine[Any, Any, T]) -> T:
        with _in_action.set(True):
            return await super().async_request_call(coro)

    async def async_start(self, command: Coroutine[Any, Any, None]) -> bool:
        """Give the display a command for someone who waits for an answer.

        Returns whether it is done. If not, it goes on, and a failure is logged.
        """
        task = self.coordinator.config_entry.async_create_background_task(
            self.hass, self._async_finish(command), f"{self.entity_id} command"
        )
        try:
            await asyncio.wait([task], timeout=PATIENCE[self.coordinator.data.power])
        finally:
            if not (is_done := task.done()):
                task.add_done_callback(_log_late_failure)
        if is_done:
            task.result()
        return is_done

    async def _async_call(self, command: Coroutine[Any, Any, None]) -> None:
        # Assist changes the volume by a step without an action, and would wait out a warm-up.
        await (self._async_finish if _in_action.get() else self.async_start)(command)

    async def _async_finish(self, command: Coroutine[Any, Any, None]) -> None:
        with self.coordinator.translate_errors():
            await command


def _log_late_failure(task: asyncio.Task[None]) -> None:
    if not task.cancelled() and (error := task.exception()):
        LOGGER.warning("A command failed after it had been answered: %s", error)
