//! Random games, which show what a position is worth.

use std::collections::BTreeMap;

use pip_analysis::MAX_PLAYERS;
use pip_interpreter::imagination::{Gauge, Premise, Probes, Turn};

use super::{Desk, MOMENT};
use crate::statistics::{Correlation, Moments};
use crate::worth::{Deals, Scale, Worth, find_leads};

const GAMES: u64 = 300;
const USUAL_WORK: u64 = 2_000_000;

/// For a game that rarely scores, until it has done so often enough.
const MOST_WORK: u64 = 12_000_000;
const ENOUGH_SCORINGS: u64 = 12;

pub(super) struct Survey {
    gauges: Vec<GaugeRecord>,
    comparisons: BTreeMap<u32, ComparisonRecord>,
    probes: Probes,
    /// Those that have ended or been given up, and those that some won and others lost.
    games: u64,
    contests: u64,
    lost_by_all: u64,
    prompts: u64,
    /// The deals or games that have ended, and those after which some seat was better off.
    deals: u64,
    scorings: u64,
    /// The most cards that a shuffle has had.
    whole_deck: usize,
    /// In the game under way.
    shuffles: u32,
    last_seat: usize,
    scores: Vec<f64>,
    asks_before_dealing: bool,
}

struct GaugeRecord {
    gauge: Gauge,
    /// With a seat's result: its lead at the game's end, and that between two deals.
    at_end: Correlation,
    between_deals: Correlation,
    /// The same at the end, for all seats together.
    shared: Correlation,
    /// Each seat's lead between the deals of the game under way.
    pending: Vec<f64>,
    /// The squares of the leads at the end, other than 0.
    sizes: Moments,
}

#[derive(Default)]
struct ComparisonRecord {
    made: u64,
    jumps: u64,
    excess: Moments,
    /// Each seat's latest in the deal under way, and how that went with the deal's result.
    latest: BTreeMap<usize, i64>,
    with_result: Correlation,
}

impl Survey {
    pub(super) fn new(premise: &Premise) -> Self {
        let record = |gauge| {
            let (at_end, between_deals, shared, pending, sizes) = Default::default();
            GaugeRecord { gauge, at_end, between_deals, shared, pending, sizes }
        };
        let mut probes = Probes::default();
        premise.comparisons().take(2000).for_each(|site| probes.set(premise, site, true));
        Self {
            gauges: premise.gauges().into_iter().take(32).map(record).collect(),
            comparisons: BTreeMap::new(),
            probes,
            games: 0,
            contests: 0,
            lost_by_all: 0,
            prompts: 0,
            deals: 0,
            scorings: 0,
            whole_deck: 0,
            shuffles: 0,
            last_seat: 0,
            scores: vec![0.0; premise.seats()],
            asks_before_dealing: false,
        }
    }

    pub(super) fn go_on(&mut self, premise: &Premise, desk: &mut Desk) -> Option<Worth> {
        let until = desk.work() + MOMENT;
        while desk.work() < until {
            desk.work += 4;
            match desk.game.play_on(premise, &self.probes) {
                Turn::Prompt { seat } => {
                    desk.game.answer(premise, desk.dice.below(desk.game.options()));
                    (self.last_seat, self.prompts, desk.prompts) =
                        (seat, self.prompts + 1, desk.prompts + 1);
                }
                Turn::Compared { site, excess, jumped } => {
                    self.note_comparison(premise, site, excess, jumped)
                }
                Turn::Shuffled { cards } => self.note_shuffle(premise, desk, cards),
                Turn::End { winners } => self.end_game(premise, desk, Some(winners)),
                Turn::Fault => self.end_game(premise, desk, None),
                Turn::Busy => {}
            }
            if desk.seems_endless() {
                self.end_game(premise, desk, None);
            }
            let is_enough = self.games >= GAMES || desk.work() > USUAL_WORK;
            let wants_more = || {
                self.rarely_scores() && self.scorings < ENOUGH_SCORINGS && self.games < 10 * GAMES
            };
            if is_enough && !wants_more() || desk.work() > MOST_WORK {
                return Some(self.conclude(premise));
            }
        }
        None
    }

    fn note_comparison(&mut self, premise: &Premise, site: u32, excess: i64, jumped: bool) {
        let record = self.comparisons.entry(site).or_default();
        (record.made, record.jumps) = (record.made + 1, record.jumps + u64::from(jumped));
        record.excess.add(excess as f64);
        record.latest.insert(self.last_seat, excess);
        // One that is made all the time is part of a reckoning, and not its result.
        if record.made > 100 + self.prompts + 2 * self.games {
            self.comparisons.remove(&site);
            self.probes.set(premise, site, false);
        }
    }

    fn note_shuffle(&mut self, premise: &Premise, desk: &Desk, cards: usize) {
        self.whole_deck = self.whole_deck.max(cards);
        if cards < self.whole_deck {
            return;
        }
        self.shuffles += 1;
        if self.shuffles == 1 {
            self.asks_before_dealing |= desk.prompts > 0;
        } else if desk.prompts > 0 {
            self.end_deal(premise, desk, None);
            let mut leads = vec![0.0; premise.seats()];
            for record in self.gauges.iter_mut().filter(|it| it.pending.len() < 4096) {
                find_leads(premise, &desk.game, record.gauge, false, &mut leads);
                record.pending.extend(&leads);
            }
        }
    }

    /// `results` are those of the game, if it ends here with winners and losers.
    fn end_deal(&mut self, premise: &Premise, desk: &Desk, results: Option<&[f64]>) {
        let mut scores = vec![0.0; premise.seats()];
        find_leads(premise, &desk.game, self.gauges[0].gauge, false, &mut scores);
        let sign = if premise.lowest_wins() { -1.0 } else { 1.0 };
        let gain = |(now, before): (&f64, &f64)| {
            sign * (f64::from(now > before) - f64::from(now < before))
        };
        let mut gains: Vec<f64> = scores.iter().zip(&self.scores).map(gain).collect();
        if let Some(results) = results.filter(|_| scores.iter().all(|&it| it == 0.0)) {
            gains = results.to_vec();
        }
        self.deals += 1;
        self.scorings += u64::from(gains.iter().any(|&it| it != 0.0));
        for record in self.comparisons.values_mut() {
            for (seat, excess) in std::mem::take(&mut record.latest) {
                record.with_result.add(excess as f64, gains[seat]);
            }
        }
        self.scores = scores;
    }

    /// `winners` is `None` for a game that is given up.
    fn end_game(&mut self, premise: &Premise, desk: &mut Desk, winners: Option<u64>) {
        let seats = premise.seats();
        if let Some(winners) = winners {
            let results: Vec<f64> = (0..seats).map(|seat| (winners >> seat & 1) as f64).collect();
            let is_contest = (1..seats).contains(&(winners.count_ones() as usize));
            self.contests += u64::from(is_contest);
            self.lost_by_all += u64::from(winners == 0);
            let is_news = is_contest || self.contests == 0 && self.lost_by_all > 0;
            self.end_deal(premise, desk, is_news.then_some(&results));
            self.gauges.iter_mut().for_each(|it| it.add_game(premise, desk, &results, is_contest));
        }
        self.gauges.iter_mut().for_each(|it| it.pending.clear());
        self.comparisons.values_mut().for_each(|it| it.latest.clear());
        self.scores.fill(0.0);
        (self.games, self.shuffles, self.last_seat) = (self.games + 1, 0, 0);
        desk.start_again(premise);
    }

    fn rarely_scores(&self) -> bool {
        self.scorings * 6 < self.deals && self.prompts > 0
    }

    fn conclude(&self, premise: &Premise) -> Worth {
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
        Worth { is_shared, standing, deals, omens: Vec::new(), guide: guide.map(|it| it.1), probes }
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

impl GaugeRecord {
    fn add_game(&mut self, premise: &Premise, desk: &Desk, results: &[f64], is_contest: bool) {
        let leads = &mut [0.0; MAX_PLAYERS][..results.len()];
        find_leads(premise, &desk.game, self.gauge, true, leads);
        self.shared.add(leads[0], results[0]);
        find_leads(premise, &desk.game, self.gauge, false, leads);
        leads.iter().filter(|&&it| it != 0.0).for_each(|it| self.sizes.add(it * it));
        if is_contest {
            leads.iter().zip(results).for_each(|it| self.at_end.add(*it.0, *it.1));
        }
        let earlier = self.pending.iter().zip(results.iter().cycle());
        earlier.for_each(|it| self.between_deals.add(*it.0, *it.1));
    }
}
