"""Turns what an aspect saw of the build graph into PlantUML. The functions are pure, so that unit tests cover them.

A record is a struct of a target's `repository`, `package` and `name`, the `macro` call that declared
it, and the ids of the targets that it `uses`.
"""

visibility("//tools/diagrams/...")

# PlantUML's Creole or its preprocessor would take these for markup.
_ESCAPES = {'"': "22", "$": "24", "%": "25", "'": "27", "*": "2A", "<": "3C", ">": "3E", "[": "5B", "~": "7E"}
_DOUBLED = {"-": "2D", "/": "2F", "_": "5F"}

_NPM = "npm"

def target_id(target):
    """Names a record as in `//app:cli` or `@lib//util:util`."""
    return "{}//{}:{}".format(target.repository and "@" + target.repository, target.package, target.name)

def _is_npm(record):
    return "node_modules" in record.name.split("/")

def _npm_package(record):
    """The package that a target such as `node_modules/@scope/name` links, or None."""
    parts = record.name.split("/")
    length = 3 if record.name.startswith("node_modules/@") else 2
    if parts[0] != "node_modules" or len(parts) < length or parts[1].startswith("."):
        return None
    return "/".join(parts[1:length])

def _is_helper(record, owner):
    """Whether the macro that declared `owner` declared this for it, as in `NAME_types`."""
    beside = (record.repository, record.package, record.macro) == (owner.repository, owner.package, owner.macro)
    return beside and owner.macro != "" and record.name.lstrip("_").startswith((owner.name + "_", owner.name + "."))

def _reach(starts, records, next_ids):
    """The records reached from the ids `starts`, where `next_ids(record)` says how to go on."""
    order = {id: None for id in starts}.keys()
    seen = {id: None for id in order}
    for index in range(len(records)):
        if index == len(order):
            break
        for id in next_ids(records[order[index]]):
            if id not in seen:
                seen[id] = None
                order.append(id)
    return [records[id] for id in order]

def _behind_link(link, records):
    """The targets of the workspace that an npm link stands for."""
    below = _reach(link.uses, records, lambda record: record.uses if _is_npm(record) else [])
    return [record for record in below if record.repository == link.repository and not _is_npm(record)]

def _visible(ids, records, owner = None):
    """The targets and npm packages meant by `ids`, looking through the helpers of `owner` and npm's store and links."""

    def is_passed(record):
        return owner and _is_helper(record, owner) or _is_npm(record) and not _npm_package(record)

    found = []
    for record in _reach(ids, records, lambda record: record.uses if is_passed(record) else []):
        if not is_passed(record):
            found += _npm_package(record) and _behind_link(record, records) or [record]
    return found

def _matches(pattern, id):
    if pattern.endswith("/..."):
        folder = pattern.removesuffix("...")
        return id.startswith(folder) or id.startswith(folder[:-1] + ":")
    if pattern.endswith(":all"):
        return id.startswith(pattern.removesuffix("all"))
    return id == (pattern if ":" in pattern else "{}:{}".format(pattern, pattern.split("/")[-1]))

def _box(record):
    """The group and the name under which a record is drawn."""
    if _npm_package(record):
        return (_NPM, _npm_package(record))
    return (target_id(record).rpartition(":")[0], record.name)

def dependency_graph(roots, records, npm = False, exclude = []):
    """The graph as people wrote it in their BUILD files.

    Args:
        roots: The ids of the targets to start from.
        records: Those targets and all below them.
        npm: Whether npm packages are part of it.
        exclude: Absolute target patterns to leave out, with what only they use.

    Returns:
        A struct. `edges` maps each (group, name) to the sorted ones that it uses, and `unmatched`
        lists the patterns that left nothing out.
    """
    by_id = {target_id(record): record for record in records}
    repositories = {by_id[id].repository: None for id in roots}
    uses = {
        id: _visible(owner.uses, by_id, owner) if owner.repository in repositories and not _is_npm(owner) else []
        for id, owner in by_id.items()
    }
    matched = {}

    def kept(found):
        ids = []
        for record in found:
            patterns = {pattern: None for pattern in exclude if _matches(pattern, target_id(record))}
            matched.update(patterns)
            if not patterns and (npm or not _npm_package(record)):
                ids.append(target_id(record))
        return ids

    def used_by(record):
        return kept(uses[target_id(record)])

    edges = {
        _box(record): sorted({_box(by_id[id]): None for id in used_by(record)})
        for record in _reach(kept(_visible(roots, by_id)), by_id, used_by)
    }
    return struct(edges = edges, unmatched = [pattern for pattern in exclude if pattern not in matched])

def _quoted(text):
    for character, code in _ESCAPES.items():
        text = text.replace(character, "\n00{}\r".format(code))
    for character, code in _DOUBLED.items():
        text = text.replace(character * 2, "\n00{}\r".format(code) * 2)
    return '"{}"'.format(text.replace("\n", "<U+").replace("\r", ">"))

def plantuml_source(edges):
    """The diagram of the `edges` of a `dependency_graph`, whatever their order.

    Args:
        edges: What each (group, name) uses.

    Returns:
        The text of a PlantUML file.
    """
    boxes = sorted(edges)
    alias = {box: "t{}".format(index) for index, box in enumerate(boxes)}
    groups = {}
    for box in boxes:
        groups.setdefault(box[0], []).append(box)

    lines = ["@startuml"]
    for index, group in enumerate(groups):
        lines.append("package {} as p{} {{".format(_quoted(group), index))
        shape = "card" if group == _NPM else "rectangle"
        lines += ["  {} {} as {}".format(shape, _quoted(box[1]), alias[box]) for box in groups[group]]
        lines.append("}")
    lines += ["{} --> {}".format(alias[box], alias[used]) for box in boxes for used in edges[box]]
    return "\n".join(lines + ["@enduml", ""])
