use std::collections::BTreeMap;

use super::replay::{Card, Replay, Seen, example, variant};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("golf", 200, |game| model(game, 5, &mut seen));
    // Bots hardly ever clear full columns.
    variant("golf", &[["depth = 5", "depth = 2"]], 100, |game| model(game, 2, &mut seen));
    seen.includes(&["won", "lost", "queen kept off a king", "played with no stock"]);
}

/// The columns as the player sees them.
fn layout(game: &Replay) -> Vec<Vec<Card>> {
    let columns = &game.sight().areas[..7];
    columns.iter().map(|area| area.pile.cards.iter().map(Card::of).collect()).collect()
}

fn model(game: &mut Replay, depth: usize, seen: &mut Seen) {
    game.says("Clear the columns");
    game.says("Aces are low");
    let mut columns = layout(game);
    assert_eq!(columns.iter().map(Vec::len).collect::<Vec<_>>(), [depth; 7]);
    let mut stock = 51 - 7 * depth;
    let mut waste: Vec<Card> = game.shows::<1>(&format!("leaving {stock} in")).into();
    loop {
        let left = columns.concat().len();
        if left == 0 {
            seen.note("won");
            game.says("You cleared every column.");
            return game.ends(&[()]);
        }
        let top = waste.last().unwrap().ace_low();
        let mut fitting: Vec<usize> = (0..7).collect();
        fitting.retain(|&at| columns[at].last().is_some_and(|it| it.ace_low().abs_diff(top) == 1));
        if top == 13 && !std::mem::take(&mut fitting).is_empty() {
            seen.note("queen kept off a king");
        }
        if fitting.is_empty() && stock == 0 {
            seen.note("lost");
            game.says(&format!("{left} still in the columns."));
            return game.is_lost();
        }
        assert_eq!(layout(game), columns);
        let mut moves: BTreeMap<_, _> =
            fitting.iter().map(|&at| (format!("Column {}", at + 1), Some(at))).collect();
        moves.extend((stock > 0).then(|| ("Stock".to_owned(), None)));
        let answer = game.chooses(0, moves.keys());
        let [card] = if let Some(at) = moves[&answer] {
            if stock == 0 {
                seen.note("played with no stock");
            }
            let played: [Card; 1] = game.shows(&answer);
            assert_eq!(columns[at].pop(), Some(played[0]));
            played
        } else {
            stock -= 1;
            game.shows(&format!("leaving {stock} in"))
        };
        assert!(!waste.contains(&card));
        waste.push(card);
    }
}
