import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { ENGINE, eventually, makeFolder, startBareWorker, startCommand, startWorker } from "./processes.js";
import { startRun } from "./runs.js";
import { reservePort, startRedis } from "./server.js";

const PASSWORD = "hunter2/@#%";
const IRIS = join(ENGINE, "../../examples/iris.csv");

const at = (port, { scheme = "redis", user = "", password = PASSWORD, database = 0 } = {}) => ({
  url: `${scheme}://${user}:${encodeURIComponent(password)}@127.0.0.1:${port}/${database}`,
});

const clusterIris = ({ url }, env) =>
  startCommand([IRIS, "--plugin", ENGINE, "--engine", "bullmq", "--option", `url=${url}`], env);

/** The library, the command and the worker must each fail with the cause and without the password. */
async function expectFailure(address, code, cause) {
  const processes = [clusterIris(address), startWorker(address)];
  const error = await startRun(address).tree.catch((thrown) => thrown);
  expect(error).toMatchObject({ code, message: expect.stringMatching(cause) });
  expect(inspect(error, { showHidden: true, depth: null })).not.toContain("hunter2");
  for (const each of processes) {
    expect(await each.exited).toBe(1);
    expect(each.stderr).toMatch(cause);
    expect(each.stdout + each.stderr).not.toMatch(/hunter2|\n\s+at /);
  }
}

test("a user, a password and a database are taken from the address", async () => {
  const user = ["ann", "on", `>${PASSWORD}`, "~primlink:*", "+@all", "-@admin"];
  const { port } = await startRedis("--requirepass", "another", "--user", ...user);
  const address = at(port, { user: "ann", database: 2 });
  const elsewhere = startWorker(at(port, { user: "ann" }));
  const run = startRun(address);
  await eventually(() => expect(elsewhere.stderr).toContain("taking jobs"));
  await run.says("waiting for workers");
  const worker = startWorker(address);
  await run.expectLocalHeights();
  expect(elsewhere.finished()).toEqual([]);
  expect(worker.stderr).toContain(`redis://127.0.0.1:${port}/2`);
  expect(worker.stderr).not.toContain("hunter2");
});

const userWith = (...rights) => ["--user", "ann", "on", `>${PASSWORD}`, "~primlink:*", "+@all", ...rights];

test("a user needs no dangerous command", async () => {
  const address = at((await startRedis(...userWith("-@dangerous"))).port, { user: "ann" });
  const worker = startWorker(address);
  const command = clusterIris(address);
  await startRun(address, { minSamples: 3, blockSize: undefined }).expectLocalHeights();
  expect(await command.exited, command.stderr).toBe(0);
  expect(command.stderr + worker.stderr).not.toMatch(/NOPERM|INFO/i);
});

test.each(["-@scripting", "-@hash"])("a user with %s is told which rights are needed", async (lack) => {
  const address = at((await startRedis(...userWith(lack))).port, { user: "ann" });
  await expect(startRun(address).tree).rejects.toMatchObject({
    code: "REDIS_REFUSED",
    message: expect.stringContaining("~primlink:* +@all -@dangerous"),
  });
});

test.each(["--plugin", "--uri", "--threads"])(
  "a worker does not print an address given to %s",
  async (flag) => {
    const { url } = at(await reservePort());
    const worker = startBareWorker([`${flag}=${url}`], { PRIMLINK_REDIS_URL: url });
    expect(await worker.exited).toBe(2);
    expect(worker.stderr).toContain(flag);
    expect(worker.stderr).not.toContain("hunter2");
  },
);

test("a wrong password, no password and a database that is not there are refused", async () => {
  const { port, url } = await startRedis("--requirepass", PASSWORD);
  await expectFailure(at(port, { password: "hunter2!" }), "REDIS_REFUSED", /WRONGPASS/);
  await expectFailure({ url }, "REDIS_REFUSED", /NOAUTH/);
  await expectFailure(at(port, { database: 99 }), "REDIS_REFUSED", /out of range/);
});

test("a closed port is an error", async () => {
  await expectFailure(at(await reservePort()), "REDIS_UNREACHABLE", /127\.0\.0\.1.*ECONNREFUSED/);
});

test("a Redis that never answers is an error", async () => {
  const redis = await startRedis();
  redis.signal("SIGSTOP");
  await expectFailure(at(redis.port), "REDIS_UNREACHABLE", /no answer in 5 s/);
});

test("TLS works with a trusted certificate, and only then", async () => {
  const folder = makeFolder();
  const [key, certificate] = [join(folder, "key.pem"), join(folder, "certificate.pem")];
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=trial -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "pipe" });
  const port = await reservePort();
  const tls = ["--tls-port", port, "--tls-key-file", key, "--tls-cert-file", certificate];
  await startRedis("--port", 0, ...tls, "--tls-auth-clients", "no", "--requirepass", PASSWORD);

  const address = at(port, { scheme: "rediss" });
  const env = { NODE_EXTRA_CA_CERTS: certificate };
  const worker = startWorker(address, { env });
  const command = clusterIris(address, env);
  expect(await command.exited, command.stderr).toBe(0);
  await eventually(() => expect(worker.finished()).toEqual([0]));
  expect(command.stdout + command.stderr + worker.stderr).not.toContain("hunter2");

  await expectFailure(address, "REDIS_UNREACHABLE", /self.signed certificate.*NODE_EXTRA_CA_CERTS/);
  await expectFailure(at(port), "REDIS_UNREACHABLE", /use rediss:\/\//);
});
