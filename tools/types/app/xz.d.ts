export const XzReadableStream: new (packed: ReadableStream) => ReadableStream;
