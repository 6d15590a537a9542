use super::replay::{Seen, example, name};

fn prints(program: &str, wanted: &[impl AsRef<str>]) {
    let wanted: Vec<&str> = wanted.iter().map(AsRef::as_ref).collect();
    example(&format!("tour/{program}"), 1, |game| assert_eq!(game.messages(), wanted));
}

#[test]
fn bank_account() {
    let lines = [
        "Deposited 100. The balance is 100.",
        "Withdrew 30. The balance is 70.",
        "Refused to pay out 500. The balance is only 70.",
        "Deposited 5. The balance is 75.",
        "Withdrew 75. The balance is 0.",
    ];
    prints("bank-account", &lines);
}

#[test]
fn bottles() {
    let bottles = |count| match count {
        0 => "no more bottles".to_owned(),
        1 => "1 bottle".to_owned(),
        _ => format!("{count} bottles"),
    };
    let verse = |count| {
        [
            format!("{0} of beer on the wall, {0} of beer.", bottles(count)),
            format!(
                "Take one down and pass it around, {} of beer on the wall.",
                bottles(count - 1)
            ),
        ]
    };
    prints("99-bottles", &(1..=99).rev().flat_map(verse).collect::<Vec<_>>());
}

#[test]
fn bubble_sort() {
    prints(
        "bubble-sort",
        &["Before: 42, 7, 19, -3, 7, 88, 0 and 23", "After: -3, 0, 7, 7, 19, 23, 42 and 88"],
    );
}

#[test]
fn caesar_cipher() {
    let lines = ["Encoded: Odcb Crh sodbv wkh Dfh!", "Decoded: Lazy Zoe plays the Ace!"];
    prints("caesar-cipher", &lines);
}

#[test]
fn factorial() {
    prints("factorial", &[format!("30! = {}", (1..=30).product::<u128>())]);
}

#[test]
fn fibonacci() {
    let pairs = std::iter::successors(Some((0, 1)), |&(a, b)| Some((b, a + b)));
    let lines: Vec<_> = (0..=20).zip(pairs).map(|(n, (a, _))| format!("F({n}) = {a}")).collect();
    prints("fibonacci", &lines);
}

#[test]
fn dice_combat() {
    let mut seen = Seen::default();
    example("tour/dice-combat", 50, |game| {
        game.says("P1 is the knight: health 14, armor 13, damage 1 to 8.");
        game.says("P2 is the troll: health 20, armor 8, damage 1 to 10.");
        let (roles, armor, weapons) = (["knight", "troll"], [13, 8], [8, 10]);
        let mut health = [14, 20];
        for (attacker, defender) in [(0, 1), (1, 0)].into_iter().cycle() {
            let text = game.read(&format!("The {} rolls", roles[attacker]));
            let numbers: Vec<u32> =
                text.split([' ', ',', '.']).filter_map(|word| word.parse().ok()).collect();
            assert!((1..=20).contains(&numbers[0]), "{text}");
            if numbers[0] < armor[defender] {
                assert!(text.ends_with("misses."), "{text}");
                continue;
            }
            assert!((1..=weapons[attacker]).contains(&numbers[1]), "{text}");
            health[defender] -= numbers[1];
            assert_eq!(numbers[2], health[defender]);
            if health[defender] == 0 {
                seen.note(roles[attacker]);
                return game.ends(&health);
            }
        }
    });
    seen.includes(&["knight", "troll"]);
}

#[test]
fn tic_tac_toe() {
    const LINES: [[usize; 3]; 8] =
        [[0, 1, 2], [3, 4, 5], [6, 7, 8], [0, 3, 6], [1, 4, 7], [2, 5, 8], [0, 4, 8], [2, 4, 6]];
    let mut seen = Seen::default();
    example("tour/tic-tac-toe", 100, |game| {
        let mut board = [None; 9];
        for seat in [0, 1].into_iter().cycle().take(9) {
            let shown = game.sight().areas.iter().map(|it| Some(&*it.pile.cards.last()?.name));
            assert_eq!(shown.collect::<Vec<_>>(), board);
            let free = (1..=9).filter(|at| board[at - 1].is_none());
            let square = game.chooses(seat, free.map(|at| format!("Square {at}")));
            let mark = ["X", "O"][seat];
            board[square["Square ".len()..].parse::<usize>().unwrap() - 1] = Some(mark);
            game.says(&format!("{} marks {square}.", name(seat)));
            if LINES.iter().any(|line| line.iter().all(|&at| board[at] == Some(mark))) {
                seen.note(mark);
                return game.ends(&[seat == 0, seat == 1]);
            }
        }
        seen.note("draw");
        game.says("It is a draw.");
        game.ends(&[0, 0]);
    });
    seen.includes(&["X", "O", "draw"]);
}
