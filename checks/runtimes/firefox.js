import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { locate, QUIET } from "./hosts.js";

/** Starts Firefox under geckodriver. All that it asks of other hosts goes to a proxy of ours, which refuses. */
export async function launchFirefox() {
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
    proxy: { proxyType: "manual", httpProxy: address, sslProxy: address },
    "moz:firefoxOptions": {
      binary: locate("firefox"),
      args: ["-headless"],
      prefs: { "network.dns.disabled": true },
    },
  };
  try {
    root += `/${(await send("", { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    await close();
    throw error;
  }
  return {
    close,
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
