//! Random games with a deck and a table of their own. Each checks, as it goes, laws that must hold
//! for any deck, and says "broken" if one does not.

use fastrand::Rng;
use pip_interpreter::Event;

const TABLE: &str = r#"
Area stock labeled "Stock".
Area row[3] labeled "Row" is faceup, spreadout.
Area grid[2 by 2] labeled "Grid".
Player has Area called meld[up to 2] labeled "Meld" is faceup, spreadout.
Player has Area called hole labeled "Hole".
Player has String called word labeled "Word" is facedown.
Card has Number called coins labeled "Coins" is faceup = 1.
Number pot labeled "Pot".
Function worth(Card c) returns Number { return c->rank->value * 2 + c->copy. }
Action law(String name, Boolean holds) { if not holds { message "broken: {name}". } }
Action audit {
  let held be [c for c in stock->cards].
  for a in row + grid { held += a->cards. }
  for p in players { held += p->hand + p->hole->cards + [a->cards for a in p->meld]. }
  law("no card is lost", held->size == standard->size and (standard - held)->size == 0).
  law("no copy is doubled", sum([c->coins for c in held]) == standard->size + pot).
}
"#;

/// `PILE` stands for a pile, `LIST` for a CardList, `WHO` for some seats and `N` for a small number.
const STATEMENTS: &[&str] = &[
    "deal N from PILE to players.",
    "deal N from stock to row.",
    "deal all from p->hand to p->meld.",
    "deal N from PILE to PILE.",
    "shuffle PILE.",
    "reverse PILE.",
    "order PILE by rank.",
    "show LIST to WHO.",
    "hide LIST from WHO.",
    "p = p->next. law(\"neighbours\", p->next->previous == p).",
    "for c in LIST { c->coins += 1. pot += 1. }",
    "ask p \"?\" for c in p->hand else { message \"none\". } if defined c { deal c from p->hand to PILE. }",
    "let few be [c for c in p->hand where position(c, p->hand) < 6]. \
     ask p \"?\" for set in few taking 0 to N where unique([c->suit for c in set])->size < 2. \
     deal set from p->hand to PILE.",
    "ask p \"?\" for a in row + p->meld. deal N from stock to a. message \"{a} {a->number}\".",
    "ask p \"?\" for said like [\"Yes\"; \"No\"]. p->word += said.",
    "let l be LIST. law(\"minus\", (l + l - l)->size == l->size and (l - l)->size == 0).",
    "let l be unique(LIST). for i from 1 to l->size { law(\"position\", position(l[i], l) == i). }",
    "let l be [c for c in LIST]. order l by worth. if l->size > 0 { \
     law(\"order\", worth(l->first) == min([worth(c) for c in l]) and worth(l->last) == max([worth(c) for c in l])). }",
    "let l be [i for i from 1 to N + 2]. \
     law(\"pairs\", [1 for two in combinations(l, 2)]->size * 2 == l->size * (l->size - 1)).",
    "let l be LIST. law(\"suits\", sum([[c for c in l where c->suit == s]->size for s in suits + None]) == l->size).",
    "message \"{LIST} {[c for c in LIST where c->is_hidden]->size}\".",
];

pub(crate) fn program(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let heading = format!("Game \"Own\" requires {} players.\nUsing extensions.\n", rng.u8(1..5));
    let deck = deck(&mut rng);
    let body: String = (0..30).map(|_| format!("  {{ {} }}\n", statement(&mut rng))).collect();
    let ending =
        rng.choice(["winner nobody.", "winner players - p.", "winner p->next.", ""]).unwrap();
    let start = "deal all from standard to stock. shuffle stock. let p be players->first.";
    format!("{heading}{deck}{TABLE}Action main {{\n  {start}\n{body}  audit().\n  {ending}\n}}\n")
}

/// Some have more different cards than a machine word has bits.
fn deck(rng: &mut Rng) -> String {
    let suits = ["Red", "H", "Cups colored \"gold\" marked \"●\"", "S", "Dark_Blue", "Teal"];
    let (suits, ranks) = (suits[..rng.usize(1..=6)].join(", "), rng.u8(2..20));
    let cards = match rng.u8(..3) {
        0 => String::new(),
        1 => format!("Cards %~% times {}.\n", rng.u8(1..4)),
        _ => format!("Cards 1..{ranks}~%.\nCards 1,Wild times 3 saying \"Any\".\n"),
    };
    format!("Suits {suits}.\nRanks 1 to {ranks}, K, Wild.\n{cards}")
}

fn statement(rng: &mut Rng) -> String {
    let mut text = rng.choice(STATEMENTS).unwrap().to_string();
    let blanks: [(&str, &[&str]); 4] = [
        ("PILE", &["stock", "p->hand", "p->hole", "row[2]", "grid[4]", "p->next->meld[1]"]),
        ("LIST", &["p->hand", "p->next->hand", "row[2]->cards", "grid[4]->cards", "stock->cards"]),
        ("WHO", &["p", "players", "players - p"]),
        (" N ", &[" 0 ", " 1 ", " 2 ", " 3 "]),
    ];
    for (blank, fillings) in blanks {
        while text.contains(blank) {
            text = text.replacen(blank, rng.choice(fillings).unwrap(), 1);
        }
    }
    text
}

#[test]
fn games_with_their_own_deck_keep_its_laws_and_play_repeatably() {
    for seed in 0..150 {
        let text = program(seed);
        let events = std::panic::catch_unwind(|| super::examine(&text, seed, true))
            .unwrap_or_else(|_| panic!("in program {seed}:\n{text}"));
        let is_broken = |event: &&Event| match event {
            Event::Message { text, .. } => text.starts_with("broken"),
            Event::Fault(fault) => fault.code != "limit-exceeded",
            _ => false,
        };
        assert_eq!(events.iter().find(is_broken), None, "in program {seed}:\n{text}");
    }
}
