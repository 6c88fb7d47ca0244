import type { CSSProperties } from "react";
import type { School } from "@/lib/season/team.ts";

export type Colors = School["colors"];

/** Hands a school's colours to the `marble` and `inked` classes, here and further in. */
export function colorStyle([primary, secondary]: Colors): CSSProperties {
  return { "--a": primary, "--b": secondary } as CSSProperties;
}

/** For what is no school, and has one colour. */
export function plainColors(color: string): Colors {
  return [color, "#f7f2e8"];
}

/** As large as the text around it. */
export function Marble({ colors }: { colors: Colors }) {
  return <i className="marble" style={colorStyle(colors)} />;
}
