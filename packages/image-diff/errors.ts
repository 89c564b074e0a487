/** A problem with an input, an output or an option. A difference between images is not an error. */
export class ImageDiffError extends Error {
  override readonly name = "ImageDiffError";
  /** The file at fault, if one is. The message starts with it. */
  readonly file: string | undefined;

  constructor(cause: string, file?: string) {
    super(file === undefined ? cause : `${file}: ${cause}`);
    this.file = file;
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a part of the path is a file, not a folder",
  EISDIR: "is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ERR_FS_FILE_TOO_LARGE: "the file is larger than 2 GB",
  ERR_INVALID_ARG_VALUE: "not a valid path",
};

/** Runs file system calls about `file`, and puts their failures in plain words. */
export function aboutFile<T>(file: string, calls: () => T): T {
  try {
    return calls();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new ImageDiffError(SYSTEM_CAUSES[code] ?? `cannot be read or written (${code})`, file);
  }
}
