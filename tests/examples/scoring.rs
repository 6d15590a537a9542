//! Hands whose scores are well known, put through the examples' own Actions and Functions.

use super::replay::{games, source};

/// The last thing said when `body` takes the place of the example's `main`.
fn last_words(example: &str, body: &str) -> String {
    let rules = source(example).replace("Action main {", "Action play_game {");
    let game = format!(
        "{rules}\nAction main {{ if players->size == 0 {{ play_game(). }}\n\
        let me be players->first. {body} }}"
    );
    let mut said = String::new();
    games(example, &game, 1, |game| said = game.messages().last().unwrap().to_string());
    said
}

#[test]
fn cribbage_counts_the_show() {
    for (hand, starter, is_crib, points) in [
        ("5~C; 5~H; 5~D; J~S", "5~S", false, 29),
        ("5~C; 5~H; 5~D; 5~S", "K~S", false, 28),
        ("7~C; 7~H; 8~D; 8~S", "9~S", false, 24),
        ("A~C; 2~H; 3~D; 4~S", "5~S", false, 7),
        ("Q~C; K~H; A~D; 2~S", "8~S", false, 0),
        ("2~H; 4~H; 6~H; 8~H", "K~S", false, 4),
        ("2~H; 4~H; 6~H; 8~H", "K~S", true, 0),
        ("2~H; 4~H; 6~H; 8~H", "K~H", true, 5),
    ] {
        let crib = if is_crib { "crib->cards = four." } else { "" };
        let body = format!(
            "let four be [{hand}]. starter->cards = [{starter}]. {crib}
            score_hand(me, four). message \"{{me->score}}\"."
        );
        assert_eq!(last_words("cribbage", &body), points.to_string(), "{hand} with {starter}");
    }
}

#[test]
fn cribbage_pegs_pairs_runs_and_counts() {
    for (cards, points) in [
        ("7~C; 8~C", 2),
        ("4~C; 2~H; 3~D", 3),
        ("4~C; 6~H; 5~D", 5),
        ("2~C; 2~H; 2~D; 2~S", 2 + 6 + 12),
        ("3~C; 4~H; 4~D; 5~S", 2),
        ("K~C; 9~H; Q~D; 2~S", 2),
    ] {
        let body = format!(
            "for card in [{cards}] {{ me->hand = [card]. play_card(me). }} message \"{{me->score}}\"."
        );
        assert_eq!(last_words("cribbage", &body), points.to_string(), "{cards}");
    }
}

#[test]
fn scopa_adds_up_a_prime() {
    for (cards, prime) in [
        ("7~%", 84),
        ("[7~Coins; 6~Coins; 6~Cups; 1~Swords; King~Batons]", 21 + 18 + 16 + 10),
        ("[5~Coins; 4~Cups; 3~Swords; 2~Batons]", 15 + 14 + 13 + 12),
        ("standard - (%~Cups)", 0),
    ] {
        let body = format!("me->captured->cards = {cards}. message \"{{prime(me)}}\".");
        assert_eq!(last_words("scopa", &body), prime.to_string(), "{cards}");
    }
}
