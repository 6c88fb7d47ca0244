export { type Classification, type ClassifiedList, classifyErrors } from "./classify.ts";
export { classifyTexts } from "./classify-texts.ts";
export { formatHtml } from "./html.ts";
export { formatAlignment, formatCategories } from "./labelled-text.ts";
export { type ErrorMeasures, type Measure, measureErrors } from "./measures.ts";
export type { ParallelTexts } from "./parallel-lines.ts";
export { formatSegments, formatTotals } from "./report.ts";
export type { ErrorClass, Label, LabelledToken, Token } from "./token.ts";
