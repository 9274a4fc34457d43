import type { Story } from "./scene";
import { deskStory } from "./stories/desk";
import { accessRequestStory } from "./stories/access-request";
import { claimsStory } from "./stories/claims";
import { enablementStory } from "./stories/enablement";
import { settlementStory } from "./stories/settlement";

export const STORIES: Story[] = [deskStory, accessRequestStory, claimsStory, settlementStory, enablementStory];
