"""A client of a real network file system: sshfs, joined straight to OpenSSH's SFTP server. Each
mount has caches and locks of its own, as a machine has, and no lock reaches another mount."""

import contextlib
import os
import shutil
import socket
import subprocess
import time

SERVER = "/usr/lib/openssh/sftp-server"


def can_mount():
    return bool(os.geteuid() == 0 and shutil.which("sshfs") and os.path.exists(SERVER)
                and os.access("/dev/fuse", os.W_OK))


@contextlib.contextmanager
def mounted(source, place, enter=()):
    """`enter` is the command that leads into the mount namespace of the client."""
    near, far = socket.socketpair()
    with near, far:
        server = subprocess.Popen([SERVER], stdin=far, stdout=far)
        client = subprocess.Popen([*enter, "sshfs", "-f", "-o", "passive", f":{source}", place],
                                  stdin=near, stdout=near)
    with server, client:
        try:
            while subprocess.run([*enter, "mountpoint", "-q", place], check=False).returncode:
                assert client.poll() is None, "sshfs did not mount"
                time.sleep(0.02)
            yield place
        finally:
            subprocess.run([*enter, "umount", "--lazy", place], check=False)
            client.kill()
            server.kill()
