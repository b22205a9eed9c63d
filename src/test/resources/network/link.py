"""A faulty network link between two TUN devices, since not every kernel has netem.

Arguments: the two devices' names. Each line on standard input sets the faults: the share of
packets that is lost from the first device, the same from the second, and the delay in seconds.
"""
import collections, fcntl, os, random, select, struct, sys, time

TUNSETIFF, IFF_TUN_WITHOUT_HEADER = 0x400454CA, 0x1001


def device(name):
    file = os.open("/dev/net/tun", os.O_RDWR)
    fcntl.ioctl(file, TUNSETIFF, struct.pack("16sH22x", name.encode(), IFF_TUN_WITHOUT_HEADER))
    return file


ends = [device(name) for name in sys.argv[1:]]
losses, delay, queue, chance = [0, 0], 0, collections.deque(), random.Random(1)
print("ready", flush=True)
while True:
    wait = max(0, queue[0][0] - time.monotonic()) if queue else None
    for file in select.select(ends + [0], [], [], wait)[0]:
        if file == 0:
            line = sys.stdin.readline()
            if not line:
                sys.exit()
            *losses, delay = map(float, line.split())
            print("ready", flush=True)
        else:
            side, packet = ends.index(file), os.read(file, 65536)
            if chance.random() >= losses[side]:
                queue.append((time.monotonic() + delay, ends[1 - side], packet))
    while queue and queue[0][0] <= time.monotonic():
        try:
            os.write(*queue.popleft()[1:])
        except OSError:
            pass  # The other device is not up yet.
