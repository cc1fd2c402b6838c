import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { locate, QUIET } from "./hosts.js";

/** Keys as WebDriver spells them. */
const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  Escape: "\uE00C",
  ArrowUp: "\uE013",
  ArrowDown: "\uE015",
};

/** Starts Firefox under geckodriver. All that it asks of other hosts goes to a proxy of ours, which refuses. */
export async function launchFirefox(prefs = {}) {
  const proxy = createServer((_, response) => response.writeHead(403).end());
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const address = `127.0.0.1:${proxy.address().port}`;
  const driver = spawn(locate("geckodriver"), ["--port=0", "--websocket-port=0"], {
    env: QUIET,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [greeting] = await once(createInterface(driver.stdout), "line");
  let root = `http://${greeting.match(/127\.0\.0\.1:\d+/)}/session`;
  const send = async (path, body, method = "POST") => {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(root + path, { method, headers, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`Firefox: ${value.message}`);
    return value;
  };
  const close = async () => {
    await send("", undefined, "DELETE").catch(() => {});
    driver.kill();
    proxy.close();
  };
  const alwaysMatch = {
    timeouts: { implicit: 10_000 },
    proxy: { proxyType: "manual", httpProxy: address, sslProxy: address },
    "moz:firefoxOptions": {
      binary: locate("firefox"),
      args: ["-headless"],
      prefs: { "network.dns.disabled": true, ...prefs },
    },
  };
  try {
    root += `/${(await send("", { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    await close();
    throw error;
  }
  const type = (text) => {
    const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    return send("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  };
  return {
    close,
    type,
    press: (key) => type(KEYS[key]),
    enterFrame: () => send("/frame", { id: 0 }),
    resize: (width, height) => send("/window/rect", { width, height }),
    run: (script, argument = null) =>
      send("/execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] }),
    async click(xpath) {
      const element = await send("/element", { using: "xpath", value: xpath });
      await send(`/element/${Object.values(element)}/click`, {});
    },
    print: async () =>
      Buffer.from(await send("/print", { page: { width: 21, height: 29.7 }, shrinkToFit: false }), "base64"),
    open: (url) => send("/url", { url }),
    textOf: (selector) =>
      send("/execute/sync", {
        script: "return document.querySelector(arguments[0])?.textContent",
        args: [selector],
      }),
    async choose(path) {
      const input = await send("/element", { using: "css selector", value: "input[type=file]" });
      await send(`/element/${Object.values(input)}/value`, { text: path });
    },
  };
}
