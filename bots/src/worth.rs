//! What a position is worth to each seat, from 0 for a sure loss to 1 for a sure win.

use pip_interpreter::imagination::{Gauge, Imagined, Premise, Probes};

/// The part of an ended game's worth that goes by how far ahead a seat is, and not by who has won.
const MARGIN: f32 = 0.4;

/// What the guide adds to a seat's standing, for each of its standard deviations.
const GUIDANCE: f32 = 0.1;

pub(crate) struct Worth {
    /// Whether all win or lose together.
    pub(crate) is_shared: bool,
    /// The count that best tells who is winning.
    pub(crate) standing: Option<(Gauge, Scale)>,
    pub(crate) deals: Option<Deals>,
    /// Another count that tells what the next deal will add to that one, such as penalties that are
    /// mounting up. It comes with how much it adds for one of its own.
    pub(crate) omen: Option<(Gauge, f64)>,
    /// In a game where random play rarely scores: a comparison that the rules make, and that
    /// tells how near a seat is to scoring.
    pub(crate) guide: Option<Scale>,
    pub(crate) probes: Probes,
}

/// Makes a count about 0 as a rule, and about 1 when it is good.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Scale {
    pub(crate) centre: f64,
    /// Negative if less is better.
    pub(crate) unit: f64,
}

/// In a game of many deals, a playout ends at a shuffle of the whole deck.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Deals {
    pub(crate) cards: usize,
    /// 2 where a deal's first choices, such as bets, come before its shuffle.
    pub(crate) shuffles: u32,
}

impl Scale {
    pub(crate) fn of(self, count: f64) -> f32 {
        ((count - self.centre) / self.unit) as f32
    }
}

impl Worth {
    /// `winners` is `None` for a game that goes on. `worths` comes with each seat's reading of the guide.
    pub(crate) fn rate(
        &self,
        premise: &Premise,
        game: &Imagined,
        winners: Option<u64>,
        worths: &mut [f32],
    ) {
        let mut leads = [0.0; pip_analysis::MAX_PLAYERS];
        if let Some((gauge, _)) = self.standing {
            find_leads(premise, game, gauge, self.is_shared, &mut leads[..worths.len()]);
        }
        if let (Some((gauge, weight)), None) = (self.omen, winners) {
            let omens = &mut [0.0; pip_analysis::MAX_PLAYERS][..worths.len()];
            find_leads(premise, game, gauge, self.is_shared, omens);
            leads.iter_mut().zip(omens).for_each(|(lead, omen)| *lead += weight * *omen);
        }
        for (seat, worth) in worths.iter_mut().enumerate() {
            let lead = self.standing.map_or(0.0, |it| it.1.of(leads[seat])) + GUIDANCE * *worth;
            let standing = 0.5 + 0.5 * lead / (1.0 + lead * lead).sqrt();
            *worth = winners.map_or(standing, |winners| {
                (1.0 - MARGIN) * self.result(premise, winners, seat) + MARGIN * standing
            });
        }
    }

    /// A shared win is worth less than a sole one, and a game that all share is a draw.
    pub(crate) fn result(&self, premise: &Premise, winners: u64, seat: usize) -> f32 {
        let has_won = winners >> seat & 1 == 1;
        let (seats, winners) = (premise.seats(), winners.count_ones() as usize);
        match has_won {
            false => 0.0,
            true if self.is_shared || winners <= seats.div_ceil(premise.sides()) => 1.0,
            true if winners == seats => 0.5,
            true => 0.9,
        }
    }
}

/// How far each side's count is above the others' mean or, if all play together, that of them all.
pub(crate) fn find_leads(
    premise: &Premise,
    game: &Imagined,
    gauge: Gauge,
    is_shared: bool,
    leads: &mut [f64],
) {
    let sides = if is_shared { 1 } else { premise.sides() };
    leads.fill(0.0);
    (0..leads.len()).for_each(|seat| leads[seat % sides] += game.read(gauge, seat) as f64);
    let total: f64 = leads[..sides].iter().sum();
    leads[..sides].iter_mut().for_each(|own| *own -= (total - *own) / (sides - 1).max(1) as f64);
    (sides..leads.len()).for_each(|seat| leads[seat] = leads[seat % sides]);
}
