//! The one table of what each keyword does, with an example.
//!
//! A test checks every example, as a declaration or as statements, among the names in `SCENE`.

use pip_syntax::SyntaxKind::{self, *};

pub(crate) struct Help {
    pub(crate) meaning: &'static str,
    pub(crate) example: &'static str,
}

/// A small word such as `from` gets the help of the construct that it is in, the `parent`. A
/// construct that has no word of its own goes by the kind of a node.
#[rustfmt::skip]
pub(crate) fn help(word: SyntaxKind, parent: SyntaxKind) -> Option<Help> {
    let word = match (word, parent) {
        (ToKw | OrKw, Count) | (PlayersKw | TeamsKw | OfKw, Heading) | (RequiresKw, _) => GameKw,
        (LabeledKw, Caption) | (IsKw | AndKw, VariableDecl | PropertyDecl) => Caption,
        (FaceupKw | FacedownKw, PropertyDecl) => PropertyDecl,
        (ToKw, DeckItem) => RanksWord,
        (ToKw, Group) => UpWord,
        (ByKw, Group) => Group,
        (ToKw, Show) => ShowWord,
        (FromKw, Hide) => HideWord,
        (ToKw, Taking) => TakingWord,
        (ElseKw, Choose) => Options,
        (WhereKw, Condition) => Condition,
        (ForKw | InKw | FromKw | ToKw, Comprehension) => Comprehension,
        (AndKw, AreaDecl) | (LabeledKw | IsKw, _) => AreaKw,
        (IfKw, AskOption) => AskKw,
        (AskKw | ForKw | InKw | FromKw | ToKw, Choose) => Choose,
        (InKw | FromKw | ToKw, For) => ForKw,
        (InKw, Filter) => WhereKw,
        (OfKw, Chooser) => ChoiceKw,
        (OfKw, _) => TopKw,
        (FromKw | ToKw, Play) => PlayKw,
        (FromKw | ToKw, Canplay) => CanplayKw,
        (FromKw | ToKw, Roll) => RollKw,
        (FromKw, Restock) => AutoKw,
        (ToKw, Skip) => SkipKw,
        (FromKw | ToKw, _) => DealKw,
        _ => word,
    };
    let (meaning, example) = match word {
        GameKw => (
            "The heading, first in every file: the game's title and how many can play. A count is a number, a range (`2 to 4`) or a choice (`2 or 4`), of `players` or of `teams of` a size.",
            "Game \"Whist\" requires 2 teams of 2."),
        UsingKw | ExtensionsKw => (
            "Straight after the heading, turns on parameters, Functions, more loops and more.",
            "Using extensions."),
        AreaKw => (
            "A place on the table where cards lie, with the label that players see. It starts empty, face down and squared up.",
            "Area discards labeled \"Discards\" is faceup."),
        FaceupKw => ("Players can see the Area's cards: all if it is `spreadout`, else the top one.",
            "Area discards labeled \"Discards\" is faceup."),
        FacedownKw => ("Players cannot see the Area's cards. An Area is so unless it is `faceup`.",
            "Area kitty labeled \"Kitty\" is facedown."),
        SpreadoutKw => ("The Area's cards lie side by side, so all show if they are `faceup`.",
            "Area trick labeled \"Trick\" is faceup, spreadout."),
        SquaredupKw => ("The Area's cards lie in one stack. An Area is so unless it is `spreadout`.",
            "Area discards labeled \"Discards\" is faceup, squaredup."),
        ActionKw => (
            "Names a series of statements, to be invoked as `name().` Play starts in the Action called `main`.",
            "Action next_turn {\n  rotate players.\n}"),
        RuleKw => (
            "Says which cards may be played. `play` and `canplay` try it on each card in the hand, giving it the player, the card and the Area played to.",
            "Rule follows(p, c, a) = c->suit == a->cards->top->suit."),
        OrderingKw => (
            "Lists cards in the order that `order` should put them in. Cards that it leaves out go last.",
            "Ordering by_suit(cards) = [%~C; %~D; %~S; %~H]."),
        FunctionKw | ReturnsKw => (
            "Works out a value from its parameters, and changes nothing. An extension.",
            "Function points(Card c) returns Number {\n  if c->suit == H { return 1. }\n  return 0.\n}"),
        HasKw | CalledKw => (
            "Gives every Player, Team, Card or Area a new property. An extension.",
            "Player has Number called bid."),
        SuitsWord => (
            "Gives the game suits of its own, in place of `C`, `H`, `S` and `D`. It comes straight after `Using extensions.`",
            "Suits Red, Green, Stars."),
        RanksWord => (
            "Gives the game ranks of its own, from the lowest: names, numbers, runs such as `1 to 9`, or `J`, `Q`, `K` and `A`. It comes straight after `Using extensions.`",
            "Ranks 1 to 9, Skip_One, Wild."),
        CardsWord => (
            "Puts cards in the deck, and several such lines add up. Ranks without `~` make cards of the suit `None`. A game with no such line has one card of each rank in each suit.",
            "Cards 7..A~%.\nCards J times 2."),
        ColoredWord => ("The colour of the suit's cards: a web colour's name, or a code such as `#ffd700`. An extension.",
            "Suits Stars colored \"gold\", Moons colored \"#708090\"."),
        MarkedWord => ("The symbol on the suit's cards. An extension.", "Suits Stars marked \"★\", Moons marked \"☾\"."),
        TimesWord => ("How many copies of each of these cards the line adds. An extension.", "Cards 9..A~% times 2."),
        SayingWord => ("A text that is printed on these cards. An extension.", "Cards 8~% saying \"Name a suit.\"."),
        Group => (
            "Several Areas under one name, drawn as a row, or as a grid of columns `by` rows. The name is an AreaList. An extension.",
            "Area column[7] labeled \"Column\".\nArea square[3 by 3] labeled \"Square\"."),
        UpWord => ("A row of Areas in which only those that hold cards are drawn. An extension.",
            "Area meld[up to 5] labeled \"Meld\" is faceup, spreadout."),
        Caption => (
            "Puts a variable, a property or an owner's Area on the table, under this label. An extension.",
            "Number pot labeled \"Pot\".\nPlayer has Number called chips labeled \"Chips\" = 100."),
        PropertyDecl => (
            "Of an Area, how its cards lie. A Player's or Team's value that is `facedown` is seen by its owner alone, and a Card's that is `faceup` shows on its back too.",
            "Player has String called role labeled \"Role\" is facedown."),
        LowestWord | ScoreWord | WinsWord => (
            "If `main` ends without a `winner`, the lowest score wins instead of the highest. An extension.",
            "Lowest score wins."),
        VariableDecl => ("In a block, a `let` that has its type written out. An extension.",
            "if n > 0 {\n  CardList kept = [].\n}"),

        NumberKw => ("A whole number of any size. It starts as 0.", "Number rounds = 3."),
        BooleanKw => ("`True` or `False`. It starts as `False`.", "Boolean hearts_broken = False."),
        StringKw => ("A text. It starts empty.", "String greeting = \"Welcome\"."),
        RankKw => ("One of 2 to 10, `J`, `Q`, `K` and `A`, from low to high, or of the game's own `Ranks`. It starts as the highest.", "Rank wild = 8."),
        SuitKw => ("One of `C`, `H`, `S` and `D`, or of the game's own `Suits`. It starts as the first.", "Suit led = S."),
        CardKw => ("One of the deck's cards. It has no value until it is given one.", "Card lady = Q~S."),
        PlayerKw => (
            "Someone at the table, with a `name`, `hand`, `stash`, `score` and `team`. It has no value until it is given one.",
            "Player dealer = players->last."),
        TeamKw => (
            "A side, with its `players`, `stash` and `score`. It has no value until it is given one.",
            "Team makers = teams->first."),
        DeckKw | CardListKw => (
            "A list of cards, from bottom to top; `Deck` and `CardList` are the same. It has no value, not even an empty one, until it is given one.",
            "Deck piquet = 7..A~%."),
        RankListKw => ("A list of ranks.", "RankList pictures = J..K."),
        SuitListKw => ("A list of suits.", "SuitList red = [H; D]."),
        PlayerListKw => ("A list of players.", "PlayerList still_in = [players]."),
        TeamListKw => ("A list of teams.", "TeamList sides = [teams]."),
        NumberListKw => ("A list of Numbers. An extension.", "NumberList stakes = [1; 5; 25]."),
        StringListKw => ("A list of texts. An extension.", "StringList calls = [\"Hit\"; \"Stand\"]."),
        AreaListKw => ("A list of Areas. An extension.", "AreaList open = [pile]."),

        DealKw => (
            "Moves cards one at a time from the top of one pile to the bottom of another. If there are too few, it moves what there is.",
            "deal 5 from stock to p->hand."),
        AllKw => ("Deals every card of the pile.", "deal all from pile to stock."),
        ChoiceKw => ("Lets a player pick which cards are dealt, one by one.",
            "deal 3 of p choice from p->hand to pile."),
        TopKw => ("Puts each card on the top of the pile instead of at its bottom. An extension.",
            "deal 1 from stock to top of pile."),
        PlayKw => (
            "The player picks a card that the Rule allows, and it goes from their hand to the bottom of the pile; `rotate` then brings it to the top. The game stops if no card is allowed, so test with `canplay` first.",
            "play legal from p to pile.\nrotate pile."),
        CanplayKw => ("True if the player holds a card that the Rule allows.",
            "if canplay legal from p to pile {\n  play legal from p to pile.\n}"),
        AutoKw | RestockKw | LeavingKw => (
            "From now on, when the first pile runs out, the second is shuffled to refill it. `leaving` keeps back that many of its top cards.",
            "auto restock stock from pile leaving 1."),
        ShuffleKw => ("Puts a list or an Area's cards in a random order.", "shuffle stock."),
        RotateKw => (
            "Moves a list's first item to its end: the next player comes first, or a pile's bottom card goes on top.",
            "rotate players."),
        OrderKw | ByKw => (
            "Sorts a pile of cards as an Ordering says. With the extensions, sorts any list by a property or a Function of its items, lowest first.",
            "order p->hand by by_rank."),
        ReverseWord => ("Turns a list or a pile round, so that its last item comes first. An extension.", "reverse players."),
        ShowWord => (
            "Lets a player, a team or a list of players see these cards however they lie, until they are moved or shuffled. An extension.",
            "show stock->top to p."),
        HideWord => (
            "Keeps these cards from a player, a team or a list of players however they lie, until they are moved or shuffled. An extension.",
            "hide p->hand from p."),
        MessageKw => (
            "Shows a text to everyone, or to the player or team named first. A name in braces shows its value.",
            "message \"{p->name} deals.\".\nmessage p \"You have {p->score} points.\"."),
        AskKw => (
            "Lets a player pick one option, and runs its block. An option with an `if` is offered only when that is True.",
            "ask p {\n  \"Draw\" if stock->size > 0 { deal 1 from stock to p->hand. }\n  \"Pass\" { }\n}"),
        Choose => (
            "Lets a player pick an item of a list, or a Number, and stores the answer. An extension.",
            "ask p \"Trump?\" for trump in [C; H; S; D].\nask p \"Bid?\" for n from 0 to 7."),
        TakingWord => (
            "Lets the player pick several items in one go. With `where`, only a set that passes the test can be picked. An extension.",
            "ask p \"Lay which?\" for set in p->hand taking 2 to 4\n  where unique([c->rank for c in set])->size == 1."),
        LikeWord => ("Lets a person type a line of text, or pick one of these. Bots always pick. An extension.",
            "ask p \"Your clue?\" for clue like [\"High\"; \"Low\"]."),
        Options => ("Runs when there is nothing to choose from, which would otherwise stop the game. An extension.",
            "ask p \"Give which?\" for gift in p->hand else {\n  message \"No cards.\".\n}"),
        RollKw => ("Stores a random Number from a range, both ends included. An extension.", "roll n from 1 to 6."),
        WinnerKw => ("Ends the game at once, won by this player or team. With the extensions, a list of them shares the win, and `winner nobody.` is a loss.", "winner p."),
        LetKw | BeKw => ("Names a value, from here to the end of the block.", "let dealer be players->last."),
        IfKw | ElseifKw | ElseKw => (
            "Runs the first block whose test is True, or the `else` block if none is.",
            "if n > 21 {\n  message \"Bust\".\n} elseif n == 21 {\n  message \"Twenty-one\".\n} else {\n  message \"Go on\".\n}"),
        ForKw => ("Runs the block once for each item of a list. With the extensions, `for i from 1 to 10` counts.",
            "for each in players {\n  deal 5 from stock to each->hand.\n}"),
        StartingKw | AtKw => ("Starts the loop at this item, and goes round to the one before it.",
            "for each in players starting at p {\n  play legal from each to pile.\n}"),
        ForeverKw => ("Runs the block again and again, until a `winner` ends the game or a `skip` leaves it.",
            "forever {\n  if stock->size == 0 { skip to done. }\n  deal 1 from stock to pile.\n}\nlabel done."),
        SkipKw | LabelKw => ("`skip to` jumps forward to the `label` of that name in the same Action.",
            "if n == 0 { skip to done. }\nmessage \"Not yet\".\nlabel done."),
        WhileKw => ("Runs the block for as long as the test is True. An extension.",
            "while p->hand->size < 5 {\n  deal 1 from stock to p->hand.\n}"),
        RepeatKw | UntilKw => (
            "Runs the block a number of times, or until the test after it is True. An extension.",
            "repeat 3 { rotate players. }\nrepeat { roll n from 1 to 6. } until n == 6."),
        BreakKw => ("Leaves the innermost loop. An extension.", "forever {\n  if stock->size == 0 { break. }\n  deal 1 from stock to pile.\n}"),
        ContinueKw => ("Goes on with the next turn of the innermost loop. An extension.",
            "for c in p->hand {\n  if c->suit != H { continue. }\n  n += 1.\n}"),
        ReturnKw => ("Leaves the Action, or leaves the Function with its value. An extension.",
            "if stock->size == 0 { return. }"),

        AndKw => ("True if both tests are. The second is tried only if the first is True.", "if n > 0 and n < 10 { }"),
        OrKw => ("True if either test is. The second is tried only if the first is False.", "if trump == H or trump == D { }"),
        NotKw => ("Turns True into False, and False into True.", "if not H in p->hand { }"),
        InKw => ("True if the list holds the item. A pile can also be asked for a rank or a suit.",
            "if Q~S in p->hand or H in p->hand { }"),
        DefinedKw => ("True if a card, player, team or list has a value. An empty pile's `top` has none.",
            "if defined pile->cards->top { }"),
        ModKw => ("What is left over after a division. An extension.", "let odd be n mod 2 == 1."),
        WhereKw => ("A new list of the items that pass a test. An extension.",
            "let hearts be [c in p->hand where c->suit == H]."),
        Comprehension => ("A new list, with one value worked out for each item or Number. An extension.",
            "let points be [c->rank->value for c in p->hand]."),
        Condition => ("Keeps only the items, or the sets of items, that pass this test. An extension.",
            "let high be [c->rank for c in p->hand where c->rank > 10]."),
        PlayersKw => ("Everyone at the table, in the order of play, with the dealer last. `rotate players.` passes the turn.",
            "let next be players->first."),
        TeamsKw => ("The teams, in a random order. It is empty in a game without teams.", "for side in teams { side->score = 0. }"),
        StandardKw => ("Every card of the deck, which is 52 unless the game has its own, as a new list each time. Keep it in a variable to shuffle it.", "Deck pack = standard."),
        _ => return None,
    };
    Some(Help { meaning, example })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builtins;
    use crate::fixture::analyse;

    const HEADING: &str = "Game \"Scene\" requires 2 teams of 2.";
    const SCENE: &str = "Deck stock = standard. Area pile labeled \"Pile\". Number n. Suit trump.
        Player p = players->first. Rule legal(p, c, a) = True. Ordering by_rank(cards) = standard.";

    #[test]
    fn every_keyword_has_an_example_without_errors() {
        let literals = [TrueKw, FalseKw, Jack, Queen, King, Ace, Clubs, Hearts, Spades, Diamonds];
        let words = SyntaxKind::KEYWORDS.iter().filter(|word| !literals.contains(word));
        let constructs =
            [Choose, Group, Caption, PropertyDecl, VariableDecl, Options, Comprehension, Condition];
        let of_words = words.chain(SyntaxKind::PLACED_WORDS).chain(&constructs).map(|&word| {
            help(word, File).unwrap_or_else(|| panic!("no help for {word:?}")).example
        });
        let of_functions = builtins::FUNCTIONS.iter().map(|it| it.example);
        for example in
            of_words.chain(of_functions).chain(builtins::VALUES.iter().map(|it| it.example))
        {
            let text = match example.split(' ').next().unwrap() {
                "Game" => format!("{example} Action main {{ }}"),
                "Using" => format!("{HEADING} {example} Action main {{ }}"),
                "Suits" | "Ranks" | "Cards" => {
                    format!("{HEADING} Using extensions. {example} Action main {{ }}")
                }
                first if first.starts_with(char::is_uppercase) => {
                    format!("{HEADING} Using extensions. {SCENE} {example} Action main {{ }}")
                }
                _ => format!("{HEADING} Using extensions. {SCENE} Action main {{ {example} }}"),
            };
            assert_eq!(analyse(&text).checked().err(), None, "{example}");
        }
    }
}
