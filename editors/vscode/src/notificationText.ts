/** In a notification, `[label](target)` would become a link. */
export function forNotification(text: string): string {
  return text.replaceAll("](", "] (");
}
