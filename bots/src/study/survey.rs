//! Random games, which show what a position is worth.

mod conclusions;

use std::collections::BTreeMap;

use pip_analysis::MAX_PLAYERS;
use pip_interpreter::imagination::{Gauge, Premise, Probes, Turn};

use super::{Desk, MOMENT};
use crate::statistics::{Correlation, Moments};
use crate::worth::{Worth, find_leads};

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
