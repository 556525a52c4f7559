// The way back from a page in a notebook to its kernel, which drops the messages that widgets use.
// The page is sandboxed and has no origin, so a random token in the address is all that admits it.
import { InputError } from "../errors.ts";

/** A value in the kernel that a page may read and replace. */
export interface Linked {
  report(): unknown;
  /** Throws an `InputError`, and changes nothing, unless the report is sound. */
  receive(report: unknown): void;
}

/** The most bytes in one report. */
export const MOST_BYTES = 16 * 2 ** 20;

const HEADERS = {
  "access-control-allow-origin": "*",
  "access-control-allow-private-network": "true",
  "cache-control": "no-store",
};

const reply = (status: number, text: string | null = null): Response =>
  new Response(text, { status, headers: HEADERS });

/** A server on the loopback address, with one secret address for each value. */
export class Link {
  readonly #server: Deno.HttpServer<Deno.NetAddr>;
  readonly #values = new Map<string, Linked>();

  constructor() {
    const options = { hostname: "127.0.0.1", port: 0, onListen: () => {} };
    this.#server = Deno.serve(options, (request) => this.#answer(request));
  }

  /** The address of a value: GET reads it, and POST replaces it. */
  addressOf(value: Linked): string {
    const [path] = [...this.#values].find(([, known]) => known === value) ??
      [`/${crypto.randomUUID()}`];
    this.#values.set(path, value);
    const { hostname, port } = this.#server.addr;
    return `http://${hostname}:${port}${path}`;
  }

  close(): Promise<void> {
    return this.#server.shutdown();
  }

  async #answer(request: Request): Promise<Response> {
    const value = this.#values.get(URL.parse(request.url)?.pathname ?? "");
    if (!value) return new Response(null, { status: 404 });
    if (request.method === "GET") return reply(200, JSON.stringify(value.report()));
    if (request.method !== "POST") return reply(request.method === "OPTIONS" ? 204 : 405);
    // A body cannot be longer than it says, and a browser always says.
    const length = Number(request.headers.get("content-length") ?? NaN);
    if (!(length <= MOST_BYTES)) return reply(413, "The drawing is too large to send");
    try {
      value.receive(await request.json());
      return reply(204);
    } catch (error) {
      return reply(400, error instanceof InputError ? error.message : "The report cannot be read");
    }
  }
}
