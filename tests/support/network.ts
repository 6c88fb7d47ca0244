const RENAMED = {
  alpha: "damping",
  beta: "influencePower",
  tol: "tolerance",
  max_iter: "maxIterations",
  convergence_tol: "convergenceTolerance",
  teleport_mode: "teleport",
  score_decay_delay_days: "inactivityDelayDays",
  score_decay_rate: "inactivityRate",
  use_tick_tock_active: "useTickTock",
  apply_log_transform: "logTransform",
  lambda: "smoothing",
  player_rank: "rank",
  win_pr: "winPageRank",
  loss_pr: "lossPageRank",
  win_pr_delta: "winPageRankDelta",
  loss_pr_delta: "lossPageRankDelta",
};

/** Puts the keys and the text values of a LOOPR vector into our spelling. */
export function inOurTerms(value) {
  if (typeof value === "string") return RENAMED[value] ?? value.replace(/_(.)/g, (_, next) => next.toUpperCase());
  if (Array.isArray(value)) return value.map(inOurTerms);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [inOurTerms(key), inOurTerms(inner)]));
}

/** Tables for teams of one, from games written as [winner, loser, other columns]. */
export function tablesOf(games) {
  const matches = games.map(([winnerId, loserId, columns], index) => ({
    eventId: 1,
    matchId: index + 1,
    winnerId,
    loserId,
    ...columns,
  }));
  const participants = matches.flatMap(({ eventId, winnerId, loserId }) =>
    [winnerId, loserId].map((id) => ({ eventId, groupId: id, entityId: id })),
  );
  return { matches, participants };
}
