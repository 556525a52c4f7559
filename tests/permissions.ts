// Plain `deno test` grants no permission. A test that needs one says so, and is then skipped.

type Permission = "read" | "write" | "run" | "env" | "net" | "sys";
type Body = (t: Deno.TestContext) => void | Promise<void>;
type Options = Omit<Deno.TestDefinition, "name" | "fn">;

/** Whether this run has all the given permissions. It never prompts. */
export function granted(...permissions: Permission[]): boolean {
  return permissions.every((name) => Deno.permissions.querySync({ name }).state === "granted");
}

/** A `Deno.test` that skips, naming the missing flags, unless it has the given permissions. */
export function needs(...permissions: Permission[]) {
  const missing = permissions.filter((name) => !granted(name)).map((name) => `--allow-${name}`);
  return (name: string, body: Body, options: Options = {}): void => {
    if (missing.length === 0) Deno.test(name, options, body);
    else Deno.test.ignore(`${name} (needs ${missing.join(" ")})`, body);
  };
}

/** An environment variable, or nothing where the environment may not be read. */
export function variable(name: string): string | undefined {
  const { state } = Deno.permissions.querySync({ name: "env", variable: name });
  return state === "granted" ? Deno.env.get(name) : undefined;
}
