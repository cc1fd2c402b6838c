export const INK = "#222";
export const GREY = "#777";
export const OTHER = "#999999";
export const MISSING = "#e6e6e6";
