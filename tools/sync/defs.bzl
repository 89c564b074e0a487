"""The test that fails when a workspace's BUILD files differ from what `sync` writes."""

load("//tools/sync/private:rules.bzl", "sync_check_test")

# buildifier: disable=unused-variable
def sync_test(name, tags = [], module_file = "MODULE.bazel", scripts = [], skip_scripts = [], as_written = [], diagrams = False, manual = [], not_covered = [], secrets = [], ci_details = {}, **kwargs):
    """Fails, with a diff, when `bazel run @rules_tsmono//:sync` would change a file.

    ```starlark
    load("@rules_tsmono//tools/sync:defs.bzl", "sync_test")

    sync_test(
        name = "sync_test",
        as_written = ["lint"],
        scripts = ["//#knip"],
        skip_scripts = ["apps/web#test:visual"],
    )
    ```

    `sync` writes this call into the root BUILD file. The test reads the source tree itself, since no
    input could name a package that has no BUILD file yet. So it always runs, on the local machine.

    `sync` reads its settings from the text of this call, so write them as plain values. `NAME` is that
    script in every package, `FOLDER#NAME` is the script of one package, and `//#NAME` is the root's.
    `sync` also records here what your workflows run, so that deleting a workflow changes no target.

    Args:
        name: The name of the test.
        tags: More tags for it.
        module_file: The workspace's MODULE.bazel. Only a symbolic macro must pass it, as a label.
        scripts: The scripts that `//...` runs. `sync` adds those that a workflow runs, and removes only those that no longer exist.
        skip_scripts: Scripts that get no target.
        as_written: Scripts that get no fast path.
        diagrams: Whether diagram files and Markdown fences get targets.
        manual: Scripts whose targets are tagged `manual`. `sync` adds those that no workflow runs.
        not_covered: The steps of your workflows that no target covers. `sync` maintains this list.
        secrets: Variables that contain secrets. Targets that inherit one are never cached. `sync` adds those that a workflow fills from `secrets`.
        ci_details: How the workflows ran a script or a tool, such as with which variables. `sync` maintains it.
        **kwargs: The attributes of every test, such as `size`.
    """
    sync_check_test(name = name, module_file = module_file, tags = tags + ["external", "local"], **({"size": "small"} | kwargs))
