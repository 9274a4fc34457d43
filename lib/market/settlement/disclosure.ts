import type { Working } from "./lines";
import { addPositions } from "./period";

/** RESULT-2: a zone can hold others' units. Its owner gets those as one nameless sum. */
export function namingOnly(isOwn: (unitCode: string) => boolean, working: Working): Working {
  if (!("members" in working)) return working;
  const own = working.members.filter((member) => member.code !== null && isOwn(member.code));
  if (own.length === working.members.length) return working;
  const others = working.members.filter((member) => !own.includes(member));
  return { ...working, members: [...own, { code: null, ...addPositions(others) }] };
}
