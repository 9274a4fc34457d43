/** Always a download, so that nothing a user wrote is ever shown under the portal's origin. */
export function fileHeaders({ name, mediaType }: { name: string; mediaType: string }): Record<string, string> {
  const escaped = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const filename = escaped === name ? `filename="${name}"` : `filename*=UTF-8''${escaped}`;
  return {
    "content-type": mediaType,
    "content-disposition": `attachment; ${filename}`,
    "cache-control": "private, no-store",
  };
}
