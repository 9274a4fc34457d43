import {
  Activity,
  BadgeCheck,
  BookOpen,
  Braces,
  Building2,
  CalendarRange,
  ChartLine,
  ChartNoAxesColumn,
  Factory,
  Gauge,
  House,
  KeyRound,
  Landmark,
  type LucideIcon,
  MessageSquareWarning,
  PlugZap,
  ReceiptText,
  ScrollText,
  ShieldAlert,
  Siren,
  SlidersHorizontal,
  Table2,
  Upload,
  Users,
  Wallet,
} from "lucide-react";
import { type Text, defineMessages } from "@/lib/i18n/text";
import { type Access, OPERATOR, OWNER, PARTICIPANT, SIGNED_IN, TRADER } from "@/lib/verbs/actor";

const m = defineMessages({
  home: ["Inicio", "Home"],
  trading: ["Ofertas", "Offers"],
  board: ["Tablero del día", "Day board"],
  editor: ["Editor de ofertas", "Offer editor"],
  upload: ["Subir fichero", "Upload a file"],
  receipts: ["Acuses de recibo", "Receipts"],
  operation: ["Operación", "Operation"],
  hours: ["Mesa horaria", "Hour desk"],
  programmes: ["Programas y precios", "Programmes and prices"],
  limits: ["Límites de seguridad", "Security limits"],
  exceptional: ["Mecanismo excepcional", "Exceptional assignments"],
  imports: ["Importar", "Imports"],
  market: ["Mercado", "Market"],
  results: ["Resultados", "Results"],
  history: ["Histórico", "History"],
  outages: ["Indisponibilidades", "Unavailabilities"],
  claims: ["Reclamaciones", "Claims"],
  statements: ["Liquidaciones", "Statements"],
  settlement: ["Liquidación", "Settlement"],
  parameters: ["Parámetros", "Parameters"],
  administration: ["Gestión", "Administration"],
  units: ["Unidades", "Units"],
  enablement: ["Habilitación", "Enablement"],
  register: ["Registro", "Register"],
  accounts: ["Cuentas y accesos", "Accounts and access"],
  team: ["Equipo", "Team"],
  audit: ["Auditoría", "Audit log"],
  tokens: ["Tokens de API", "API tokens"],
  api: ["Referencia de la API", "API reference"],
});

export interface Section {
  href: string;
  label: Text;
  icon: LucideIcon;
  access: Access;
}

const section = (href: string, label: Text, icon: LucideIcon, access: Access): Section => ({
  href,
  label,
  icon,
  access,
});

export const SECTION_GROUPS: { label: Text | null; sections: Section[] }[] = [
  { label: null, sections: [section("/", m.home, House, "anyone")] },
  {
    label: m.trading,
    sections: [
      section("/offers", m.board, Table2, PARTICIPANT),
      section("/offers/edit", m.editor, ChartNoAxesColumn, TRADER),
      section("/offers/upload", m.upload, Upload, TRADER),
      section("/offers/receipts", m.receipts, ReceiptText, PARTICIPANT),
    ],
  },
  {
    label: m.operation,
    sections: [
      section("/operator/hours", m.hours, Gauge, OPERATOR),
      section("/operator/programmes", m.programmes, CalendarRange, OPERATOR),
      section("/operator/limits", m.limits, ShieldAlert, OPERATOR),
      section("/operator/exceptional", m.exceptional, Siren, OPERATOR),
      section("/operator/imports", m.imports, Upload, OPERATOR),
    ],
  },
  {
    label: m.market,
    sections: [
      section("/results", m.results, Activity, "anyone"),
      section("/history", m.history, ChartLine, "anyone"),
      section("/outages", m.outages, PlugZap, SIGNED_IN),
      section("/claims", m.claims, MessageSquareWarning, SIGNED_IN),
      section("/statements", m.statements, Wallet, PARTICIPANT),
      section("/operator/settlement", m.settlement, Landmark, OPERATOR),
      section("/parameters", m.parameters, SlidersHorizontal, "anyone"),
    ],
  },
  {
    label: m.administration,
    sections: [
      section("/units", m.units, Factory, PARTICIPANT),
      section("/enablement", m.enablement, BadgeCheck, OWNER),
      section("/operator/enablement", m.enablement, BadgeCheck, OPERATOR),
      section("/operator/register", m.register, BookOpen, OPERATOR),
      section("/operator/accounts", m.accounts, Building2, OPERATOR),
      section("/team", m.team, Users, OWNER),
      section("/operator/audit", m.audit, ScrollText, OPERATOR),
      section("/account/tokens", m.tokens, KeyRound, SIGNED_IN),
      section("/api-reference", m.api, Braces, "anyone"),
    ],
  },
];
