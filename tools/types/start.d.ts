// What start-up's scripts share, and the more private parts of Pyodide that they use.

type PackName = "stdlib" | "core" | "more" | "sheets";

/** What the service worker says when it has looked at its cache. `trouble` is empty if every file is there. */
interface OfflineCopy {
  trouble: "" | "download" | "full";
  app: string;
  cache: string;
}

interface Pyodide {
  FS: PyodideFiles;
  runPython(code: string): unknown;
  makeMemorySnapshot(): Uint8Array;
}

interface ErrorConstructor {
  stackTraceLimit: number;
}
