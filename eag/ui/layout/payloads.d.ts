// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface TabPayload {
  key: string | null;
  wantsKeys: boolean;
}

export interface SharePayload {
  feed: string;
}

export interface SharedLink {
  url: string;
  qr: string;
}
