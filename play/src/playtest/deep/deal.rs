//! How much is the deal? Good bots play each seed twice, with the same shuffles and other whims.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::playtest::intervals::{USUAL, share, wilson};
use crate::playtest::{Finding, Ledger, Report, Topic, percent};

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Deal {
    /// The seeds that finished both times, and those that had the same winners both times.
    pub deals: u64,
    pub same: u64,
    /// The part of them that would, if the deal made no difference.
    pub by_chance: f64,
    /// How far `same` is on the way from there to all, from 0 to 1, with its 95% interval.
    /// Null if nearly every game has the same winners anyway.
    pub share: Option<f64>,
    pub interval: (f64, f64),
    /// The lowest with the same winners.
    pub seed: Option<u64>,
}

impl Deal {
    pub(super) fn new(first: &Ledger, again: &Ledger) -> Option<Self> {
        let both =
            (first.plan.first_seed..).zip(first.total.outcomes.iter().zip(&again.total.outcomes));
        let winners: Vec<(u64, u64, u64)> = both
            .filter_map(|(seed, (one, other))| {
                Some((seed, one.as_ref()?.winners, other.as_ref()?.winners))
            })
            .collect();
        let deals = Some(winners.len() as u64).filter(|&it| it > 1)?;
        let same = || winners.iter().filter(|it| it.1 == it.2);
        let (seed, same) = (same().next().map(|it| it.0), same().count() as u64);
        let mut counts = BTreeMap::<u64, (u64, u64)>::new();
        for &(_, one, other) in &winners {
            counts.entry(one).or_default().0 += 1;
            counts.entry(other).or_default().1 += 1;
        }
        // Of the pairs of games with different seeds.
        let agreeing = counts.values().map(|it| it.0 * it.1).sum::<u64>() - same;
        let by_chance = share(agreeing, deals * (deals - 1));
        let beyond_chance =
            |rate: f64| ((rate - by_chance) / (1.0 - by_chance).max(1e-9)).clamp(0.0, 1.0);
        let (low, high) = wilson(same, deals, USUAL);
        Some(Self {
            deals,
            same,
            by_chance,
            share: (by_chance < 0.95).then(|| beyond_chance(share(same, deals))),
            interval: (beyond_chance(low), beyond_chance(high)),
            seed,
        })
    }

    /// `rewards_skill` is `None` if that is not known.
    pub(super) fn finding(&self, good: &Report, rewards_skill: Option<bool>) -> Finding {
        let finding = |text: String| Finding::new(Topic::Deal, text);
        let (low, high) = self.interval;
        let undecided =
            Finding::undecided(Topic::Deal, 2 * self.deals, "how much the deal decides");
        let Some(decided) = self.share else {
            if wilson(self.same, self.deals, USUAL).0 < 0.8 {
                return undecided;
            }
            let most = if self.by_chance == 1.0 { "every" } else { "nearly every" };
            return finding(format!(
                "Among {}, {most} game had the same result, whatever the deal.",
                good.bots()
            ));
        };
        let (same, by_chance) = (percent(share(self.same, self.deals)), percent(self.by_chance));
        let replayed = format!(
            "played again, {same} of deals have the same result, where {by_chance} would by chance"
        );
        let game = self.seed.map(|it| good.replay(it, "a deal that has the same result twice"));
        match (low, high) {
            (0.85.., _) if rewards_skill == Some(false) || good.real_choices == 0 => {
                finding(format!("The game is all luck: {replayed}.")).concern(true)
            }
            (0.85.., _) => {
                finding(format!("Luck all but decides the game: {replayed}.")).concern(true)
            }
            (_, ..0.25) if rewards_skill == Some(false) => finding(
                "Neither skill nor the deal decides it: the game is all luck, in blind guesses."
                    .into(),
            )
            .concern(true),
            (_, ..0.25) => finding(format!("The deal decides little: {replayed}.")),
            _ if high - low > 0.5 || low == 0.0 => return undecided,
            _ => {
                let (decided, low, high) = (percent(decided), percent(low), percent(high));
                finding(format!(
                    "The deal decides about {decided} of the game ({low} to {high}): {replayed}."
                ))
            }
        }
        .shown_by(game)
    }
}
