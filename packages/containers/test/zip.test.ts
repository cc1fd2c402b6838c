import { zipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { listMembers } from "../src/zip.js";

const contents = Uint8Array.from({ length: 300_000 }, (_, at) => at % 251);
/** Offsets in a member's own header, and in its entry in the directory. */
const FIELDS = { flags: [6, 8], checksum: [14, 16], size: [22, 24] };

function archive(level, changes = {}) {
  const bytes = Buffer.from(zipSync({ "a.bin": contents }, { level }));
  const starts = [0, bytes.lastIndexOf("PK\x01\x02")];
  for (const [field, value] of Object.entries(changes)) {
    for (const [place, offset] of FIELDS[field].entries())
      bytes.writeUIntLE(value, starts[place] + offset, field === "flags" ? 2 : 4);
  }
  return { size: bytes.length, readRange: async (start, end) => bytes.subarray(start, end) };
}

async function unpack(file, checkUnpacked = () => {}) {
  const [member] = await listMembers(file, { checkUnpacked });
  const chunks = [];
  for await (const chunk of member.bytes()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

test.each([0, 6])(
  "a member packed at level %i comes back, after the limits have had their say",
  async (level) => {
    const [file, check] = [archive(level), vi.fn()];
    expect((await unpack(file, check)).equals(contents)).toBe(true);
    expect(check).toHaveBeenCalledWith(file.size, contents.length);
  },
);

test.each([{ size: 1000 }, { size: 400_000 }, { size: 0 }, { checksum: 1 }])(
  "a member with a false %j fails",
  async (lie) => {
    await expect(unpack(archive(6, lie))).rejects.toThrow();
  },
);

test("an encrypted archive says so", async () => {
  await expect(unpack(archive(6, { flags: 1 }))).rejects.toThrow(/encrypted.*without a password/);
});
