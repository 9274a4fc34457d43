"use server";

import { searchCodes } from "@/lib/register/code-choices";
import { editControlCentre, editInstallation, editParticipant, editUnit } from "@/lib/register/edit-register";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const editParticipantAction = actionOf(editParticipant);
export const editUnitAction = actionOf(editUnit);
export const editInstallationAction = actionOf(editInstallation);
export const editControlCentreAction = actionOf(editControlCentre);
export const searchCodesAction = queryActionOf(searchCodes);
