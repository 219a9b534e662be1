/**
 * Starts the worker from its code as one script, which needs no server and no bundler's help.
 * @param rhinoUrl where it finds rhino3dm's binary, should it write a 3dm file
 */
export function workerFromText(code: BlobPart, rhinoUrl = ''): Worker {
  const preamble = `const rhinoUrl = ${JSON.stringify(rhinoUrl)};\n`;
  const address = URL.createObjectURL(new Blob([preamble, code], { type: 'text/javascript' }));
  const worker = new Worker(address);
  URL.revokeObjectURL(address);
  return worker;
}
