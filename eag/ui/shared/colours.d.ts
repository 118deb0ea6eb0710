// The server writes colours.js from eag/plots/colours.py. Each is "red,green,blue".
export const CLIQUE: string;
export const MODEL: string;
export const MISSING: string;
export const NEUTRAL: string;
