import { byId, element } from "../web/dom.js";

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/**
 * Shows a notice, in place of the last on its topic, until it is closed or withdrawn.
 * @param {string} topic
 * @param {string} message
 * @param {unknown} [cause]
 */
export function report(topic, message, cause) {
  const text = cause instanceof Error ? `${message}: ${cause.message}` : message;
  if (shown.get(topic)?.firstChild?.textContent === text) return;
  offer(topic, text, { Close() {} });
}

/**
 * Shows a notice with a button for each choice, until one is made.
 * @param {string} topic
 * @param {string} text
 * @param {Record<string, () => void>} choices by their labels
 */
export function offer(topic, text, choices) {
  withdraw(topic);
  const buttons = Object.entries(choices).map(([label, action]) => {
    const onclick = () => {
      withdraw(topic);
      action();
    };
    return element("button", { type: "button", onclick }, label);
  });
  const notice = element("p", { className: "notice" }, text, ...buttons);
  shown.set(topic, notice);
  byId("troubles").append(notice);
}

/** @param {string} topic */
export function withdraw(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/**
 * Does some work, and shows its failure until the next attempt on the topic succeeds.
 * @param {string} topic
 * @param {string} message
 * @param {() => Promise<unknown>} work
 */
export async function attempt(topic, message, work) {
  try {
    await work();
    withdraw(topic);
    return true;
  } catch (cause) {
    report(topic, message, cause);
    return false;
  }
}
