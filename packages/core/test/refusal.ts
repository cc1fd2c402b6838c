import { expect } from "vitest";

/** Matches a PrimlinkError with this code whose message holds this text. */
export const refusal = (code: string, text = "", more = {}) =>
  expect.objectContaining({ name: "PrimlinkError", code, message: expect.stringContaining(text), ...more });
