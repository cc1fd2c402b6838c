export { bindTexts, type Measure } from "./bind-texts.js";
export { createFinder, type Find } from "./finder.js";
export { readTexts, type Text, type TextOptions, textOptions } from "./read-texts.js";
