use std::collections::BTreeMap;

use super::replay::{Replay, Seen, example, name, variant};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("war", 100, |game| model(game, 1000, &mut seen));
    variant("war", &[["limit = 1000", "limit = 20"]], 5, |game| model(game, 20, &mut seen));
    seen.includes(&["war", "just enough for a war", "too few for a war", "all captured", "limit"]);
}

fn model(game: &mut Replay, limit: usize, seen: &mut Seen) {
    game.says("26 cards");
    game.says(&format!("after {limit} battles"));
    let mut piles = [26, 26];
    let mut owners = BTreeMap::new();
    let mut next_pause = 0;
    'game: for battle in 1..=limit {
        assert!(game.hands().concat().is_empty(), "a player could look at a hand");
        assert_eq!(game.is_asking(), battle > next_pause);
        if battle > next_pause {
            let paces = ["Fight one battle", "Fight ten battles", "Fight to the end"];
            let pace = game.chooses(0, paces);
            next_pause += [1, 10, limit][paces.iter().position(|it| *it == pace).unwrap()];
        }
        let mut face_up = Vec::new();
        let mut staked = 1;
        let victor = loop {
            let occasion = if staked == 1 { format!("Battle {battle}") } else { "The war".into() };
            let cards: [_; 2] = game.shows(&format!("{occasion}: P1 turns"));
            for (seat, card) in cards.iter().enumerate() {
                assert_eq!(owners.get(card).unwrap_or(&seat), &seat, "{card} changed hands");
            }
            face_up.extend(cards);
            if cards[0].rank != cards[1].rank {
                break usize::from(cards[1].rank > cards[0].rank);
            }
            if piles.iter().any(|&pile| pile < staked + 2) {
                seen.note("too few for a war");
                game.says("It is a tie");
                piles = piles.map(|pile| pile - staked);
                break 'game;
            }
            seen.note(if piles.contains(&(staked + 2)) { "just enough for a war" } else { "war" });
            game.says("War!");
            staked += 2;
        };
        if staked > 1 {
            // Any of the loser's cards may have been among those face down.
            owners.retain(|_, owner| *owner == victor);
        }
        owners.extend(face_up.into_iter().map(|card| (card, victor)));
        piles[victor] += staked;
        piles[1 - victor] -= staked;
        game.says(&format!(
            "{} takes {} cards and has {}.",
            name(victor),
            2 * staked,
            piles[victor]
        ));
        if piles[victor] == 52 {
            seen.note("all captured");
            break;
        } else if battle == limit {
            seen.note("limit");
        }
    }
    game.says(&format!("P1 {}, P2 {}.", piles[0], piles[1]));
    game.ends(&piles);
}
