import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError } from "../../basics/input-error";
import { readNpz } from "./arrays/npy";
import { CHUNK_BYTES, joined, UnpackedSize } from "./packed";
import type { Contents } from "./readers";
import { readXlsx } from "./xlsx";

const MAX_FILES = 10_000;

export function readArchive(bytes: Uint8Array): Contents | Promise<Contents> {
  const files = unzip(bytes);
  if (files.has("xl/workbook.xml")) return readXlsx(files);
  if (files.size > 0 && [...files.keys()].every((name) => name.endsWith(".npy")))
    return readNpz(files);
  throw new InputError(
    "this archive is not an xlsx workbook or an .npz: unpack it, or save the table as xlsx or CSV",
  );
}

/** The files of a zip archive, by name. */
function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    return new Map([...chunksOf(bytes)].map(([name, chunks]) => [name, joined(chunks)]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("the workbook or archive is damaged: save it again");
  }
}

function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const [stated, size] = [new UnpackedSize(), new UnpackedSize()];
  let [listed, opened] = [0, 0];
  const checkCount = (count: number): void => {
    if (count > MAX_FILES) throw new InputError("the archive has too many files");
  };
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      checkCount(++listed);
      stated.add(originalSize);
      return false;
    },
  });
  const files = new Map<string, Uint8Array[]>();
  const archive = new Unzip((file) => {
    checkCount(++opened);
    const chunks: Uint8Array[] = [];
    files.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size.add(chunk.length);
      chunks.push(chunk);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    archive.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
  }
  // An array that went missing could be a bound.
  if (opened !== listed) throw new RangeError("The archive's directory does not match its files");
  return files;
}
