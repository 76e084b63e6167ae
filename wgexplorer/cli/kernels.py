"""How the app ends its kernels."""

from jupyter_server.services.kernels.kernelmanager import ServerKernelManager


class DisposableKernel(ServerKernelManager):
    """A kernel that holds nothing to save, and so is killed rather than asked to exit.

    When ipykernel 7.4 exits, its main thread closes sockets on which its control thread may still be sending. Then
    ZeroMQ aborts with "Assertion failed: pfd.revents & POLLIN". See https://github.com/ipython/ipykernel/pull/1518,
    which describes that race and catches only the Python exception that it can also give.
    """

    async def shutdown_kernel(self, now: bool = False, restart: bool = False) -> None:  # type: ignore[override]
        await super().shutdown_kernel(now=True, restart=restart)
