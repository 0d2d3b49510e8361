/** The build copies morphdom in from npm. */
export default function morphdom(
  live: Element,
  wanted: Element,
  options: { childrenOnly: boolean; onBeforeElUpdated(live: Element, wanted: Element): boolean },
): void;
