type Check = (size: number) => void;

async function drain(bytes: Uint8Array, through: CompressionStream | DecompressionStream, check?: Check) {
  const reader = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    size += part.value.length;
    check?.(size);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** In the zlib format, which has a checksum. */
export const deflate = (bytes: Uint8Array) => drain(bytes, new CompressionStream('deflate'));

/** @param check sees the size so far, and throws to stop */
export const inflate = (bytes: Uint8Array, check?: Check) => drain(bytes, new DecompressionStream('deflate'), check);
