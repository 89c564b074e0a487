"""Lets the output bases of one machine reuse the repositories of our own tools."""

def reproducible(rctx):
    """What a repository rule returns if its files depend on its recorded inputs alone, and have no absolute path."""
    return rctx.repo_metadata(reproducible = True) if hasattr(rctx, "repo_metadata") else None

def fill_or_restore(rctx, key, fill):
    """Fills a repository, or copies what an earlier fetch with the same key put there.

    Args:
        rctx: The repository context.
        key: A list of the texts that decide what `fill` writes.
        fill: A function without arguments. What it writes must contain no absolute path.
    """

    # From version 9 on, Bazel does this by default for the repositories that call `reproducible`.
    if native.bazel_version.partition(".")[0] not in ("7", "8"):
        fill()
        return
    script = ["/bin/sh", rctx.path(Label(":cache.sh"))]
    rctx.file("cache-key", json.encode([rctx.os.name, rctx.os.arch] + key), executable = False)
    if rctx.execute(script + ["restore"]).return_code != 0:
        fill()

        # A cache that cannot be written only costs time.
        rctx.execute(script + ["save"])
