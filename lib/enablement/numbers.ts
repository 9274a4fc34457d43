const padded = (id: number): string => String(id).padStart(4, "0");

export const applicationNumber = (id: number): string => `HAB-${padded(id)}`;
export const noticeNumber = (id: number): string => `DEF-${padded(id)}`;

export function submissionReceipt({ applicationId, number }: { applicationId: number; number: number }): string {
  return `${applicationNumber(applicationId)}/${number}`;
}
