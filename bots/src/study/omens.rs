//! Finds the counts that, between two deals, tell what the second will bring.

use pip_interpreter::imagination::{Gauge, Imagined, Premise};

use crate::statistics::Correlation;
use crate::worth::{Worth, find_leads};

/// There may be no next deal, and good players ward off much of what is coming.
const TRUST: f64 = 0.5;

pub(super) struct Omens {
    /// Each with every seat's lead before the deal under way.
    gauges: Vec<(Gauge, Vec<f64>, Correlation)>,
    standings: Vec<f64>,
}

impl Omens {
    pub(super) fn new(premise: &Premise) -> Self {
        let leads = vec![0.0; premise.seats()];
        let others = premise.gauges().into_iter().skip(1).take(16);
        Self {
            gauges: others.map(|it| (it, leads.clone(), Correlation::default())).collect(),
            standings: leads,
        }
    }

    /// At the start of a deal.
    pub(super) fn note_deal(
        &mut self,
        premise: &Premise,
        game: &Imagined,
        worth: &Worth,
        is_first: bool,
    ) {
        let Some((standing, _)) = worth.standing else { return };
        let before = self.standings.clone();
        find_leads(premise, game, standing, worth.is_shared, &mut self.standings);
        for (gauge, leads, with_gain) in self.gauges.iter_mut().filter(|it| it.0 != standing) {
            for side in (0..premise.sides()).filter(|_| !is_first) {
                with_gain.add(leads[side], self.standings[side] - before[side]);
            }
            find_leads(premise, game, *gauge, worth.is_shared, leads);
        }
    }

    /// The clearest one, if any is clear, for two may well tell the same.
    pub(super) fn clearest(&self) -> Option<(Gauge, f64)> {
        let clearest =
            self.gauges.iter().max_by(|a, b| a.2.significance().total_cmp(&b.2.significance()));
        clearest.filter(|it| it.2.significance() > 6.0).map(|it| (it.0, TRUST * it.2.slope()))
    }
}
