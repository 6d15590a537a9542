//! The instructions of the machine.

use pip_analysis::Type;
use pip_analysis::program::Arithmetic;

use super::places::{Address, Register, Slot};
use crate::card_set::Aspect;
use crate::comparison::When;
use crate::prompt::PromptKind;

/// Whom a message is for, or who has won.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Party {
    Player(Register),
    Team(Register),
    Players(Register),
    Teams(Register),
}

/// A property that is worked out, not stored.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Query {
    /// What a card and its copies have in common.
    Face,
    Copy,
    IsHidden,
    RankValue,
    Next,
    Previous,
    IsBot,
    AreaNumber,
    AreaRow,
    AreaColumn,
}

/// One value that is made of a whole list.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Reduction {
    Min,
    Max,
    Sum,
}

/// `onto_top` puts cards on a pile's top, and not under its bottom. `to` is the register that takes the result.
/// It is written last, so it may also be an operand. `copies` says that the items are cards, of which
/// equal ones need not be the same.
#[derive(Debug, Clone, Copy)]
#[repr(u8)] // A plain tag is the quickest to dispatch on.
#[rustfmt::skip]
pub(crate) enum Op {
    /// Only counts a step.
    Nothing,
    /// `to` = the small integer `value`.
    Small { to: Register, value: i32 },
    /// `to` = the text or big Number at `index` of the constants.
    Constant { to: Register, index: u32 },
    /// `to` = `from`.
    Move { to: Register, from: Register },

    /// `to` = `from`, a local that may have no value. Fails if it has none.
    Defined { to: Register, from: Register },
    /// Leaves `to` without a value.
    Undefine { to: Register },

    /// Makes room for this many `slots`, all undefined.
    Reserve { slots: Slot },
    /// `to` = the value in `slot`. Fails if it has none.
    Load { to: Register, slot: Slot },
    /// `slot` = `from`.
    Store { slot: Slot, from: Register },
    /// `to` = the row of `object` in `column`. Fails if that has no value.
    Field { to: Register, object: Register, column: Slot },
    /// The row of `object` in `column` = `from`.
    SetField { object: Register, column: Slot, from: Register },
    /// Stores `from` in the first `rows` of `column`.
    Fill { column: Slot, rows: u32, from: Register },
    /// Stores an empty list of its own in the first `rows` of `column`.
    FillWithLists { column: Slot, rows: u32, wide: bool },
    /// `to` = the cards of `area`, from `column`. A Rule's nameless Area is itself the list, and
    /// has its other properties in row 0.
    AreaCards { to: Register, area: Register, column: Slot },
    /// Replaces the list `pile` by the first of the `rows` Areas that has it in `column`, if any has.
    FindArea { pile: Register, column: Slot, rows: u32 },

    /// Gives names to the Areas of the declaration at `index`.
    NameAreas { index: u32 },
    /// `to` = a new list of the Areas that the declaration at `index` gives `owner`.
    Group { to: Register, index: u32, owner: Register },
    /// `to` = the row, among `count` that start at `first`, that `index` names. Fails if it is out of range.
    Member { to: Register, first: Register, index: Register, count: u16 },
    /// `to` = a new list of everything of the type `owner` at this table.
    Owners { to: Register, owner: Type },
    /// `to` = the answer to `query` about `of`.
    Query { query: Query, to: Register, of: Register },

    /// `to` = `left` + the integer `right`.
    AddSmall { to: Register, left: Register, right: i32 },
    /// `to` = `left` `operator` `right`.
    Arithmetic { operator: Arithmetic, to: Register, left: Register, right: Register },
    /// `to` = a random Number from `low` to `high`.
    Roll { to: Register, low: Register, high: Register },

    /// Goes to `target`.
    Jump { target: Address },
    /// Jumps if `left` and `right`, Numbers or values that fit a byte, compare as `when` says.
    JumpIf { when: When, left: Register, right: Register, target: Address },
    /// The same, with the integer `right`.
    JumpIfSmall { when: When, left: Register, right: i32, target: Address },
    /// Jumps if whether `left` and `right` are the same word comes out as `outcome`.
    JumpIfSame { outcome: bool, left: Register, right: Register, target: Address },
    /// The same, with the integer `right`.
    JumpIfIs { outcome: bool, left: Register, right: i32, target: Address },
    /// Jumps if the Boolean in `slot` is `outcome`.
    JumpIfVariable { outcome: bool, slot: Slot, target: Address },
    /// Jumps if `set`, which has a bit for each face, rank or suit, holds `item`.
    JumpIfInSet { item: Register, target: Address, set: u64 },
    /// `to` = the next item of `list`, whose cursor is in the register after it, or else jumps.
    Next { to: Register, list: Register, when_done: Address },
    /// The same at the end of a loop's body, where it jumps if there is an item.
    NextTurn { to: Register, list: Register, target: Address },
    /// `to` = the result of `routine`, whose frame starts at `frame`, where the arguments are.
    Call { to: Register, routine: u32, frame: Register },
    /// Leaves the routine, with the result `from`.
    Return { from: Register },

    /// `to` = `set`. This and the next five are the parts of a sieve, where a set is a small integer.
    CardSet { to: Register, set: u64 },
    /// `to` = the cards whose `aspect` compares with `value` as `when` says.
    CardsComparing { aspect: Aspect, when: When, to: Register, value: Register },
    /// `to` = the cards whose `aspect` is in `list` or, if `by_face`, is that of a card in it; if
    /// `inverted`, all the others.
    CardsIn { aspect: Aspect, by_face: bool, inverted: bool, to: Register, list: Register },
    /// `set` = its union or its intersection with `other`.
    CombineSets { is_union: bool, set: Register, other: Register },
    /// Jumps if whether the player holds any card of the set comes out as `outcome`.
    JumpIfHolds { outcome: bool, player: Register, set: Register, target: Address },
    /// Offers the player's cards that are in the set, and goes to their `prompt`. If a bot can
    /// answer at once, the answer replaces the set, and it goes on after the prompt.
    OfferSet { player: Register, set: Register, prompt: Address },

    /// `to` = whether the Strings or lists `left` and `right` are equal.
    Equal { copies: bool, to: Register, left: Register, right: Register },
    /// Jumps if whether `list` holds `item` comes out as `outcome`.
    JumpIfContains { outcome: bool, copies: bool, list: Register, item: Register, target: Address },
    /// Likewise, by whether any card of `list` has the rank or suit `face`.
    JumpIfHasFace { outcome: bool, is_suit: bool, list: Register, face: Register, target: Address },
    /// `to` = how many items `list` holds.
    Size { to: Register, list: Register },
    /// `to` = the first item of `list`. Fails if there is none.
    First { to: Register, list: Register },
    /// `to` = the last item of `list`. Fails if there is none.
    Last { to: Register, list: Register },
    /// `to` = item `index` of `list`, from 1.
    Item { to: Register, list: Register, index: Register },
    /// Item `index` of `list` = `from`.
    SetItem { list: Register, index: Register, from: Register },
    /// `to` = a new, empty list, of whole values if `wide` and else of small items.
    NewList { to: Register, wide: bool },
    /// `to` = a new list with the items of `list`.
    CopyList { to: Register, list: Register },
    /// `to` = a new list with the items at `index` of the constant lists.
    ConstantList { to: Register, index: u32 },
    /// Adds `item` to the end of `list`.
    Push { list: Register, item: Register },
    /// Adds the items of `more` to the end of `list`.
    Extend { list: Register, more: Register },
    /// `to` = the list `first..last`.
    Ranks { to: Register, first: Register, last: Register },
    /// `to` = the first copy of the card `rank~suit`. Fails if the deck has none.
    Card { to: Register, rank: Register, suit: Register },
    /// `to` = the list `ranks~suits`, of two lists.
    Cards { to: Register, ranks: Register, suits: Register },
    /// Rotates `list` until `item` is first. Fails, and shows the item as an `item_type`, if it is missing.
    RotateTo { copies: bool, list: Register, item: Register, item_type: Type },
    /// Moves the first item of `list` to its end.
    Rotate { list: Register },
    /// Shuffles `list`.
    Shuffle { of_cards: bool, list: Register },
    /// Sorts `pile` by the places of its cards in the list `by`.
    Order { pile: Register, by: Register },
    /// Sorts `list` by the items of `keys`, which has one for each of its own.
    Sort { list: Register, keys: Register },
    /// Turns `list` round.
    Reverse { list: Register },
    /// `to` = a new list: `list`, less the first equal item for each one in the list `other`.
    Without { copies: bool, to: Register, list: Register, other: Register },
    /// `to` = a new list with the first of each equal item of `list`.
    Unique { copies: bool, to: Register, list: Register },
    /// `to` = the place in `list` of the first item that equals `item`, from 1, or else 0.
    Position { copies: bool, to: Register, list: Register, item: Register },
    /// `to` = the `reduction` of `list`. Only the sum of an empty one has a value.
    Reduce { reduction: Reduction, to: Register, list: Register },
    /// `state` and the next three registers hold a list, the fewest and the most items to choose
    /// from it, and the places that were chosen last. This checks the counts, and clears the places.
    StartChoices { state: Register },
    /// `to` = a new list of the next choice, and `found` = whether there was one.
    NextChoice { to: Register, state: Register, found: Register },

    /// If nobody will read a text and it cannot be too long, sets `to` to "" and jumps past its making.
    SkipText { to: Register, target: Address },
    /// `to` = `template`, filled in from the registers that start at `values`.
    Format { to: Register, template: u32, values: Register },
    /// `to` = how many characters `text` holds.
    TextSize { to: Register, text: Register },
    /// `to` = character `index` of `text`, from 1.
    Character { to: Register, text: Register, index: Register },

    /// Moves `count` cards from the top of `source` to `destination`.
    Deal { onto_top: bool, count: Register, source: Register, destination: Register },
    /// Moves the list `cards` from `source` to `destination`.
    DealCards { onto_top: bool, cards: Register, source: Register, destination: Register },
    /// The start of a deal by choice: caps `count` by what the source holds.
    FixCount { count: Register, source: Register },
    /// Moves the card at `place` of `source` to `destination`. A place counts from 1, as a cursor
    /// does once it has taken its item.
    MoveCard { onto_top: bool, place: Register, source: Register, destination: Register },
    /// Moves the card at `place` of the hand of `player` to `area`, whose cards are in `column`.
    PlayCard { onto_top: bool, place: Register, player: Register, area: Register, column: Slot },
    /// `state` and the next three registers hold a count, a source, a list of Players or Areas, and
    /// a cursor in it. This turns the count from rounds, unless it is of `all` cards, into cards.
    StartRounds { all: bool, state: Register },
    /// Deals the next card of those, to a pile in `column`. The cursor is 0 after a whole round.
    DealRound { onto_top: bool, state: Register, column: Slot },
    /// Shows the list `cards` to `audience`, or hides it from them.
    Sight { shows: bool, cards: Register, audience: Party },
    /// Carries out the `auto restock` of `pile`, if it has one and is empty.
    Refill { pile: Register },
    /// From now on, `pile` is refilled from `reserve`, but for its top `leaving` cards.
    Restock { pile: Register, reserve: Register, leaving: Register },

    /// Adds an option to the next prompt, which reads as `shown` and gives `answer`.
    Offer { answer: Register, shown: Register },
    /// Offers every item, with its place as the answer if `by_place`, else itself.
    OfferItems { list: Register, by_place: bool },
    /// Offers the Numbers from `low` to `high`.
    OfferNumbers { low: Register, high: Register },
    /// Offers `player` the latest choice at `state`, whose items are `set`, unless one reads the same.
    OfferChoice { item: Type, state: Register, set: Register, player: Register },
    /// `to` = how many options have been offered.
    CountOffers { to: Register },
    /// `to` = the answer of `player` to the options offered, which are of the type `shown`. Only a
    /// `choose` has a `question`.
    Prompt { kind: PromptKind, shown: Type, to: Register, player: Register, question: Register },
    /// Shows `text` to the party `to`, or to everyone.
    Message { to: Option<Party>, text: Register },
    /// Ends the game, won by this party.
    Winner(Party),
    /// `main` has returned, with the place of its exit in register 0.
    Finish,
    /// Stops the machine. A driver puts it in place of an instruction that it wants to hear of.
    Probe,
}

impl Op {
    pub(crate) fn target_mut(&mut self) -> Option<&mut Address> {
        match self {
            Self::Jump { target }
            | Self::JumpIf { target, .. }
            | Self::JumpIfSmall { target, .. }
            | Self::JumpIfSame { target, .. }
            | Self::JumpIfIs { target, .. }
            | Self::JumpIfVariable { target, .. }
            | Self::JumpIfInSet { target, .. }
            | Self::JumpIfHolds { target, .. }
            | Self::JumpIfContains { target, .. }
            | Self::JumpIfHasFace { target, .. }
            | Self::OfferSet { prompt: target, .. }
            | Self::SkipText { target, .. }
            | Self::NextTurn { target, .. }
            | Self::Next { when_done: target, .. } => Some(target),
            _ => None,
        }
    }
}
