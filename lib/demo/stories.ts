import type { Story } from "./scene";
import { accessRequestStory } from "./stories/access-request";

export const STORIES: Story[] = [accessRequestStory];
