import { defineMessages } from "@/lib/i18n/text";
import type { Parameters } from "@/lib/market/parameters";

export const parameterNames = defineMessages<keyof Parameters>({
  gateMinutes: ["Cierre de ofertas, antes del periodo", "Gate closure, before the period"],
  resultsMinutes: ["Resultados, antes del periodo", "Results, before the period"],
  lastRunMinutes: ["Última ejecución, antes del periodo", "Last run, before the period"],
  horizonDays: ["Antelación máxima de las ofertas", "How far ahead offers are taken"],
  maxBlocks: ["Bloques por sentido", "Blocks per ladder"],
  maxIndivisibleTenths: ["Mayor bloque indivisible", "Largest indivisible block"],
  priceFloorCents: ["Precio mínimo", "Price floor"],
  priceCeilingCents: ["Precio máximo", "Price ceiling"],
  overshootHundredths: ["Exceso admitido por un bloque indivisible", "Overshoot allowed to an indivisible block"],
  divisibleTies: ["Empate entre bloques divisibles", "Ties between divisible blocks"],
  resultClaimMinutes: ["Plazo para reclamar un resultado", "Claim window for a result"],
  statementClaimDays: ["Plazo para reclamar una liquidación", "Claim window for a statement"],
  minCapacityTenths: ["Capacidad mínima de oferta", "Minimum offer capacity"],
});

export const tieNames = defineMessages<Parameters["divisibleTies"]>({
  "pro-rata": ["A prorrata", "Pro rata"],
  "smallest-first": ["Primero el menor", "Smallest first"],
});
