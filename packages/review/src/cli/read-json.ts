import { createReadStream } from 'node:fs';

const MAX_LENGTH = 16 * 1024 * 1024;
// UTF-32 takes four bytes for each character.
const MAX_BYTES = 4 * (MAX_LENGTH + 1);
const TOO_LONG = 'the JSON text is over the limit of 16 MB.';

const FAULTS: Record<string, string> = {
  ENOENT: 'no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'no permission to read this file.',
};

/** The text of a file, or of standard input for `-`. */
export async function readText(path: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += (chunk as Buffer).length;
      if (size > MAX_BYTES) throw new Error(TOO_LONG);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(FAULTS[code] ?? message, { cause: error });
  }
  const text = decode(Buffer.concat(chunks));
  if (text.trim() === '') throw new Error('it is empty.');
  return text;
}

/**
 * Decodes UTF-8, UTF-16 or UTF-32. JSON starts with an ASCII character, so where the zero bytes
 * stand tells the encoding even with no byte-order mark.
 */
function decode(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('1f8b') || start === '504b0304') {
    throw new Error('it is compressed. Unpack it first.');
  }
  if (/^(fffe0000|..000000|0000....)$/.test(start)) return decodeUtf32(bytes);
  if (/^(fffe|..00)/.test(start)) return decodeStrictly(bytes, 'utf-16le');
  if (/^(feff|00)/.test(start)) return decodeStrictly(bytes, 'utf-16be');
  return decodeStrictly(bytes, 'utf-8');
}

// Guessing a code page could turn one student's id into another's.
function decodeStrictly(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const before = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)[0] ?? '';
    const line = lineAfter(before);
    throw new Error(`line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

function decodeUtf32(bytes: Buffer): string {
  const read = bytes[0] === 0 ? 'readUInt32BE' : 'readUInt32LE';
  let text = '';
  try {
    for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(bytes[read](at));
  } catch {
    throw new Error('it is not valid UTF-32. Save the file as UTF-8.');
  }
  return text;
}

/** Parses JSON, and names the line of a fault where the engine tells its position. */
export function parseJson(text: string): unknown {
  if (text.length > MAX_LENGTH) throw new Error(TOO_LONG);
  try {
    return JSON.parse(text.replace(/^\uFEFF+/, ''));
  } catch (error) {
    const { message } = error as Error;
    const [, cause = message, at] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    const where = at === undefined ? '' : ` at line ${lineAfter(text.slice(0, Number(at)))}`;
    throw new Error(`not valid JSON${where} (${cause}).`, { cause: error });
  }
}

function lineAfter(text: string): number {
  return text.split(/\r\n?|\n/).length;
}
