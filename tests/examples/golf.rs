use std::collections::BTreeMap;

use super::replay::{Card, Replay, Seen, cards_in, example, variant};

const TURN: &str = "Turn a card from the stock";

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("golf", 200, |game| model(game, 5, &mut seen));
    // Bots hardly ever clear full columns.
    variant("golf", &[["depth = 5", "depth = 2"]], 100, |game| model(game, 2, &mut seen));
    seen.includes(&["won", "lost", "queen kept off a king", "played with no stock"]);
}

/// The ranks in each column, with aces as 1.
fn layout(game: &mut Replay) -> Vec<Vec<usize>> {
    let rank = |word| cards_in(&format!("{word} of Clubs"))[0].ace_low();
    let column = |line: &str| line.split(' ').skip(2).map(str::to_owned).map(rank).collect();
    game.read("Column 7:").trim().lines().map(column).collect()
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
            game.says("You win!");
            break;
        }
        let top = waste.last().unwrap().ace_low();
        let mut fitting: Vec<usize> = (0..7).collect();
        fitting.retain(|&at| columns[at].last().is_some_and(|rank| rank.abs_diff(top) == 1));
        if top == 13 && !std::mem::take(&mut fitting).is_empty() {
            seen.note("queen kept off a king");
        }
        if fitting.is_empty() && stock == 0 {
            seen.note("lost");
            game.says(&format!("{left} still in the columns. You lose."));
            game.says("even a patience that was lost");
            break;
        }
        // The layout gives no suits, so an option is known by its column.
        let mut moves: BTreeMap<_, _> =
            fitting.iter().map(|&at| (format!("column {}", at + 1), Some(at))).collect();
        moves.extend((stock > 0).then(|| (TURN.to_owned(), None)));
        let column =
            |option: String| option.find("column").map_or(option.clone(), |at| option[at..].into());
        let answer = game.picks(0, moves.keys().cloned().collect(), |it| column(it.code()));
        let [card] = if let Some(at) = moves[&answer] {
            if stock == 0 {
                seen.note("played with no stock");
            }
            let played: [Card; 1] = game.shows(&answer);
            assert_eq!(columns[at].pop(), Some(played[0].ace_low()));
            played
        } else {
            stock -= 1;
            assert_eq!(layout(game), columns);
            game.shows(&format!("leaving {stock} in"))
        };
        assert!(!waste.contains(&card));
        waste.push(card);
    }
    game.ends(&[()]);
}
