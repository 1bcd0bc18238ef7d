// A share link holds everything in its fragment, which a browser sends to no server.
const PREFIX = "#share=";

/** What a link holds. Links that are already out there must keep opening, so members are only ever added. */
export interface Shared {
  definition: string;
  data?: string;
  format?: string;
  theme?: string;
  language?: string;
  pick?: string;
  file?: { name: string; text: string; document?: number };
}

const pipe = (content: BlobPart, transform: GenericTransformStream) =>
  new Response(new Blob([content]).stream().pipeThrough(transform));

/** The fragment for an object of texts. */
export async function toFragment(state: Shared): Promise<string> {
  const bytes = new Uint8Array(await pipe(JSON.stringify(state), new CompressionStream("deflate")).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** What a fragment holds, or undefined if it is not a share link's. Rejects if it is damaged. */
export async function fromFragment(fragment: string): Promise<Shared | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const state: Shared = await pipe(bytes, new DecompressionStream("deflate")).json();
  if (typeof state.definition !== "string" || typeof state.data !== "string") throw new Error("It holds no form");
  const { file } = state;
  if (file && (typeof file.name !== "string" || typeof file.text !== "string"))
    throw new Error("Its file is incomplete");
  return state;
}
