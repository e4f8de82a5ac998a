"""Ask Linux whether anything is still on its way to a loopback TCP socket.

The kernel usually delivers within the sender's system call, but it may leave the work to another
thread, and it holds small writes back for an acknowledgement. The state of the connection's far
end, which sock_diag(7) gives, tells either way.
"""

import os
import selectors
import socket
import stat
import struct

ESTABLISHED, SYN_SENT, FIN_WAIT1, FIN_WAIT2, CLOSE_WAIT = 1, 2, 4, 5, 8
# For each state in which more can arrive, the far end's state once nothing is under way.
FAR_STATE_AT_REST = {ESTABLISHED: ESTABLISHED, FIN_WAIT1: CLOSE_WAIT, FIN_WAIT2: CLOSE_WAIT}

NETLINK_SOCK_DIAG = 4
SOCK_DIAG_BY_FAMILY = 20
NLM_F_REQUEST = 1
ANY = 0xFFFFFFFF
HEADER = struct.Struct("=IHH8x")  # nlmsghdr: length, type, flags
QUERY = struct.Struct("=BB2xI")  # inet_diag_req_v2: family, protocol, states
ENDPOINTS = struct.Struct("!HH16s16s4xII")  # inet_diag_sockid: ports, addresses, cookie
ANSWER = struct.Struct("=xB58xI")  # inet_diag_msg: state, bytes not yet acknowledged


class Loopback:
    """The kernel's view of the TCP connections within this machine."""

    def __init__(self) -> None:
        self._netlink = socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, NETLINK_SOCK_DIAG)

    def close(self) -> None:
        """Release the socket that asks."""
        self._netlink.close()

    def is_due(self, descriptor: int, events: int) -> bool:
        """Tell whether a connect, bytes or a close have yet to reach this descriptor."""
        try:
            if not stat.S_ISSOCK(os.fstat(descriptor).st_mode):
                return False
        except OSError:  # closed, but still registered
            return False
        near = socket.socket(fileno=descriptor)
        try:
            return near.proto == socket.IPPROTO_TCP and self._is_due(near, events)
        finally:
            near.detach()

    def _is_due(self, near: socket.socket, events: int) -> bool:
        state, _, retransmits = near.getsockopt(socket.IPPROTO_TCP, socket.TCP_INFO, 3)
        if state == SYN_SENT:
            # A repeated SYN was dropped, not delayed: the test wants this connect to time out.
            return not retransmits
        if state not in FAR_STATE_AT_REST or not events & selectors.EVENT_READ:
            return False
        # Acknowledge now what the kernel would in 40 ms, so the far end counts it as delivered.
        near.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
        return self._far_end(near) != (FAR_STATE_AT_REST[state], 0)

    def _far_end(self, near: socket.socket) -> tuple[int, int] | None:
        """Return the far end's state and its unacknowledged bytes, or None if it is gone."""
        try:
            far_host, far_port, *_ = near.getpeername()
        except OSError:  # reset this very moment
            return None
        near_host, near_port, *_ = near.getsockname()
        hosts = (socket.inet_pton(near.family, host) for host in (far_host, near_host))
        query = QUERY.pack(near.family, socket.IPPROTO_TCP, ANY)
        query += ENDPOINTS.pack(far_port, near_port, *hosts, ANY, ANY)
        header = HEADER.pack(HEADER.size + len(query), SOCK_DIAG_BY_FAMILY, NLM_F_REQUEST)
        self._netlink.send(header + query)
        answer = self._netlink.recv(4096)
        _, kind, _ = HEADER.unpack_from(answer)
        return ANSWER.unpack_from(answer, HEADER.size) if kind == SOCK_DIAG_BY_FAMILY else None
