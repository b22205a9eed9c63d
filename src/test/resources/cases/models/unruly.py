"""Gives a = x1 and b = 1 - x1 + x2, rounded to so many digits, and misbehaves at random."""

import os
import random
import sys
import threading

seed, digits, rate, threaded = int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]), sys.argv[4] == "true"
if threaded:
    # A second thread keeps Skerry from seeing when the model waits for input.
    threading.Thread(target=threading.Event().wait, daemon=True).start()
chance = random.Random(f"{seed} {os.environ['SKERRY_SEED']}")


def say(text: str) -> None:
    os.write(1, text.encode())


def work() -> None:
    sum(range(chance.choice([0, 100_000])))


for line in sys.stdin:
    x, y = map(float, line.split())
    reply = f"{round(x, digits)} {round(1 - x + y, digits)}\n"
    kinds = ["extra", "doubled", "late", "cut", "words", "exit", "quit", "flood"]
    fault = chance.choice(kinds) if chance.random() < rate else ""
    if fault in ("extra", "words"):
        say("-1 -1\n" if fault == "extra" else "converged\n")
    if fault == "cut":
        say(reply[: chance.randrange(1, len(reply))])
    work()
    if fault in ("cut", "exit", "quit"):
        os._exit(0 if fault == "quit" else 1)
    while fault == "flood":
        say("-2 -2\n" * 100)
    say(reply)
    if fault in ("doubled", "late"):
        work()
        say(reply if fault == "doubled" else "-3 -3\n")
