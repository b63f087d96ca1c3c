// The calls of bench/serve-clients. Prints for each kind its name, how many answers were right, and of how many.
import { readFileSync } from "node:fs";
import { translate as libretranslate } from "libretranslate";
import { Translate } from "translate";

const [url, inputFile, expectedFile] = process.argv.slice(2);
// Without an address, both clients would call a public service.
if (!url?.startsWith("http://127.0.0.1:")) throw new Error("give the address of a server on loopback");
const lines = (file) => readFileSync(file, "utf8").trimEnd().split("\n");
const [input, expected] = [lines(inputFile), lines(expectedFile)];
const key = process.env.BRAVO_API_KEY;

async function count(name, call, wanted = (text) => text) {
  let right = 0;
  for (const [line, text] of input.entries()) {
    if ((await call(text)) === wanted(expected[line])) right++;
  }
  console.log([name, right, input.length].join("\t"));
}

const first = (options) => libretranslate({ target: "en", apiurl: url, apiKey: key, ...options });
const second = (text, to) => Translate({ engine: "libre", url: `${url}/translate`, key })(text, { from: "fr", to });
const paragraph = (text) => `<p class="a">${text}</p>`;

await count("libretranslate: as bravo translate", (query) => first({ query, source: "fr" }));
await count("libretranslate: with no source language", (query) => first({ query }));
await count("libretranslate: HTML", (text) => first({ query: paragraph(text), format: "html" }), paragraph);
await count("translate: as bravo translate", (text) => second(text, "en"));
await count(
  "translate: shows the server's reason for a refusal",
  (text) => second(text, "de").catch((error) => error.message.includes("fr to de is not supported")),
  () => true,
);
