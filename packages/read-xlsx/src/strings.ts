import type { Member } from "@primlink/containers/zip";
import { type Listener, parse } from "./xml.js";

/** Gathers the text of a string or a value: its runs, without the phonetic guides that Japanese has beside them. */
export class TextGatherer implements Listener {
  private gathered = "";
  private isInText = false;
  private isInGuide = false;

  open = (name: string): void => {
    this.isInGuide ||= name === "rPh";
    this.isInText = (name === "t" || name === "v") && !this.isInGuide;
  };

  close = (name: string): void => {
    this.isInGuide &&= name !== "rPh";
    this.isInText = false;
  };

  text = (text: string): void => {
    if (this.isInText) this.gathered += text;
  };

  /** What has been gathered since the last call. A character that XML cannot hold is written as in _x000D_. */
  take(): string {
    const text = this.gathered;
    this.gathered = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

export async function readSharedStrings(member: Member | undefined): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await parse(member, {
    ...gatherer,
    close: (name) => (name === "si" ? strings.push(gatherer.take()) : gatherer.close(name)),
  });
  return strings;
}
