use super::{
    AstNode, Call, Comprehension, Condition, Expr, Item, Name, NameRef, children, nodes, one_of,
    parts,
};
use crate::{Node, SyntaxKind, Token};

one_of!(Statement:
    Block Assign Invoke Ask Choose Roll Restock Deal For Forever While Repeat RepeatUntil If Label
    Skip Let Message Order Play Rotate Shuffle Winner Return Break Continue Show Hide Reverse Junk);
nodes!(Options AskOption Chooser Branch Taking);

parts! {
    Assign { target: Expr[0], value: Expr[1] }
    Invoke { call: Call[0] }
    Ask { player: Expr[0] }
    AskOption { text: Expr[0], condition: Expr[1], body: Block[0] }
    Choose { player: Expr[0], question: Expr[1], target: Expr[2], taking: Taking[0], otherwise: Block[0] }
    Taking { fewest: Expr[0], most: Expr[1], condition: Condition[0] }
    Show { cards: Expr[0], audience: Expr[1] }
    Hide { cards: Expr[0], audience: Expr[1] }
    Reverse { list: Expr[0] }
    Roll { target: Expr[0], low: Expr[1], high: Expr[2] }
    Restock { pile: Expr[0], reserve: Expr[1], leaving: Expr[2] }
    Deal { amount: Expr[0], chooser: Chooser[0], source: Expr[1], destination: Expr[2] }
    Chooser { player: Expr[0] }
    For { name: Name[0], body: Block[0] }
    Forever { body: Block[0] }
    While { condition: Expr[0], body: Block[0] }
    Repeat { count: Expr[0], body: Block[0] }
    RepeatUntil { body: Block[0], condition: Expr[0] }
    Branch { condition: Expr[0], body: Block[0] }
    Label { name: Name[0] }
    Skip { label: NameRef[0] }
    Let { name: Name[0], value: Expr[0] }
    Order { pile: Expr[0], ordering: Expr[1] }
    Play { rule: Expr[0], player: Expr[1], destination: Expr[2] }
    Rotate { list: Expr[0] }
    Shuffle { list: Expr[0] }
    Winner { winner: Expr[0] }
    Return { value: Expr[0] }
}

/// What a `for` walks, or an `ask ... for` offers.
pub enum Sequence<'a> {
    List { list: Option<Expr<'a>>, starting_at: Option<Expr<'a>> },
    Numbers { low: Option<Expr<'a>>, high: Option<Expr<'a>> },
}

fn sequence(node: Node<'_>, exprs_before: usize) -> Sequence<'_> {
    let mut exprs = children(node).skip(exprs_before);
    match node.token(SyntaxKind::FromKw) {
        Some(_) => Sequence::Numbers { low: exprs.next(), high: exprs.next() },
        None => Sequence::List { list: exprs.next(), starting_at: exprs.next() },
    }
}

impl<'a> For<'a> {
    pub fn sequence(self) -> Sequence<'a> {
        sequence(self.0, 0)
    }
}

impl<'a> Choose<'a> {
    pub fn sequence(self) -> Sequence<'a> {
        sequence(self.0, 3)
    }

    /// With `like`, the list only gives examples.
    pub fn is_free(self) -> bool {
        self.0.token(SyntaxKind::LikeWord).is_some()
    }
}

impl<'a> Comprehension<'a> {
    pub fn sequence(self) -> Sequence<'a> {
        sequence(self.0, 1)
    }
}

impl<'a> Block<'a> {
    pub fn items(self) -> impl Iterator<Item = Item<'a>> {
        children(self.0)
    }
}

impl<'a> Assign<'a> {
    pub fn operator(self) -> Option<Token<'a>> {
        self.0.tokens().next()
    }
}

impl<'a> Ask<'a> {
    pub fn options(self) -> impl Iterator<Item = AskOption<'a>> {
        children::<Options>(self.0).flat_map(|options| children(options.0))
    }

    /// Those that stand, by mistake, between the options.
    pub fn stray_statements(self) -> impl Iterator<Item = Statement<'a>> {
        children::<Options>(self.0).flat_map(|options| children(options.0))
    }
}

impl<'a> If<'a> {
    /// The `if`, each `elseif`, and the `else`, which has no condition.
    pub fn branches(self) -> impl Iterator<Item = Branch<'a>> {
        children(self.0)
    }
}

impl Deal<'_> {
    pub fn deals_all(self) -> bool {
        self.0.token(SyntaxKind::AllKw).is_some()
    }

    pub fn onto_top(self) -> bool {
        self.0.token(SyntaxKind::TopKw).is_some()
    }
}

impl Play<'_> {
    pub fn onto_top(self) -> bool {
        self.0.token(SyntaxKind::TopKw).is_some()
    }
}

impl<'a> Message<'a> {
    pub fn recipient_and_text(self) -> (Option<Expr<'a>>, Option<Expr<'a>>) {
        let mut exprs = children(self.0);
        match (exprs.next(), exprs.next()) {
            (text, None) => (None, text),
            both => both,
        }
    }
}
