"""Just enough of an ESPHome device, without encryption, to offer a serial proxy."""

import asyncio
from contextlib import suppress

from aioesphomeapi import api_pb2 as api
from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO
from google.protobuf.internal.encoder import _VarintBytes as varint

from simulator import Port

NUMBERS = {kind: number for number, kind in MESSAGE_TYPE_TO_PROTO.items()}
# The second is the one with the display.
PORT_NAMES = ("Other", "Display")
INSTANCE = 1


class EsphomeNode(Port):
    """A simulated display on one of a node's serial ports, deaf at the wrong baud rate."""

    async def start(self):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1")
        self.port = self._server.sockets[0].getsockname()[1]
        self.url = f"esphome://127.0.0.1:{self.port}/?port_name=Display"
        self.subscriber = None
        self._baud_rate = None
        await super().start()

    def disconnect(self):
        self._server.abort_clients()

    def _open(self):
        pass

    def _shut(self):
        self._server.close()
        self.disconnect()

    def _send(self, data, client):
        if self.subscriber:
            _write(self.subscriber, api.SerialProxyDataReceived(instance=INSTANCE, data=data))

    async def _serve(self, reader, writer):
        with suppress(asyncio.IncompleteReadError, ConnectionError):
            while await reader.readexactly(1) == b"\x00":
                size, number = await _read_varint(reader), await _read_varint(reader)
                request = MESSAGE_TYPE_TO_PROTO[number].FromString(await reader.readexactly(size))
                if (response := self._answer(request, writer)) is not None:
                    _write(writer, response)
        if self.subscriber is writer:
            self.subscriber = None
        writer.close()

    def _answer(self, request, writer):
        match request:
            case api.HelloRequest():
                return api.HelloResponse(api_version_major=1, api_version_minor=16, name="node")
            case api.DeviceInfoRequest():
                proxies = [api.SerialProxyInfo(name=name) for name in PORT_NAMES]
                return api.DeviceInfoResponse(
                    name="node", mac_address="02:00:00:00:00:01", serial_proxies=proxies
                )
            case api.DeviceCapabilitiesRequest():
                proxies = [api.SerialProxyInfo(name=name) for name in PORT_NAMES]
                return api.DeviceCapabilitiesResponse(serial_proxies=proxies)
            case api.ListEntitiesRequest():
                return api.ListEntitiesDoneResponse()
            case api.PingRequest():
                return api.PingResponse()
            case api.DisconnectRequest():
                return api.DisconnectResponse()
            case api.SerialProxyRequest():
                return self._claim(request, writer)
            case api.SerialProxyConfigureRequest():
                self._baud_rate = request.baudrate if request.instance == INSTANCE else None
                return api.SerialProxyRequestResponse(
                    instance=request.instance, type=api.SERIAL_PROXY_REQUEST_TYPE_CONFIGURE
                )
            case api.SerialProxyWriteRequest() if request.instance == INSTANCE:
                heard = self._baud_rate == self.device.baud_rate
                (self._receive if heard else self.device.mishear)(request.data)
        return None

    def _claim(self, request, writer):
        response = api.SerialProxyRequestResponse(instance=request.instance, type=request.type)
        if request.instance != INSTANCE:
            return response
        if self.subscriber not in (None, writer):
            response.status = api.SERIAL_PROXY_STATUS_PORT_IN_USE
        else:
            subscribing = request.type == api.SERIAL_PROXY_REQUEST_TYPE_SUBSCRIBE
            self.subscriber = writer if subscribing else None
        return response


def _write(writer, message):
    body = message.SerializeToString()
    writer.write(b"\x00" + varint(len(body)) + varint(NUMBERS[type(message)]) + body)


async def _read_varint(reader):
    (byte,) = await reader.readexactly(1)
    return byte if byte < 0x80 else byte & 0x7F | await _read_varint(reader) << 7
