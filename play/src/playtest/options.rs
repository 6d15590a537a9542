//! How often each option of an `ask` is taken.

use pip_analysis::{TextRange, grouped};
use pip_interpreter::{AskOption, Bytecode, OptionCount};
use serde::{Deserialize, Serialize};

use super::intervals::{FALSE_ALARMS, allowing_for, share, wilson};
use super::{Finding, Plan, Report, Topic, percent};

/// An option is useless if it is taken less than this part of the times that a random bot would,
const USELESS: f64 = 0.2;
/// and dominant if it is taken more than this part of all the times.
const DOMINANT: f64 = 0.9;

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OptionUse {
    pub line: u32,
    /// The same for the options of one `ask`. They count from 1, in file order.
    pub ask: usize,
    /// As it stands in the source, with its quotes.
    pub text: String,
    /// The times that it was offered beside another, and the times that it was then taken.
    pub offered: u64,
    pub taken: u64,
    /// The times that it was the only one.
    pub forced: u64,
    /// Of the chance that it is taken. It allows for the number of options.
    pub interval: (f64, f64),
    /// Only among thinking bots.
    pub verdict: Option<OptionVerdict>,
    /// The lowest in which it was offered beside another.
    pub seed: Option<u64>,
    #[serde(skip)]
    pub range: TextRange,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum OptionVerdict {
    Useless,
    Dominant,
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub(super) struct OptionTally {
    #[serde(with = "super::transfer::OptionCounts")]
    count: OptionCount,
    seed: Option<u64>,
}

impl OptionTally {
    pub(super) fn of(count: OptionCount, seed: u64) -> Self {
        Self { count, seed: (count.offered > 0).then_some(seed) }
    }

    pub(super) fn add(&mut self, later: Self) {
        self.count.offered += later.count.offered;
        self.count.taken += later.count.taken;
        self.count.field += later.count.field;
        self.count.forced += later.count.forced;
        self.seed = self.seed.or(later.seed);
    }
}

/// In the order of the code's options.
pub(super) fn uses(code: &Bytecode, plan: &Plan, tallies: &[OptionTally]) -> Vec<OptionUse> {
    let z =
        allowing_for(tallies.iter().filter(|it| it.seed.is_some()).count().max(1), FALSE_ALARMS);
    let all_think = (0..plan.table.players).all(|it| plan.skill.of(it) != Some(Default::default()));
    let (mut ask, mut last_prompt) = (0, None);
    let described = |(&AskOption { range, prompt }, tally): (&AskOption, &OptionTally)| {
        let OptionCount { offered, taken, field, forced } = tally.count;
        let interval = wilson(taken, offered, z);
        let verdict = match interval {
            (_, high) if high < USELESS * share(offered, field) => Some(OptionVerdict::Useless),
            (low, _) => (low > DOMINANT).then_some(OptionVerdict::Dominant),
        };
        ask += usize::from(last_prompt.replace(prompt) != Some(prompt));
        OptionUse {
            line: code.source().line_number(range.start()),
            ask,
            text: pip_analysis::quote(&code.source().text()[range]).trim_matches('`').into(),
            offered,
            taken,
            forced,
            interval,
            verdict: verdict.filter(|_| all_think),
            seed: tally.seed,
            range,
        }
    };
    code.options().iter().zip(tallies).map(described).collect()
}

/// Of two options, one that is useless says all that the other's dominance would.
pub(super) fn findings(report: &Report) -> Vec<Finding> {
    let finding = |option: &OptionUse, rivals: &[OptionUse]| {
        let OptionUse { line, text, offered, taken, .. } = option;
        let offered_rivals = rivals.iter().filter(|it| it.offered > 0).count();
        let judgement = match option.verdict? {
            OptionVerdict::Useless => "looks useless",
            OptionVerdict::Dominant
                if offered_rivals == 2
                    && rivals.iter().any(|it| it.verdict == Some(OptionVerdict::Useless)) =>
            {
                return None;
            }
            OptionVerdict::Dominant => "is hardly a choice",
        };
        let (taken, offered) = (percent(share(*taken, *offered)), grouped(*offered));
        let text = format!(
            "The option {text} on line {line} {judgement}: {} take it {taken} of the {offered} times that they can.",
            report.bots()
        );
        let game = report.plan.replay(option.seed?, format!("a game that offers {}", option.text));
        Some(Finding::new(Topic::Options, text).concern(true).on_line(*line).shown_by(Some(game)))
    };
    let asks = report.options.chunk_by(|a, b| a.ask == b.ask);
    asks.flat_map(|ask| ask.iter().filter_map(|option| finding(option, ask))).collect()
}
