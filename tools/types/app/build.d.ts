/** Written by py/pulleycalc/site/build.py. Paths are from the site's root. */
declare const build: {
  runtime: string;
  stdlib: string;
  core: string;
  sizes: Record<string, number>;
  lock: object;
  pages: string[];
};
export default build;
