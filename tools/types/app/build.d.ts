/** Written by py/pulleycalc/site/build.py. Paths are from the site's root. */
declare const build: {
  runtime: string;
  wasm: string;
  packedWasm: string;
  packs: Record<PackName, string>;
  sizes: Record<string, number>;
  lock: object;
  pages: string[];
  /** Those that need nothing from the `more` pack. */
  firstPages: string[];
  /** What the build fixed for Python: whose site this is, and where its stock list will be. */
  fixed: { company?: { name: string }; stockFile?: string };
};
export default build;
