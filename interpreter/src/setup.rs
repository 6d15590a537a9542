//! Who sits at the table.

/// All that a game depends on, apart from its source and the answers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Setup {
    pub seats: Vec<Seat>,
    /// 0 in a game without teams.
    pub teams: usize,
    pub seed: u64,
    pub max_steps: u64,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Seat {
    pub name: String,
    pub is_bot: bool,
    /// A person's is `Random`.
    pub skill: Skill,
}

/// How well a bot plays. The machine can answer only at random; a driver answers for the rest.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skill {
    #[default]
    Random,
    Easy,
    Normal,
    Hard,
}

impl Skill {
    pub const ALL: [Self; 4] = [Self::Random, Self::Easy, Self::Normal, Self::Hard];

    pub fn name(self) -> &'static str {
        ["random", "easy", "normal", "hard"][self as usize]
    }
}

impl Setup {
    /// The seat with this number, from 1.
    pub fn seat(&self, number: usize) -> &Seat {
        &self.seats[number - 1]
    }

    /// The seats that are not bots'.
    pub fn people(&self) -> Vec<usize> {
        (1..=self.seats.len()).filter(|&seat| !self.seat(seat).is_bot).collect()
    }

    /// Each team's seats, from 1.
    pub fn team_seats(&self) -> Vec<Vec<usize>> {
        (0..self.teams).map(|team| self.members(team).map(|seat| seat + 1).collect()).collect()
    }

    /// The seats of a team, both from 0.
    pub(crate) fn members(&self, team: usize) -> impl Iterator<Item = usize> + use<> {
        (team..self.seats.len()).step_by(self.teams.max(1))
    }
}
