//! How hard a bot thinks. Work is in steps of the machine, of which a millisecond has about 70,000.

/// With its share of the stirring.
const USUAL_PLAYOUT: u64 = 5_000;

#[derive(Debug, Clone, Copy)]
pub struct Effort {
    /// It judges for at least this long,
    pub(crate) least_work: u64,
    /// then until it has made this many playouts, or more if they are long,
    pub(crate) playouts: u64,
    /// but for no longer than this.
    pub(crate) most_work: u64,
    /// The longest that it looks for a world, before all that.
    pub(crate) mending_work: u64,
    /// Whether it thinks of replies, and of its own next moves.
    pub(crate) looks_ahead: bool,
    /// Whether the game has had a shuffle or a roll.
    pub(crate) has_chance: bool,
    /// Whether it goes on with options that have fallen behind.
    pub(crate) rates_all: bool,
    /// How far a whim can sway it, as a part of the gap between its best option and its worst.
    pub(crate) carelessness: f32,
}

impl Effort {
    /// Takes a short look, overlooks replies, and often settles for what seems nearly as good.
    pub const EASY: Self = Self {
        least_work: 4_000,
        playouts: 24,
        most_work: 150_000,
        mending_work: 600_000,
        looks_ahead: false,
        carelessness: 0.5,
        ..Self::NORMAL
    };

    pub const NORMAL: Self = Self {
        least_work: 150_000,
        playouts: 240,
        most_work: 2_100_000,
        mending_work: 2_400_000,
        looks_ahead: true,
        has_chance: true,
        rates_all: false,
        carelessness: 0.0,
    };

    pub const HARD: Self = Self {
        least_work: 2_500_000,
        playouts: 4_000,
        most_work: 20_000_000,
        mending_work: 20_000_000,
        ..Self::NORMAL
    };

    /// For a person, who wants to know how all the options compare.
    pub const HINT: Self = Self { mending_work: 40_000_000, rates_all: true, ..Self::HARD };

    /// For a playtest, which looks over a bot's shoulder now and then.
    pub const REVIEW: Self =
        Self { playouts: 480, mending_work: 6_000_000, rates_all: true, ..Self::NORMAL };

    /// A game may never end, so a bot tires after a thousand decisions, and at last stops thinking.
    pub(crate) fn after(self, decisions: u64) -> Option<Self> {
        let share = (decisions / 1000 + 1).saturating_pow(2);
        (share <= 64).then_some(Self {
            least_work: self.least_work / share,
            playouts: self.playouts / share,
            most_work: self.most_work / share,
            mending_work: self.mending_work / share,
            ..self
        })
    }

    /// More options take more playouts to tell apart.
    pub(crate) fn for_options(self, options: usize) -> Self {
        Self { playouts: self.playouts * options.clamp(6, 24) as u64 / 6, ..self }
    }

    /// Where nothing is left to chance, one bad move loses, and looking further ahead pays.
    pub(crate) fn without_chance(self) -> Self {
        Self {
            least_work: self.least_work.max(self.most_work / 4 * 3 * u64::from(self.looks_ahead)),
            has_chance: false,
            ..self
        }
    }

    /// Whether options are played out in rounds, each as often as the next.
    pub(crate) fn pairs_options(&self) -> bool {
        self.has_chance || self.rates_all || !self.looks_ahead
    }

    /// From 0 to 1, and beyond once the judging is done.
    pub(crate) fn progress(&self, work: u64, playouts: u64) -> f32 {
        let part = |done: u64, whole: u64| done as f32 / whole.max(1) as f32;
        // The longer a playout, the less of its result is due to its first move.
        let length = part(work, playouts * USUAL_PLAYOUT).max(1.0);
        let wanted = part(work, self.least_work).min(part(playouts, self.playouts) / length);
        wanted.max(part(work, self.most_work))
    }
}
