// Where a script prints.

/** Python to run before each script. A loop that prints outruns the page, which then has no time even for Stop. */
export const LIMIT_PRINTING = `
def _limit(stream, most=5000):
    lines = 0

    def write(text):
        nonlocal lines
        lines += text.count("\\n")
        if lines > most:
            raise OSError(f"The script was stopped, because it printed more than {most:,} lines.")
        return type(stream).write(stream, text)

    stream.write = write

_limit(__import__("sys").__stdout__)
_limit(__import__("sys").__stderr__)
del _limit
`;

/** PyScript reads an error as HTML, and rewrites all that is there for each new line. This replaces both ways of writing.
 * @param {HTMLElement} output */
export function takeOverOutput(output) {
  /** @param {string} textContent @param {string} className */
  const add = (textContent, className) =>
    output.append(Object.assign(document.createElement("div"), { textContent, className }));
  Object.defineProperty(output, "innerText", { get: () => "", set: (text) => add(text, "") });
  output.insertAdjacentHTML = (_, html) => add(html.replace(/^<span[^>]*>|<\/span>\n$/g, ""), "error");
}
