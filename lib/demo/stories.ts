import type { Story } from "./scene";
import { deskStory } from "./stories/desk";
import { accessRequestStory } from "./stories/access-request";

export const STORIES: Story[] = [deskStory, accessRequestStory];
