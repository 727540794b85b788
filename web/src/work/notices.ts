import { signal } from "@preact/signals";
import type { Message } from "../../../wasm/src/types/index.ts";

export const notices = signal<Pick<Message, "level" | "text">[]>([]);

export function dismiss(text: string): void {
  notices.value = notices.peek().filter((notice) => notice.text !== text);
}

export function notify(level: Message["level"], text: string): void {
  dismiss(text);
  notices.value = [...notices.peek().slice(-2), { level, text }];
}
