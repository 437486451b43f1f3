/** The ways in for files: the Open button and a drop both end in `open`. */
export interface Files {
  /** Opens a file, or throws why not. The import feature sets it. */
  open(file: File): Promise<void>;
}

export function download(name: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // The browser may read it well after the click, if it asks where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Makes a file name, without its extension, from a scenario's name. */
export function fileStem(name: string | undefined): string {
  const words = name?.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words ? [...words.join("-")].slice(0, 60).join("") : "searchroute";
}
