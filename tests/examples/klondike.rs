use std::collections::{BTreeMap, BTreeSet};

use super::replay::{Card, Replay, Seen, example};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("klondike", 150, |game| model(game, &mut seen));
    seen.includes(&["won", "lost", "king to a space", "run moved", "run split", "two targets"]);
}

struct Layout {
    /// How many cards of each column lie face down, and those that lie face up.
    columns: Vec<(usize, Vec<Card>)>,
    waste: Vec<Card>,
    /// How many cards of each suit are home.
    home: [usize; 4],
}

/// The waste, beside the columns 0 to 6.
const WASTE: usize = 7;

enum Move {
    Home,
    Run { count: usize, to: usize },
}

fn foundation(card: Card) -> usize {
    ["Clubs", "Hearts", "Spades", "Diamonds"].iter().position(|suit| *suit == card.suit).unwrap()
}

fn pile_name(pile: usize) -> String {
    if pile == WASTE { "Waste".into() } else { format!("Column {}", pile + 1) }
}

impl Layout {
    fn is_next(&self, card: Card) -> bool {
        self.home[foundation(card)] + 1 == card.ace_low()
    }

    fn face_up(&mut self, pile: usize) -> &mut Vec<Card> {
        if pile == WASTE { &mut self.waste } else { &mut self.columns[pile].1 }
    }

    /// By the name of the pile that each goes to.
    fn moves(&self, from: usize) -> BTreeMap<String, Move> {
        let (covered, cards) = match self.columns.get(from) {
            Some((down, up)) => (*down > 0, &up[..]),
            None => (true, &self.waste[self.waste.len().saturating_sub(1)..]),
        };
        let mut moves = BTreeMap::new();
        if let Some(&card) = cards.last().filter(|card| self.is_next(**card)) {
            moves.insert(format!("Foundation {}", foundation(card) + 1), Move::Home);
        }
        let space = self.columns.iter().position(|(_, up)| up.is_empty());
        for (at, &card) in cards.iter().enumerate() {
            for (to, (_, up)) in self.columns.iter().enumerate() {
                let fits = match up.last() {
                    Some(&top) => {
                        top.ace_low() == card.ace_low() + 1
                            && foundation(top) % 2 != foundation(card) % 2
                    }
                    None => card.ace_low() == 13 && covered && Some(to) == space,
                };
                if fits && (at == 0 || self.is_next(cards[at - 1])) {
                    moves.insert(pile_name(to), Move::Run { count: cards.len() - at, to });
                }
            }
        }
        moves
    }
}

/// The columns as the player sees them.
fn columns(game: &Replay) -> Vec<(usize, Vec<Card>)> {
    let piles = game.sight().areas[6..].iter().map(|area| &area.pile);
    piles.map(|it| (it.size - it.cards.len(), it.cards.iter().map(Card::of).collect())).collect()
}

fn model(game: &mut Replay, seen: &mut Seen) {
    game.says("Build each suit up");
    let mut layout = Layout { columns: columns(game), waste: Vec::new(), home: [0; 4] };
    assert!(layout.columns.iter().enumerate().all(|(at, (down, up))| (*down, up.len()) == (at, 1)));
    let mut met: BTreeSet<Card> = layout.columns.iter().map(|(_, up)| up[0]).collect();
    // The stock's cards are unknown on the first pass.
    let (mut stock, mut redeals) = (vec![None; 24], 2);
    while stock.len() + layout.waste.len() > 0 || layout.columns.iter().any(|it| it.0 > 0) {
        let mut sources: BTreeMap<_, _> = (0..=WASTE)
            .filter(|&pile| !layout.moves(pile).is_empty())
            .map(|pile| (pile_name(pile), Some(pile)))
            .collect();
        if !stock.is_empty() || redeals > 0 && !layout.waste.is_empty() {
            sources.insert("Stock".into(), None);
        }
        if sources.is_empty() {
            seen.note("lost");
            game.says(&format!("with {} of the 52 cards home", layout.home.iter().sum::<usize>()));
            return game.is_lost();
        }
        assert_eq!(columns(game), layout.columns);
        let Some(from) = sources[&game.chooses(0, sources.keys())] else {
            if stock.is_empty() {
                redeals -= 1;
                game.says(&format!("Redeals left: {redeals}."));
                stock = layout.waste.drain(..).rev().map(Some).collect();
            }
            let [card] = game.shows("You turn up");
            assert!(stock.pop().unwrap().map_or_else(|| met.insert(card), |known| known == card));
            layout.waste.push(card);
            continue;
        };
        let moves = layout.moves(from);
        let mut target = moves.keys().next().unwrap().clone();
        if moves.len() > 1 {
            seen.note("two targets");
            target = game.chooses(0, moves.keys());
        }
        game.read(&format!("from {} to {target}.", pile_name(from)));
        let cards = layout.face_up(from);
        match moves[&target] {
            Move::Home => {
                let card = cards.pop().unwrap();
                layout.home[foundation(card)] += 1;
            }
            Move::Run { count, to } => {
                let run = cards.split_off(cards.len() - count);
                if from != WASTE && count > 1 {
                    seen.note(if cards.is_empty() { "run moved" } else { "run split" });
                }
                if layout.face_up(to).is_empty() {
                    seen.note("king to a space");
                }
                layout.face_up(to).extend(run);
            }
        }
        if let Some((down @ 1.., up)) = layout.columns.get_mut(from).filter(|it| it.1.is_empty()) {
            let [card] = game.shows("You uncover");
            assert!(met.insert(card));
            *down -= 1;
            up.push(card);
        }
    }
    game.says("the rest go home");
    while layout.home != [13; 4] {
        let [card] = game.shows("to Foundation");
        assert!(layout.is_next(card));
        layout.columns.iter_mut().find(|it| it.1.last() == Some(&card)).unwrap().1.pop();
        layout.home[foundation(card)] += 1;
    }
    seen.note("won");
    game.ends(&[()]);
}
