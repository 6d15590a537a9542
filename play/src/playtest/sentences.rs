//! A playtest's findings in words.

use pip_analysis::{counted, grouped};

use super::{EarlyStop, FaultAtTable, Overview, Report, Side, Unreached, UnreachedKind};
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

impl Report {
    /// "Random bots", or "Bots (hard, easy)" if they differ.
    fn bots(&self) -> String {
        let skills = self.skill.to_string();
        match skills.split_at_checked(1).filter(|_| !skills.contains(',')) {
            Some((first, rest)) => format!("{}{rest} bots", first.to_uppercase()),
            None => format!("Bots ({})", skills.replace(',', ", ")),
        }
    }

    /// What was played, and how the games came to their ends.
    pub fn opening(&self) -> Vec<String> {
        let Self { seed, seconds, finished, endless, .. } = *self;
        let (played, asked) = (games(self.games), games(self.plan.games));
        let mut sentences =
            vec![format!("{} played {played} from seed {seed}, in {seconds:.2} s.", self.bots())];
        sentences.extend(self.stopped.map(|reason| match reason {
            EarlyStop::Interrupted => format!("Stopped short of {asked}: interrupted."),
            EarlyStop::EndlessGames => {
                format!("Stopped short of {asked}, because {endless} never ended.")
            }
        }));
        let outcomes = [
            (finished, "finished"),
            (self.games - finished - endless, "ended in a fault"),
            (endless, "never ended"),
        ];
        let outcomes: Vec<String> = (outcomes.iter().filter(|(count, _)| *count > 0))
            .map(|(count, outcome)| format!("{} {outcome}", games(*count)))
            .collect();
        if !self.faults.is_empty() {
            sentences.push(format!("{}.", outcomes.join("; ")));
        } else if self.games > 0 {
            sentences.push("Every game finished without a fault.".into());
        }
        sentences
    }

    /// "seat" or "team".
    pub fn side(&self) -> &'static str {
        if self.table.teams == 0 { "seat" } else { "team" }
    }

    /// How to read the wins of its sides.
    pub fn fairness(&self) -> Vec<String> {
        let side = self.side();
        let shared = (self.sides.iter().map(|side| side.wins).sum::<u64>() > self.finished)
            .then(|| "A shared win counts for each who shares it.".into());
        let verdict = match self.sides.iter().any(|side| side.is_favoured) {
            true => format!("A favoured {side} wins more often than luck explains."),
            false => format!("These games do not show that any {side} is favoured."),
        };
        shared.into_iter().chain([verdict]).collect()
    }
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
            said += &format!(" The first is on line {}: {}.", found.line, found.fault.message);
        }
        let is_telling = |it: &&Report| {
            it.sides.len() > 1 || it.sides.iter().any(|side| side.wins < it.finished)
        };
        for report in self.reports.iter().filter(|it| it.finished > 0).filter(is_telling) {
            let share = |side: &Side| {
                let percent = side.wins as f64 * 100.0 / report.finished as f64;
                format!("{percent:.0}%{}", if side.is_favoured { " (favoured)" } else { "" })
            };
            let shares = report.sides.iter().map(share).collect::<Vec<_>>().join(", ");
            let (side, players) = (report.side(), counted(report.table.players, "player"));
            said += &format!(" Wins by {side}, with {players}: {shares}.");
        }
        said
    }
}
