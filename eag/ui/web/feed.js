// Asks the server for a view's data: see eag/ui/web/feeds.py.
const RETRY_MS = 1000;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export class Feed {
  constructor(token) {
    this.token = token;
  }

  close() {
    this.closed = true;
  }

  // Resolves to null once the feed is closed, or unknown to the server; a rerun then brings another.
  async ask(query = {}, stillWanted = () => true) {
    const address = new URL(`../../eag-data/${this.token}?${new URLSearchParams(query)}`, import.meta.url);
    while (!this.closed && stillWanted()) {
      try {
        const response = await fetch(address);
        if (response.status === 200) {
          const answer = await response.json();
          return this.closed ? null : answer;
        }
        if (response.status >= 400 && response.status <= 500) return null;
        if (response.status !== 204) await pause(RETRY_MS);
      } catch {
        await pause(RETRY_MS); // the network is away, as after a laptop's sleep
      }
    }
    return null;
  }
}

export async function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
