//! Where instructions find their operands.

/// A place in the current call's frame, which starts with the parameters.
pub(crate) type Register = u32;
pub(crate) type Address = u32;

/// A register that is only read may instead be one of these, which spares an instruction. They lie
/// past any frame, so the test of a frame's bounds is all that tells them apart.
pub(crate) mod far {
    use super::Register;

    /// Plus a slot that always has a value.
    pub(crate) const SLOT: Register = 1 << 30;
    /// Plus a small integer that is not negative.
    pub(crate) const SMALL: Register = 1 << 31;
}

/// A place in the game's one array of variables and properties. A property is a *column* of it,
/// with a row for each card, seat, team or Area.
pub(crate) type Slot = u32;

pub(crate) mod slots {
    use super::Slot;

    pub(crate) const SEAT_ROWS: Slot = pip_analysis::MAX_PLAYERS as Slot;

    pub(crate) const NAME: Slot = 0;
    pub(crate) const HAND: Slot = NAME + SEAT_ROWS;
    pub(crate) const STASH: Slot = HAND + SEAT_ROWS;
    pub(crate) const SCORE: Slot = STASH + SEAT_ROWS;
    pub(crate) const TEAM: Slot = SCORE + SEAT_ROWS;
    pub(crate) const TEAM_PLAYERS: Slot = TEAM + SEAT_ROWS;
    pub(crate) const TEAM_STASH: Slot = TEAM_PLAYERS + SEAT_ROWS;
    pub(crate) const TEAM_SCORE: Slot = TEAM_STASH + SEAT_ROWS;
    pub(crate) const PLAYERS: Slot = TEAM_SCORE + SEAT_ROWS;
    pub(crate) const TEAMS: Slot = PLAYERS + 1;
    /// The columns from here on are as long as the game needs: first the cards' three, then its own.
    pub(crate) const RANK: Slot = TEAMS + 1;

    pub(crate) fn suit(cards: usize) -> Slot {
        RANK + cards as Slot
    }

    pub(crate) fn last_played_by(cards: usize) -> Slot {
        RANK + 2 * cards as Slot
    }

    pub(crate) fn first_free(cards: usize) -> Slot {
        RANK + 3 * cards as Slot
    }
}
