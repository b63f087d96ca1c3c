// The clients of bench/serve. Prints their figures as JSON.
// Usage: node bench/clients/serve-load.js URL PID SECONDS CORPUS EXPECTED
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const CLIENTS = 8;
const MILLISECONDS_BETWEEN_PAIRS = 300;
const [address, pid, seconds, corpus, expectedFile] = process.argv.slice(2);
const url = new URL(address);
const lines = (file) => readFileSync(file, "utf8").trimEnd().split("\n");
const sentences = lines(`${corpus}/test.fr`);
const expected = lines(expectedFile);
let errors = 0;

/** One connection, with one request at a time. It is bare because the clients share the cores with the server. */
class Client {
  #socket = connect({ host: url.hostname, port: Number(url.port), noDelay: true });
  #received = Buffer.alloc(0);
  #answer;

  constructor() {
    this.#socket.on("data", (bytes) => this.#read(bytes));
    this.#socket.on("end", () => {
      throw new Error("the server closed a connection");
    });
  }

  post(path, fields) {
    const body = JSON.stringify({ ...fields, source: "fr", target: "en" });
    const head = `POST ${path} HTTP/1.1\r\nHost: ${url.host}\r\nContent-Type: application/json`;
    this.#socket.write(`${head}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return new Promise((resolve) => {
      this.#answer = resolve;
    });
  }

  close() {
    this.#socket.destroy();
  }

  #read(bytes) {
    this.#received = Buffer.concat([this.#received, bytes]);
    const headEnd = this.#received.indexOf("\r\n\r\n");
    if (headEnd < 0) return;
    const head = this.#received.toString("latin1", 0, headEnd);
    const body = this.#received.subarray(headEnd + 4);
    if (body.length < Number(/content-length: (\d+)/i.exec(head)[1])) return;
    this.#received = Buffer.alloc(0);
    if (!head.startsWith("HTTP/1.1 200") && errors++ === 0) console.error(`${head}\n${body}`);
    this.#answer(JSON.parse(body.toString()));
  }
}

/** Has each client translate a sentence a request for some time, and returns every request's milliseconds. */
async function translateFor(duration, onAnswer) {
  const end = performance.now() + 1000 * duration;
  const times = [];
  let next = 0;
  const work = async () => {
    const client = new Client();
    for (let start = performance.now(); start < end; start = performance.now()) {
      const line = next++ % sentences.length;
      onAnswer(line, (await client.post("/translate", { q: sentences[line] })).translatedText);
      times.push(performance.now() - start);
    }
    client.close();
  };
  await Promise.all(Array.from({ length: CLIENTS }, work));
  return times;
}

/** Adds the pairs of dev at a steady pace, and returns how many. */
async function addFor(duration) {
  const end = performance.now() + 1000 * duration;
  const [sources, targets] = [lines(`${corpus}/dev.fr`), lines(`${corpus}/dev.en`)];
  const client = new Client();
  let added = 0;
  for (; performance.now() < end; added++) {
    const pair = { q: sources[added % sources.length], s: targets[added % targets.length] };
    await Promise.all([client.post("/memory/add", pair), sleep(MILLISECONDS_BETWEEN_PAIRS)]);
  }
  client.close();
  return added;
}

const residentMegabytes = () => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

const quietSeconds = Math.max(10, seconds / 5);
let different = 0;
const quiet = await translateFor(quietSeconds, (line, text) => {
  if (text !== expected[line]) different++;
});

const resident = [];
const sampler = setInterval(() => resident.push(residentMegabytes()), 500);
const [times, added] = await Promise.all([translateFor(seconds, () => {}), addFor(seconds)]);
clearInterval(sampler);
const quarter = (index) => resident.slice((index * resident.length) / 4, ((index + 1) * resident.length) / 4);

console.log(
  JSON.stringify({
    compared: quiet.length,
    different,
    quietRate: quiet.length / quietSeconds,
    added,
    rate: times.length / seconds,
    latency: quantile(times, 0.95),
    errors,
    early: quantile(quarter(1), 0.5),
    late: quantile(quarter(3), 0.5),
  }),
);
