"use server";

import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { actionOf } from "@/lib/web/action";

export const uploadAttachmentAction = actionOf(uploadAttachment);
