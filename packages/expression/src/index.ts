export { type Expression, type ExpressionOptions, parseExpression } from "./expression.js";
export { formatExpression } from "./format.js";
export type { ExpressionError } from "./mistake.js";
