// What the notebooks need besides the library: rooms, pictures for the proofs, and self-checks.
export * as check from "./check.ts";
export * from "./moves.ts";
export * from "./pictures.ts";
export * as rooms from "./rooms.ts";
export * from "./steps.ts";
