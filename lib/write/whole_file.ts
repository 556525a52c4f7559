import { codeOf, fileError } from "../file_error.ts";

type Files = typeof import("node:fs/promises");

/** Failures that bar a new file beside the target, yet may leave the target itself writable. */
const NO_SIBLING = ["NotCapable", "EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV"];

/**
 * Writes a file whole or not at all: the data goes to a new file beside the target, which then
 * takes the target's place. Throws an `InputError` with code `"file"`.
 */
export async function writeWhole(path: string, data: string | Uint8Array): Promise<void> {
  try {
    // Loaded late, as Node's modules add to the start of every Deno program that imports them.
    const files = await import("node:fs/promises");
    const old = allowed("read", path) ? await files.stat(path).catch(() => null) : null;
    // A device or a pipe must stay what it is, and a folder fails here with the right cause.
    if (old && !old.isFile()) return await files.writeFile(path, data);
    // Renaming would get round a file's own write protection.
    if (old) await (await files.open(path, "r+")).close();
    const target = old ? await files.realpath(path) : path;
    if (!await replace(files, target, data, old?.mode)) await overwrite(files, path, data);
  } catch (cause) {
    throw fileError("write", path, cause);
  }
}

/** Asks without prompting, so that the user is never asked about a file they did not name. */
function allowed(name: "read" | "write", path: string): boolean {
  return typeof Deno === "undefined" ||
    Deno.permissions.querySync({ name, path }).state === "granted";
}

/** Returns false, having changed nothing, if the folder takes no new file. */
async function replace(
  files: Files,
  target: string,
  data: string | Uint8Array,
  mode: number | undefined,
): Promise<boolean> {
  const draft = target.replace(/[^/\\]*$/, `.${Math.random().toString(36).slice(2)}.tmp`);
  if (!allowed("write", draft) || !allowed("read", draft)) return false;
  try {
    await files.writeFile(draft, data, { flag: "wx", mode });
    if (mode !== undefined) await files.chmod(draft, mode & 0o777);
    await files.rename(draft, target);
    return true;
  } catch (error) {
    await files.unlink(draft).catch(() => {});
    if (NO_SIBLING.includes(codeOf(error))) return false;
    throw error;
  }
}

/** The best that can be done with the target alone: a failed write is undone. */
async function overwrite(files: Files, path: string, data: string | Uint8Array): Promise<void> {
  const old = allowed("read", path) ? await files.readFile(path).catch(() => null) : null;
  const file = await files.open(path, "w");
  try {
    await file.writeFile(data);
    await file.close();
  } catch (error) {
    await file.close().catch(() => {});
    await (old ? files.writeFile(path, old) : files.unlink(path)).catch(() => {});
    throw error;
  }
}
