import { InputError } from "./errors.ts";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
  EBUSY: "another program has it open",
};

/** The system's code for a failure, such as "ENOENT", or "NotCapable" for Deno's own refusal. */
export function codeOf(error: unknown): string {
  const { name, code, message } = Object(error);
  if (name === "NotCapable" || /^Requires \w+ access/.test(message)) return "NotCapable";
  return String(code ?? name);
}

/** A failure of the file system, in words. */
export function fileError(action: "read" | "write", path: string, cause: unknown): InputError {
  const code = codeOf(cause);
  const missing = action === "read" ? "there is no such file" : "its folder does not exist";
  const reason = code === "NotCapable"
    ? `Deno has no permission; run it with --allow-${action}`
    : code === "ENOENT"
    ? missing
    : CAUSES[code] ?? String(Object(cause).message ?? cause);
  return new InputError("file", `Cannot ${action} ${path}: ${reason}`, { cause });
}
