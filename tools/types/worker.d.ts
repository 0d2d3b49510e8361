/** What py/pulleycalc/site/build.py puts in front of sw.js. Each file's path gives its SHA-256. */
declare const BUILD: { version: string; core: Record<string, string>; workbench: Record<string, string> };
