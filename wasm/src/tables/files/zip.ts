// A zip archive, read by its central directory. The bytes of a picture or an embedded file may look like an entry, so
// only the directory can say what the entries are. fflate's own reader does not verify checksums.

import { inflateSync } from "fflate";
import { checkSize, InputError } from "../../messages.ts";

const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  name: string;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
    return byte;
  }));
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (table[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The offsets are those of PKWARE's format. Reading past the end throws a RangeError. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== DIRECTORY_END) end--;
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
  const [count, start] = end64 === undefined ? [u16(end + 10), u32(end + 16)] : [u64(end64 + 32), u64(end64 + 48)];
  // A file that was cut short may still hold the end of an embedded archive, whose directory is then elsewhere.
  if (start + (end64 === undefined ? u32(end + 12) : u64(end64 + 40)) !== (end64 ?? end))
    throw new RangeError("The directory is not at the end");

  const entries: Entry[] = [];
  for (let at = start; entries.length < count; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    if (u32(at) !== DIRECTORY_ENTRY) throw new RangeError("Not an entry");
    const extras = at + 46 + u16(at + 28);
    let field = extras;
    while (field < extras + u16(at + 30) && u16(field) !== ZIP64_FIELD) field += 4 + u16(field + 2);
    let wide = 0;
    const widened = (value: number) => (value === IN_ZIP64_FIELD ? u64(field + 4 + 8 * wide++) : value);
    const [size, packedSize, header] = [widened(u32(at + 24)), widened(u32(at + 20)), widened(u32(at + 42))];
    const data = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, extras)),
      method: u16(at + 10),
      isEncrypted: (u16(at + 8) & 1) === 1,
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(data, data + packedSize),
    });
  }
  return entries;
}

function contentOf({ method, isEncrypted, checksum, size, packed }: Entry): Uint8Array {
  if (isEncrypted) throw new InputError("not-text", "The file has a password. Save it again without one.");
  if (method !== STORED && method !== DEFLATED) throw new RangeError("Unknown compression");
  // A buffer of the declared size keeps an entry from inflating any further.
  const content =
    method === STORED || size === 0 ? packed.subarray(0, size) : inflateSync(packed, { out: new Uint8Array(size) });
  if (content.length !== size || crc32(content) !== checksum) throw new RangeError("Wrong checksum");
  return content;
}

/** Every entry, by its name in lower case. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    const entries = entriesOf(bytes);
    checkSize(
      entries.reduce((total, { size }) => total + size, 0),
      "Unpacked, the workbook",
    );
    return new Map(entries.map((entry) => [entry.name.replaceAll("\\", "/").toLowerCase(), contentOf(entry)]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "damaged",
      "The workbook is damaged or incomplete, so its figures cannot be trusted. Export or download it again.",
    );
  }
}
