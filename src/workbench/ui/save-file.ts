export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  // Some browsers read the blob only once the user has chosen where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
