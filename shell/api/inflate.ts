/** The bytes of an inlined file. They are gzipped before base64, since gzip does poorly on base64 afterwards. */
export async function inflate(gzippedBase64: string): Promise<Uint8Array> {
  const characters = atob(gzippedBase64);
  const gzipped = new Uint8Array(characters.length);
  for (let index = 0; index < gzipped.length; index++) gzipped[index] = characters.charCodeAt(index);
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
