const POLICY = [
  "default-src 'self' data:",
  "script-src 'self' blob: 'wasm-unsafe-eval'",
  "connect-src 'none'",
  "form-action 'none'",
];

/** Has the browser refuse any connection from the built page. The development server needs one to reload. */
export function noConnections() {
  const attrs = { "http-equiv": "Content-Security-Policy", content: POLICY.join("; ") };
  return { name: "no-connections", apply: "build", transformIndexHtml: () => [{ tag: "meta", attrs }] };
}
