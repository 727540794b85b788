// The large parts of the single file are held in it as gzip, written in base 64.

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  // Newer browsers do this many times faster.
  const { fromBase64 } = Uint8Array as { fromBase64?: typeof decoded };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function unpacked(packed: string): Promise<ArrayBuffer> {
  return new Response(new Response(decoded(packed)).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
