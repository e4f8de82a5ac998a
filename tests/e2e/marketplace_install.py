"""Have the Marketplace install a release: marketplace_install.py CONFIG_DIR CHECKOUT ZIP.

Runs on the newest Home Assistant's interpreter. All of it is Home Assistant's own code, except
that the downloads from GitHub are answered from the checkout and the zip.
"""

import asyncio
import json
from pathlib import Path
import sys

from homeassistant import bootstrap, runner
from homeassistant.components.marketplace.repositories.integration import IntegrationRepository
from homeassistant.components.marketplace.utils.validate import (
    INTEGRATION_MANIFEST_VALUES,
    REPOSITORY_MANIFEST_VALUES,
)

DOMAIN = "display_rs232"
REPOSITORY = f"OWNER/{DOMAIN}"
MANIFEST = f"custom_components/{DOMAIN}/manifest.json"


async def install(config_dir, version, downloads):
    async def download(remote_file, **_):
        return downloads.get(remote_file.path)

    hass = await bootstrap.async_setup_hass(runner.RuntimeConfig(config_dir, skip_pip=True))
    try:
        await hass.async_start()
        await hass.async_block_till_done()
        (entry,) = hass.config_entries.async_loaded_entries("marketplace")
        marketplace = entry.runtime_data
        marketplace.async_download_file = download

        repository = IntegrationRepository(marketplace, REPOSITORY)
        repository.data.update_data({"id": "1", "domain": DOMAIN, "last_version": version})
        marketplace.repositories.register(repository, default=True)
        await repository.async_install_repository()

        assert repository.data.installed_version == version
        assert not repository.pending_restart, "The loader did not find a config flow"
    finally:
        await hass.async_stop()


def main(config_dir, checkout, archive):
    hacs, manifest = ((checkout / name).read_bytes() for name in ("hacs.json", MANIFEST))
    # An install would only log these faults, and then ignore the key.
    for key, value in json.loads(hacs).items():
        REPOSITORY_MANIFEST_VALUES[key](value)
    for key, validate in INTEGRATION_MANIFEST_VALUES.items():
        validate(json.loads(manifest)[key])

    version = f"v{json.loads(manifest)['version']}"
    downloads = {
        f"{REPOSITORY}/{version}/hacs.json": hacs,
        f"{REPOSITORY}/{version}/{MANIFEST}": manifest,
        f"{REPOSITORY}/releases/download/{version}/{archive.name}": archive.read_bytes(),
    }
    asyncio.run(install(str(config_dir), version, downloads), loop_factory=runner.create_event_loop)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
