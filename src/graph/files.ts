import { type EmbeddedFile, type GraphDocument, own } from './document.ts';

export function toBase64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let i = 0; i < bytes.length; i += 8192) chunks.push(String.fromCharCode(...bytes.subarray(i, i + 8192)));
  return btoa(chunks.join(''));
}

/** @throws DOMException when the text is not base 64 */
export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function encode(bytes: Uint8Array): EmbeddedFile {
  try {
    if (!bytes.includes(0)) return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    // Not UTF-8, so only base 64 keeps every byte.
  }
  return { base64: toBase64(bytes) };
}

/** The document with a data file carried inside it, byte for byte. */
export function embedFile(document: GraphDocument, name: string, bytes: Uint8Array): GraphDocument {
  return { ...document, files: { ...document.files, [name]: encode(bytes) } };
}

/** @throws Error when the file is damaged */
export function readEmbeddedFile(document: GraphDocument, name: string): Uint8Array | undefined {
  const file = own(document.files, name);
  if (!file) return undefined;
  if ('text' in file && typeof file.text === 'string') return new TextEncoder().encode(file.text);
  try {
    return fromBase64((file as { base64: string }).base64);
  } catch {
    throw new Error(`the copy of "${name}" inside the graph is damaged: it is not base 64`);
  }
}
