//! What the survey's games show: which count to go by, and what to steer toward where none moves.

use pip_interpreter::imagination::{Premise, Probes};

use super::{ComparisonRecord, GaugeRecord, Survey};
use crate::worth::{Deals, Scale, Worth};

impl Survey {
    pub(super) fn conclude(&self, premise: &Premise) -> Worth {
        let is_shared = premise.sides() == 1 || self.contests == 0 && self.lost_by_all > 0;
        let standing = self.standing(premise, is_shared);
        let deals = standing.and_then(|(record, _)| {
            let is_score = std::ptr::eq(record, &self.gauges[0]);
            let between = &record.between_deals;
            let lasts = is_score && between.cause.spread() > 0.0 || between.significance() > 4.0;
            lasts.then_some(Deals {
                cards: self.whole_deck,
                shuffles: 1 + u32::from(self.asks_before_dealing),
            })
        });
        let mut probes = Probes::default();
        let counts_otherwise =
            deals.is_some() && standing.is_some_and(|it| !std::ptr::eq(it.0, &self.gauges[0]));
        let guide = self.guide(is_shared).filter(|_| self.rarely_scores() && !counts_otherwise);
        guide.inspect(|it| probes.set(premise, it.0, true));
        let standing = standing.map(|(record, scale)| (record.gauge, scale));
        Worth { is_shared, standing, deals, omen: None, guide: guide.map(|it| it.1), probes }
    }

    /// The score, unless another count clearly says more of who wins.
    fn standing(&self, premise: &Premise, is_shared: bool) -> Option<(&GaugeRecord, Scale)> {
        let evidence = |record: &GaugeRecord| match is_shared {
            true => (record.shared, 0.0),
            false => (record.at_end, record.between_deals.strength().abs()),
        };
        let merit = |record: &GaugeRecord| {
            let (at_end, between_deals) = evidence(record);
            if at_end.significance() < 3.0 { 0.0 } else { at_end.strength().abs() + between_deals }
        };
        let varies =
            |record: &&GaugeRecord| record.shared.cause.spread() > 0.0 || record.sizes.count > 0.0;
        let score = &self.gauges[0];
        let best = self.gauges.iter().rev().max_by(|a, b| merit(a).total_cmp(&merit(b)))?;
        let record = match merit(best) > merit(score) + 0.15 {
            true => best,
            false => Some(score).filter(varies)?,
        };
        let learned = evidence(record).0;
        let is_less_better = if learned.significance() < 2.0 {
            premise.lowest_wins()
        } else {
            learned.strength() < 0.0
        };
        let (centre, size) = match is_shared {
            true => (record.shared.cause.mean(), 6.0 * record.shared.cause.spread()),
            false => (0.0, record.sizes.mean().sqrt()),
        };
        Some((
            record,
            Scale { centre, unit: size.max(1.0) * if is_less_better { -1.0 } else { 1.0 } },
        ))
    }

    /// The comparison that goes most clearly with scoring, or else one that has never come out the
    /// other way, for that may be what a win needs.
    fn guide(&self, is_shared: bool) -> Option<(u32, Scale)> {
        let is_usual = |it: &(&u32, &ComparisonRecord)| {
            // Against others, one that is made only as a deal ends tells no more than the score.
            let is_in_time = is_shared || it.1.made > 3 * self.deals;
            is_in_time
                && it.1.with_result.cause.count * 2.0 >= self.deals as f64
                && it.1.excess.spread() > 0.0
        };
        let usual = || self.comparisons.iter().filter(is_usual);
        let scale = |record: &ComparisonRecord, is_less_better: bool| Scale {
            centre: record.excess.mean(),
            unit: record.excess.spread() * if is_less_better { -1.0 } else { 1.0 },
        };
        // A count of turns left also goes with scoring, but no choice changes it.
        let merit = |record: &ComparisonRecord| {
            let is_at_one_end = record.jumps.min(record.made - record.jumps) * 20 < record.made;
            f64::from(is_at_one_end) * record.with_result.significance()
        };
        let clearest =
            usual().max_by(|a, b| merit(a.1).total_cmp(&merit(b.1))).filter(|it| merit(it.1) > 4.0);
        let clearest =
            clearest.map(|(&site, it)| (site, scale(it, it.with_result.strength() < 0.0)));
        clearest.or_else(|| {
            let nearness =
                |record: &ComparisonRecord| record.excess.spread() / record.excess.mean().abs();
            let unturned = usual().filter(|it| it.1.jumps % it.1.made == 0);
            let (&site, record) =
                unturned.max_by(|a, b| nearness(a.1).total_cmp(&nearness(b.1)))?;
            Some((site, scale(record, record.excess.mean() > 0.0)))
        })
    }
}
