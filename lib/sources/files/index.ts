export type { Columns } from "./columns.ts";
export type { DateOptions, Moment } from "./dates.ts";
export { InputFile, openFile } from "./file.ts";
export type { Row } from "./row.ts";
export type { Table } from "./table.ts";
