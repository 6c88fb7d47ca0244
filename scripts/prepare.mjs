// npm runs this before it packs, and when it installs from git: the package ships built.
import { buildCode, buildPages } from "./setup.mjs";

if (!process.env.MARBLES_BUILD_LATER) {
  buildCode();
  buildPages();
}
