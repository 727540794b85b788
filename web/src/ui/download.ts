export function download(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Safe on any file system. */
export function fileName(title: unknown, ending: string): string {
  const stem = (typeof title === "string" ? title : "")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-")
    .slice(0, 60);
  return `${stem ?? "lotwise"}${ending}`;
}
