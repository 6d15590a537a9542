//! How hard a bot thinks. Work is in steps of the machine, of which a millisecond has about 80,000.

#[derive(Debug, Clone, Copy)]
pub struct Effort {
    /// It judges for at least this long,
    pub(crate) least_work: u64,
    /// then until it has made this many playouts,
    pub(crate) playouts: u64,
    /// but for no longer than this.
    pub(crate) most_work: u64,
    /// The longest that it looks for a world, before all that.
    pub(crate) mending_work: u64,
    /// Whether it thinks of replies, and learns from its playouts as it goes.
    pub(crate) looks_ahead: bool,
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
        most_work: 200_000,
        looks_ahead: false,
        carelessness: 0.5,
        ..Self::NORMAL
    };

    pub const NORMAL: Self = Self {
        least_work: 200_000,
        playouts: 300,
        most_work: 1_200_000,
        mending_work: 1_200_000,
        looks_ahead: true,
        rates_all: false,
        carelessness: 0.0,
    };

    pub const HARD: Self = Self {
        least_work: 4_000_000,
        playouts: 6_000,
        most_work: 20_000_000,
        mending_work: 10_000_000,
        ..Self::NORMAL
    };

    /// For a person, who wants to know how all the options compare.
    pub const HINT: Self = Self { mending_work: 40_000_000, rates_all: true, ..Self::HARD };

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

    /// From 0 to 1, and beyond once the judging is done.
    pub(crate) fn progress(&self, work: u64, playouts: u64) -> f32 {
        let part = |done: u64, whole: u64| done as f32 / whole.max(1) as f32;
        let wanted = part(work, self.least_work).min(part(playouts, self.playouts));
        wanted.max(part(work, self.most_work))
    }
}
