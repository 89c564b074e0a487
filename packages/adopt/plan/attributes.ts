/** The attributes of a target whose files are checked through another. */
export const UNCHECKED = { tags: ["no-checks"] };

/** The attributes of a target that other packages of the workspace use. */
export const PUBLIC = { visibility: ["//:__subpackages__"] };
