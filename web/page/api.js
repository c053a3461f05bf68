// Requests to netmate.

import { redraw } from "./store.js";
/** @import { Catalogue, Fault, Progress, Upload } from "./types.js" */

const MOST_FILE_BYTES = 16 << 20;
const TOO_MANY_REQUESTS = 429;

export class Refusal extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.cause);
    this.fault = fault;
  }
}

class Busy extends Refusal {}

/**
 * @param {unknown} error
 * @returns {Fault}
 */
export function faultOf(error) {
  if (error instanceof Refusal) return error.fault;
  return { cause: "netmate does not answer", fix: "start `netmate serve` again; your board is kept" };
}

/**
 * Whether the same request may well be answered later.
 * @param {unknown} error
 */
const mayPass = (error) => !(error instanceof Refusal) || error instanceof Busy;

/** @returns {Promise<Catalogue>} */
export const fetchCatalogue = async () => (await fetch("api/catalogue")).json();

/**
 * @template T
 * @param {"ask" | "search"} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @param {(progress: Progress) => void} [hear]
 * @returns {Promise<T>}
 */
export async function request(route, body, signal, hear) {
  const headers = { "content-type": "application/json" };
  const response = await fetch(`api/${route}`, {
    method: "POST",
    headers,
    body: JSON.stringify(body),
    signal,
  });
  if (response.status === TOO_MANY_REQUESTS) throw new Busy({ cause: await response.text() });
  if (!response.ok || !response.body) throw new Refusal({ cause: await response.text() });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    rest += part.value;
    // Only lines of progress have another line after them.
    while (rest.startsWith('{"progress"') && rest.includes("\n")) {
      hear?.(JSON.parse(rest.slice(0, rest.indexOf("\n"))).progress);
      rest = rest.slice(rest.indexOf("\n") + 1);
    }
  }
  const { result, fault } = JSON.parse(rest);
  if (fault) throw new Refusal(fault);
  return result;
}

/**
 * The latest of a series of requests. Starting one drops the one before, which stops its search.
 * @template T
 */
export class Job {
  key = "";
  busy = false;
  /** The last result, which stays while the next is awaited. @type {T | null} */
  value = null;
  /** @type {Fault | null} */
  fault = null;
  /** @type {Progress | null} */
  progress = null;
  #abort = new AbortController();
  #route;
  #hear;

  /**
   * @param {"ask" | "search"} route
   * @param {(progress: Progress) => void} [hear] It is told every line, where a drawing may miss some.
   */
  constructor(route, hear) {
    this.#route = route;
    this.#hear = hear;
  }

  /**
   * Does nothing if the request with this key is the latest already.
   * @param {string} key
   * @param {object} body
   * @param {(value: T) => void} [done]
   */
  want(key, body, done) {
    if (key !== this.key) this.start(key, body, done);
  }

  /**
   * @param {string} key
   * @param {object} body
   * @param {(value: T) => void} [done]
   */
  async start(key, body, done) {
    this.stop();
    const { signal } = (this.#abort = new AbortController());
    [this.key, this.busy] = [key, true];
    redraw();
    try {
      const value = await request(this.#route, body, signal, (progress) => {
        this.progress = progress;
        this.#hear?.(progress);
        redraw();
      });
      if (signal.aborted) return;
      [this.value, this.fault, this.busy] = [value, null, false];
      done?.(value);
    } catch (error) {
      if (signal.aborted) return;
      const retry = () => ((this.fault = null), this.start(key, body, done));
      [this.fault, this.busy] = [{ ...faultOf(error), retry: mayPass(error) ? retry : undefined }, false];
    }
    redraw();
  }

  stop() {
    this.#abort.abort();
    [this.busy, this.progress] = [false, null];
  }

  forget() {
    this.stop();
    [this.key, this.value, this.fault] = ["", null, null];
  }
}

/** @param {Blob} blob */
export async function base64(blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/**
 * A file's own bytes, for netmate to decode.
 * @param {File} file
 * @returns {Promise<Upload>}
 */
export async function upload(file) {
  const { name } = file;
  if (file.size > MOST_FILE_BYTES) throw new Refusal({ name, cause: "the file is larger than 16 MiB" });
  const unreadable = () => Promise.reject(new Refusal({ name, cause: "the file cannot be read" }));
  return { name, base64: await base64(file).catch(unreadable) };
}
