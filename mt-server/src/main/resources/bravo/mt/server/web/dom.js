/**
 * A new element. Strings among its children are text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} id that of an element which the page has */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

const PATIENCE_MILLISECONDS = 20000;

/**
 * Gets JSON from the server, or posts fields to it. A failure's message is fit to show.
 * @param {string} path
 * @param {Record<string, string>} [fields]
 */
export async function call(path, fields) {
  const request = fields && { method: "POST", body: new URLSearchParams(fields) };
  const response = await fetch(path, { ...request, signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) }).catch(() => {
    throw new Error("the server does not answer");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}
