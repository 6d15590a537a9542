use std::collections::BTreeSet;

use super::replay::{Card, Replay, Seen, example, name};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("go-fish", 40, |game| model(game, &mut seen));
    seen.includes(&["handed over", "lucky draw", "unlucky draw", "no stock", "refill", "out"]);
}

struct Table<'a> {
    game: &'a mut Replay,
    seen: &'a mut Seen,
    hands: Vec<Vec<Card>>,
    books: Vec<usize>,
    stock: usize,
}

fn model(game: &mut Replay, seen: &mut Seen) {
    let players = game.players;
    let size = if players <= 3 { 7 } else { 5 };
    let hands = game.dealt(size);
    game.says("the most books win");
    let mut table =
        Table { game, seen, hands, books: vec![0; players], stock: 52 - size * players };
    (0..players).for_each(|seat| table.settle(seat));
    let mut seat = 0;
    while table.books.iter().sum::<usize>() < 13 {
        if table.hands[seat].is_empty() || !table.question(seat) {
            seat = (seat + 1) % players;
        }
    }
    table.game.says("All the books are down");
    for (seat, books) in table.books.iter().enumerate() {
        table.game.says(&format!("{} has {books}.", name(seat)));
    }
    table.game.ends(&table.books);
}

impl Table<'_> {
    /// Returns whether `seat` goes again.
    fn question(&mut self, seat: usize) -> bool {
        let mut others: Vec<usize> = (0..self.game.players).collect();
        others.retain(|&other| other != seat && !self.hands[other].is_empty());
        if others.len() > 1 {
            let answer = self.game.chooses(seat, others.iter().map(|&other| name(other)));
            others.retain(|&other| name(other) == answer);
        }
        let ranks: BTreeSet<_> = self.hands[seat].iter().map(|card| card.rank_name()).collect();
        let (asked, rank) = (others[0], self.game.chooses(seat, ranks));
        let (who, whom) = (name(seat), name(asked));
        self.game.says(&format!("{who} asks {whom} for every {rank}."));
        let given: Vec<_> = self.hands[asked].extract_if(.., |it| it.rank_name() == rank).collect();
        let mut again = !given.is_empty();
        if again {
            self.seen.note("handed over");
            self.game.says(&format!("{whom} hands over {}.", given.len()));
            self.hands[seat].extend(given);
            self.settle(asked);
        } else if self.stock == 0 {
            self.seen.note("no stock");
            self.game.says(&format!("{whom} has none"));
        } else {
            self.game.says(&format!("{whom} says: Go fish!"));
            let card = self.draw(seat);
            again = card.rank_name() == rank;
            if again {
                self.seen.note("lucky draw");
                self.game.says(&format!("{who} draws the {card}"));
            } else {
                self.seen.note("unlucky draw");
                self.game.says(&format!("{who} draws a card, leaving {} in", self.stock));
            }
        }
        self.settle(seat);
        again
    }

    fn draw(&mut self, seat: usize) -> Card {
        self.stock -= 1;
        self.game.draws(seat, &mut self.hands[seat])
    }

    /// Books go down, and an empty hand is refilled.
    fn settle(&mut self, seat: usize) {
        let (who, hand) = (name(seat), &mut self.hands[seat]);
        hand.sort();
        while let Some(at) = hand.windows(4).position(|four| four[0].rank == four[3].rank) {
            self.books[seat] += 1;
            let (rank, books) = (hand[at].rank_name(), self.books[seat]);
            self.game.says(&format!("{who} lays down every {rank}. Books: {books}."));
            hand.drain(at..at + 4);
        }
        if hand.is_empty() && self.stock > 0 {
            self.seen.note("refill");
            self.draw(seat);
            self.game.says(&format!("{who} is out of cards and draws one."));
        } else if hand.is_empty() {
            self.seen.note("out");
            self.game.says(&format!("{who} is out of cards."));
        }
    }
}
