import { required } from "../collections.ts";
import { lastTableWeek } from "../season/calendar.ts";
import type { Team } from "../season/team.ts";
import type { Ledger, Transfer } from "./ledger.ts";

export interface Standing {
  team: Team;
  /** 1-2-2-4. */
  rank: number;
  marbles: number;
  /** Counted games only, so a team outside the FBS shows its record against the FBS. */
  wins: number;
  losses: number;
  /** Marbles gained or lost since the table before. */
  change: number;
  /** Null in the preseason, and for a team that the table before did not hold. */
  previousRank: number | null;
  lastTransfer: Transfer | null;
}

/** Every team with marbles going into a week. Ties list by name. */
export interface Table {
  week: number;
  isProvisional: boolean;
  rows: Standing[];
}

interface Account extends Standing {
  nameOrder: number;
}

/** The tables from the preseason to the last that exists: the Week N table is at index N − 1. */
export function weeklyTables({ season, openings, transfers }: Ledger): Table[] {
  const accounts = Array.from(season.teams.values(), (team, nameOrder): Account => {
    const marbles = openings.get(team.id)?.marbles ?? 0;
    return { team, nameOrder, rank: 0, marbles, wins: 0, losses: 0, change: 0, previousRank: null, lastTransfer: null };
  });
  const byId = new Map(accounts.map((account) => [account.team.id, account]));
  const post = (transfer: Transfer, team: Team, amount: number) => {
    const account = required(byId.get(team.id), "account");
    account.marbles += amount;
    account.change += amount;
    account.lastTransfer = transfer;
    return account;
  };

  const tables: Table[] = [];
  let next = 0;
  for (let week = 1; week <= lastTableWeek(season.calendar); week++) {
    for (let transfer = transfers[next]; transfer && transfer.game.week < week; transfer = transfers[++next]) {
      post(transfer, transfer.winner, transfer.marbles).wins++;
      post(transfer, transfer.loser, -transfer.marbles).losses++;
    }
    tables.push({ week, isProvisional: week > season.calendar.latestWeek, rows: closeWeek(accounts) });
  }
  return tables;
}

/** Ranks the accounts, and readies them for the next week. */
function closeWeek(accounts: Account[]): Standing[] {
  accounts.sort((a, b) => b.marbles - a.marbles || a.nameOrder - b.nameOrder);
  const rows: Standing[] = [];
  for (const account of accounts) {
    const { team, marbles, wins, losses, change, previousRank, lastTransfer } = account;
    const above = rows[rows.length - 1];
    const rank = above?.marbles === marbles ? above.rank : rows.length + 1;
    if (marbles > 0) rows.push({ team, rank, marbles, wins, losses, change, previousRank, lastTransfer });
    account.previousRank = marbles > 0 ? rank : null;
    account.change = 0;
  }
  return rows;
}

export function standingOf(table: Table, teamId: number): Standing | undefined {
  return table.rows.find(({ team }) => team.id === teamId);
}
