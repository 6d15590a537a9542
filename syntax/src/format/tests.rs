use expect_test::{Expect, expect};

use crate::{Edit, parse};

fn formatted(text: &str) -> String {
    Edit::apply(text, &super::format(text, &parse(text)))
}

fn check(text: &str, expected: Expect) {
    let once = formatted(text);
    expected.assert_eq(&once);
    assert_eq!(formatted(&once), once, "formatting twice changed it again");
}

#[test]
fn every_construct_has_one_layout() {
    check(
        r#"  Game"G"requires 2 to 4 teams of 2 .Using extensions.Area a labeled"A"is faceup ,spreadout.
Rule r (p,c,a)=c -> suit in H , D and not(c in 2 .. 5 , J ~ %).Function f(Number n,Card c)returns Number{return- n*f(n- 1,c).}
Action main{if x{}elseif y{x+=1.}
else{ {} repeat{shuffle a.}
until xs[1]==[1;2].}
ask p{"A { b }"if x{}"B"{turn ( ) .}}message p ("Hi").let h be[c in a->cards where c==A~S].}"#,
        expect![[r#"
            Game "G" requires 2 to 4 teams of 2.
            Using extensions.
            Area a labeled "A" is faceup, spreadout.
            Rule r(p, c, a) = c->suit in H,D and not (c in 2..5,J~%).
            Function f(Number n, Card c) returns Number {
              return -n * f(n - 1, c).
            }
            Action main {
              if x {
              } elseif y {
                x += 1.
              } else {
                {
                }
                repeat {
                  shuffle a.
                } until xs[1] == [1; 2].
              }
              ask p {
                "A { b }" if x { }
                "B" {
                  turn().
                }
              }
              message p ("Hi").
              let h be [c in a->cards where c == A~S].
            }
        "#]],
    );
}

#[test]
fn comments_and_single_blank_lines_stay() {
    check(
        "\n\n# Top.\n\n\nGame \"G\" requires 1 players.    # Beside.\n\n\n\nAction main {   # Open.\n\n     # Own line.\n
        deal 1 # Inside.\nfrom a\n # Also inside.\n\nto b.\n\n\n if x { y = 1. }\n # Before else.\n else {\n\n# Alone.\n\n}\n\n}\n# Last.",
        expect![[r##"
            # Top.

            Game "G" requires 1 players. # Beside.

            Action main { # Open.

              # Own line.

              deal 1 # Inside.
                  from a
                  # Also inside.
                  to b.

              if x {
                y = 1.
              }
              # Before else.
              else {
                # Alone.
              }
            }
            # Last.
        "##]],
    );
}

#[test]
fn long_lines_break_at_their_outermost_joints() {
    let test = "card->suit == trick->cards->bottom->suit";
    check(
        &format!(
            "Game \"G\" requires 1 players. Rule follows(player, card, trick) = {test} or ({test} and {test} and {test}) or {test}.
            Action main {{ if {test} and {test} and {test} {{ message \"{}\". message players->first \"{}\".
            deal cards_for_each_player + cards_for_the_kitty from the_pile_in_the_middle to players->first->team->stash.
            names = [{}\"last\"]. }} }}",
            "long ".repeat(22), "long ".repeat(17), "\"another name\"; ".repeat(9),
        ),
        expect![[r#"
            Game "G" requires 1 players.
            Rule follows(player, card, trick) =
                card->suit == trick->cards->bottom->suit
                or (card->suit == trick->cards->bottom->suit and card->suit == trick->cards->bottom->suit
                  and card->suit == trick->cards->bottom->suit)
                or card->suit == trick->cards->bottom->suit.
            Action main {
              if card->suit == trick->cards->bottom->suit and card->suit == trick->cards->bottom->suit
                  and card->suit == trick->cards->bottom->suit {
                message "long long long long long long long long long long long long long long long long long long long long long long ".
                message players->first
                    "long long long long long long long long long long long long long long long long long ".
                deal cards_for_each_player + cards_for_the_kitty from the_pile_in_the_middle
                    to players->first->team->stash.
                names =
                    ["another name"; "another name"; "another name"; "another name"; "another name";
                    "another name"; "another name"; "another name"; "another name"; "last"].
              }
            }
        "#]],
    );
}

#[test]
fn indenting_an_action_does_not_change_how_the_next_mistake_is_read() {
    let once = formatted("Action a{a().}\n{\nAction b{b().}\n}\n");
    assert_eq!(once, "Action a {\n  a().\n}\n{\nAction b{b().}\n}\n");
    assert_eq!(formatted(&once), once);
}

#[test]
fn errors_beyond_those_that_are_kept_are_left_alone_too() {
    let text = "Number n=1\n".repeat(crate::Diagnostics::LIMIT + 3);
    assert_eq!(formatted(&text), text);
}

#[test]
fn a_declaration_with_a_syntax_error_is_left_alone() {
    check(
        "Game \"G\"   requires 1 players.\nAction a {   x = =  1.\n      y=2. }\nAction b {x=1.}\nNumber   n\nNumber   m.",
        expect![[r#"
            Game "G" requires 1 players.
            Action a {   x = =  1.
                  y=2. }
            Action b {
              x = 1.
            }
            Number   n
            Number m.
        "#]],
    );
}

#[test]
fn line_ends_and_a_byte_order_mark_stay() {
    assert_eq!(
        formatted("\u{feff} Number n.\r\n\r\nAction a{x=1.}"),
        "\u{feff}Number n.\r\n\r\nAction a {\r\n  x = 1.\r\n}\r\n"
    );
    assert_eq!(formatted("Number n.\rNumber  m."), "Number n.\rNumber m.\r");
    assert_eq!(formatted(" \n"), "");
}

#[test]
fn edits_touch_only_the_space_that_is_wrong() {
    let text = "Action a {\n   x = 1.\n}\n";
    assert_eq!(super::format(text, &parse(text)), [Edit::delete(crate::edit::span(13, 1))]);
}

#[test]
fn the_lines_that_an_allow_comment_covers_hold_the_same_code_afterwards() {
    check(
        "Action a {\nif x {let y be 1.} # pip: allow(unused-name)\nlet z be\n1. z=2. z=3.
        if x { # pip: allow(no-teams)\n\n} else { y=teams. }\nlet w\nbe 1. # pip: allow(unused-name)\n}",
        expect![[r#"
            Action a {
              if x { let y be 1. } # pip: allow(unused-name)
              let z be
                  1.
              z = 2.
              z = 3.
              if x { # pip: allow(no-teams)

              } else {
                y = teams.
              }
              let w
                  be 1. # pip: allow(unused-name)
            }
        "#]],
    );
}
