"""Shares the repositories of our own tools among the output bases of one machine. Bazel 7 does not."""

def fill_or_restore(rctx, key, fill):
    """Fills a repository, or copies what an earlier fetch with the same key put there.

    Args:
        rctx: The repository context.
        key: A list of the texts that decide what `fill` writes.
        fill: A function without arguments. What it writes must hold no absolute path.
    """
    script = ["/bin/sh", rctx.path(Label(":cache.sh"))]
    rctx.file("cache-key", json.encode([rctx.os.name, rctx.os.arch] + key), executable = False)
    if rctx.execute(script + ["restore"]).return_code != 0:
        fill()

        # A cache that cannot be written only costs time.
        rctx.execute(script + ["save"])
