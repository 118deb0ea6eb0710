// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface ViewMessage {
  view: string;
  key: string;
  base: string;
  folder: string;
  data: unknown;
  visit: number;
  heard: number;
}
