//! A playtest's findings in words.

use pip_analysis::{counted, grouped};

use super::{EarlyStop, FaultAtTable, Overview, Report, Topic, Unreached, UnreachedKind};
use crate::TableSize;

/// "4 players in 2 teams"
pub fn table_name(TableSize { players, teams }: TableSize) -> String {
    match teams {
        0 => counted(players, "player"),
        _ => format!("{} in {}", counted(players, "player"), counted(teams, "team")),
    }
}

/// "10,000 games"
pub fn games(count: u64) -> String {
    format!("{} game{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// "58%". It never rounds to none or to all.
pub fn percent(share: f64) -> String {
    match share * 100.0 {
        exact if exact > 1e-9 && exact < 0.5 => "under 1%".into(),
        exact if (99.5..100.0 - 1e-9).contains(&exact) => "over 99%".into(),
        exact => format!("{:.0}%", exact.abs()),
    }
}

pub(super) fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

impl Report {
    /// "random bots", or "bots (hard, easy)" if they differ.
    pub fn bots(&self) -> String {
        match self.skill.are_mixed() {
            true => format!("bots ({})", self.skill.in_words()),
            false => format!("{} bots", self.skill),
        }
    }

    pub(super) fn describe_basis(&self) -> String {
        let played = format!("This rests on {} among {}", games(self.games), self.bots());
        match self.skill.think() || self.real_choices == 0 {
            true => played + ".",
            false => played + "; good players may do otherwise.",
        }
    }

    /// What was played, and why no more.
    pub fn played(&self) -> Vec<String> {
        let Self { seed, seconds, endless, .. } = *self;
        let (bots, played) = (capitalized(&self.bots()), games(self.games));
        let mut sentences =
            vec![format!("{bots} played {played} from seed {seed}, in {seconds:.2} s.")];
        let short = match self.plan.budget {
            Some(_) => "Stopped early".into(),
            None => format!("Stopped short of {}", games(self.plan.games)),
        };
        sentences.extend(self.stopped.map(|reason| match reason {
            EarlyStop::Interrupted => format!("{short}: interrupted."),
            EarlyStop::EndlessGames => format!("{short}, because {endless} never ended."),
        }));
        if self.faults.is_empty() && self.games > 0 {
            sentences.push("Every game finished without a fault.".into());
        }
        sentences
    }

    /// "seat" or "team".
    pub fn side(&self) -> &'static str {
        side(self.table)
    }

    /// "Seat 1" or "Team 1".
    pub fn side_name(&self, number: usize) -> String {
        format!("{} {number}", capitalized(self.side()))
    }
}

pub(super) fn side(table: TableSize) -> &'static str {
    if table.teams == 0 { "seat" } else { "team" }
}

impl Overview {
    /// To stand on the fault's line.
    pub fn fault_note(&self, FaultAtTable { found, .. }: &FaultAtTable) -> String {
        let (count, games) = (grouped(found.count), grouped(self.games));
        let (message, help) = (&found.fault.message, &found.fault.help);
        format!("{message} (happened in {count} of {games} games)\nhelp: {help}")
    }

    pub fn unreached_note(&self, unreached: &Unreached) -> String {
        let games = grouped(self.games);
        match unreached.kind {
            UnreachedKind::Statement => format!("this never ran in {games} games"),
            UnreachedKind::Option => format!("this option was never chosen in {games} games"),
        }
    }

    /// One paragraph, for an editor that has the findings marked on their lines.
    pub fn summary(&self) -> String {
        let games = grouped(self.games);
        let mut said = match self.games - self.finished {
            0 => format!("Playtest: {games} games, none with a fault."),
            faulty => format!(
                "Playtest: {} of {games} games had a fault, marked on its line.",
                grouped(faulty)
            ),
        };
        said.extend(self.stopped.iter().map(|reason| match reason {
            EarlyStop::EndlessGames => " It stopped early, because some games never end.",
            EarlyStop::Interrupted => " It was cancelled.",
        }));
        if let Some(FaultAtTable { found, .. }) = self.faults.first() {
            said +=
                &format!(" The first is on line {}: {}.", found.fault.line, found.fault.message);
        }
        let is_comparison = self.reports.iter().any(|it| it.what_if.is_some());
        let mut tables: Vec<_> = self.reports.iter().collect();
        // An editor may show only the start of it.
        tables.sort_by_key(|report| {
            !report.findings.iter().any(|it| it.is_concern && !is_comparison)
        });
        for report in tables {
            let compared = report.what_if.iter().flat_map(|it| &it.findings);
            let own = report.findings.iter().filter(|_| !is_comparison);
            let found = own.chain(compared).filter(|it| it.topic != Topic::Faults);
            let texts = found.map(|it| &*it.text).collect::<Vec<_>>().join(" ");
            let bots = report.deep.as_ref().map_or(report, |it| &it.good).bots();
            if !texts.is_empty() {
                said +=
                    &format!(" {texts} That is with {}, among {bots}.", table_name(report.table));
            }
        }
        said
    }
}
