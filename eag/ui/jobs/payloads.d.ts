// What the server sends to this folder's scripts. Python declares the same, as a test holds.

export interface WorkState {
  share: number;
  text: string;
  isCancelled: boolean;
  isOver: boolean;
}

export interface WorkPayload {
  feed: string;
  state: WorkState;
  hasBar: boolean;
  isLive: boolean;
}
