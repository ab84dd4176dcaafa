export function download(name: string, content: Blob | string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // The download may not have begun when click() returns.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
