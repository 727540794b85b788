import { signal } from "@preact/signals";

export interface Notice {
  level: "error" | "warning" | "info";
  text: string;
}

export const notices = signal<Notice[]>([]);

export function dismiss(text: string): void {
  notices.value = notices.peek().filter((notice) => notice.text !== text);
}

export function notify(level: Notice["level"], text: string): void {
  dismiss(text);
  notices.value = [...notices.peek().slice(-2), { level, text }];
}
