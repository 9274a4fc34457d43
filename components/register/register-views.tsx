import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Say } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { POWER } from "@/lib/market/quantities";
import { kindNames, priorityNames, technologyNames } from "@/lib/market/terms";
import { codeChoices } from "@/lib/register/code-choices";
import { listControlCentres, listInstallations, listParticipants, listUnits } from "@/lib/register/list-register";
import { m } from "./messages";
import { ControlCentreForm, InstallationForm, ParticipantForm, UnitForm } from "./register-forms";
import { RegisterList, type RegisterViewProps } from "./register-list";

const EIC = {
  heading: m.eic,
  cell: ({ eic }: { eic: string | null }): ReactNode => eic && <span className="font-mono text-xs">{eic}</span>,
};
const MAXIMUM = {
  heading: m.maximumMW,
  className: "num",
  cell: (row: { maxTenths: number }): ReactNode => <Figure value={row.maxTenths} scale={POWER} />,
};

export async function UnitsView(props: RegisterViewProps): Promise<ReactNode> {
  const participants = await codeChoices(props.actor, "participants");
  return (
    <RegisterList
      {...props}
      title={m.units}
      add={m.addUnit}
      file="units"
      subject="unit"
      list={listUnits}
      form={(row) => <UnitForm row={row} participants={participants} />}
      columns={[
        { heading: common.participant, cell: (row) => row.participantCode },
        { heading: m.kind, cell: (row) => <Say text={kindNames[row.kind]} /> },
        { heading: m.technology, cell: (row) => <Say text={technologyNames[row.technology]} /> },
        { heading: m.priority, cell: (row) => <Say text={priorityNames[row.priority]} /> },
        MAXIMUM,
        { heading: m.zone, cell: (row) => row.zone },
      ]}
    />
  );
}

export async function InstallationsView(props: RegisterViewProps): Promise<ReactNode> {
  const units = await codeChoices(props.actor, "all-units");
  return (
    <RegisterList
      {...props}
      title={m.installations}
      add={m.addInstallation}
      file="installations"
      subject="installation"
      list={listInstallations}
      form={(row) => <InstallationForm row={row} units={units} />}
      columns={[
        { heading: common.unit, cell: (row) => <UnitLink code={row.unitCode} /> },
        { heading: m.technology, cell: (row) => <Say text={technologyNames[row.technology]} /> },
        MAXIMUM,
        EIC,
      ]}
    />
  );
}

export function ParticipantsView(props: RegisterViewProps): ReactNode {
  return (
    <RegisterList
      {...props}
      title={m.participants}
      add={m.addParticipant}
      file="participants"
      subject="participant"
      list={listParticipants}
      form={(row) => <ParticipantForm row={row} />}
      columns={[EIC, { heading: m.nif, cell: (row) => row.nif }]}
    />
  );
}

export function CentresView(props: RegisterViewProps): ReactNode {
  return (
    <RegisterList
      {...props}
      title={m.centres}
      add={m.addCentre}
      subject="control-centre"
      list={listControlCentres}
      form={(row) => <ControlCentreForm row={row} />}
      columns={[
        {
          heading: common.state,
          cell: ({ authorised }) => (
            <Badge tone={authorised ? "good" : "neutral"}>
              <Say text={authorised ? m.authorised : m.notAuthorised} />
            </Badge>
          ),
        },
      ]}
    />
  );
}
