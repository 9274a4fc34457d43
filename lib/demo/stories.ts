import type { Story } from "./scene";
import { deskStory } from "./stories/desk";
import { accessRequestStory } from "./stories/access-request";
import { claimsStory } from "./stories/claims";

export const STORIES: Story[] = [deskStory, accessRequestStory, claimsStory];
