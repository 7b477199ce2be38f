/** Values kept in the user's cache folder. Whatever goes wrong here, a value is only missing. */
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import v8 from "node:v8";
import { digestOf } from "../model/observations.js";

const defaultCapacity = 2 ** 30;

/** Only files of this name are ever removed, since the user may have chosen a folder with others. */
const ownFile = /^[\da-f]{40}(\.[\da-f-]{36})?\.typescripten$/;

/** Absent if the cache is turned off, or the user has no home folder. */
export function cacheFolder(): string | undefined {
  const { TYPESCRIPTEN_CACHE: chosen, XDG_CACHE_HOME: xdg, LOCALAPPDATA: local } = process.env;
  if (chosen) return chosen.toLowerCase() === "off" ? undefined : path.resolve(chosen);
  const home = unlessFailing(os.homedir) ?? "";
  const usual =
    process.platform === "win32"
      ? local
      : path.join(home, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const parent = [xdg, usual].find((folder) => folder && path.isAbsolute(folder));
  return parent && path.join(parent, "typescripten");
}

/** A file holds a digest of its key and its content, and then the content. */
export class Store<Value> {
  /** Past `capacity` bytes, the values that were used longest ago are removed. */
  constructor(
    private readonly folder: string,
    private readonly capacity = defaultCapacity,
  ) {}

  get(key: string): Value | undefined {
    return unlessFailing(() => {
      const file = this.fileOf(key);
      if (!fs.statSync(file).isFile()) return undefined;
      const bytes = fs.readFileSync(file);
      const content = bytes.subarray(sealLength);
      if (bytes.toString("latin1", 0, sealLength) !== sealOf(key, content)) return undefined;
      unlessFailing(() => fs.utimesSync(file, new Date(), new Date()));
      return v8.deserialize(content) as Value;
    });
  }

  /** The file appears whole or not at all, so runs may share the folder without a lock. */
  set(key: string, value: Value): void {
    const temporary = this.fileOf(key, `.${randomUUID()}`);
    unlessFailing(() => {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const content = v8.serialize(value);
      if (sealLength + content.length > this.capacity) return;
      fs.writeFileSync(temporary, sealOf(key, content), { flag: "wx" });
      fs.appendFileSync(temporary, content);
      fs.renameSync(temporary, this.fileOf(key));
      this.prune();
    });
    unlessFailing(() => fs.rmSync(temporary, { force: true }));
  }

  private fileOf(key: string, suffix = ""): string {
    return path.join(this.folder, `${digestOf(key)}${suffix}.typescripten`);
  }

  private prune(): void {
    const newestFirst = fs
      .readdirSync(this.folder)
      .filter((name) => ownFile.test(name))
      .map((name) => path.join(this.folder, name))
      .flatMap((file) => unlessFailing(() => ({ file, stats: fs.statSync(file) })) ?? [])
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let total = 0;
    for (const { file, stats } of newestFirst) {
      total += stats.size;
      if (total > this.capacity) unlessFailing(() => fs.rmSync(file));
    }
  }
}

function sealOf(key: string, content: Buffer): string {
  return digestOf(key + digestOf(content));
}

const sealLength = digestOf("").length;

export function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
