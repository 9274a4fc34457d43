import type { Story } from "./scene";

export const STORIES: Story[] = [];
