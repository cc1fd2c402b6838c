import { isIP } from "node:net";
import { PrimlinkError } from "@primlink/core";
import type { RedisOptions } from "ioredis";

/** Where Redis is, and how to speak of it without giving the password away. */
export interface Address {
  readonly options: Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;
  /** The URL without its user and password. */
  readonly shown: string;
  /** The message of an error from Redis or its client. Never keep the error itself: it can hold the command. */
  readonly explain: (error: unknown) => string;
}

const FORM = "redis://[[user]:password@]host[:port][/database], or rediss:// for TLS";

/** Reads a Redis URL, by default the one in `PRIMLINK_REDIS_URL`. There is no default server. */
export function parseAddress(text = process.env.PRIMLINK_REDIS_URL): Address {
  if (!text) {
    const message = `There is no address for Redis. Set PRIMLINK_REDIS_URL or the url option to ${FORM}.`;
    throw new PrimlinkError("BAD_OPTION", message);
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A bare / ? or # in a password shifts part of it into the host, which is shown. These tests catch that too.
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol)) throw malformed();
  if (!/^\/?\d*$/.test(url.pathname) || url.search || url.hash) throw malformed();
  const host = url.hostname.replace(/^\[(.*)\]$/, "$1");
  const password = decode(url.password);
  return {
    options: {
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      username: decode(url.username),
      password,
      tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
    },
    shown: `${url.protocol}//${url.host}${url.pathname}`,
    explain(error) {
      const { message, code } = error as NodeJS.ErrnoException;
      // Redis quotes the arguments of a command that it does not know, AUTH included, and may cut them short.
      const reason = (message || String(code)).replace(/, with args beginning with.*/s, "");
      return (password ? reason.replaceAll(password, "***") : reason).replace(/[.\s]+$/, "");
    },
  };
}

function decode(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw malformed();
  }
}

function malformed(): PrimlinkError {
  const message = `The address of Redis must have the form ${FORM}. Percent-encode any / ? # or % in the password.`;
  return new PrimlinkError("BAD_OPTION", message);
}
