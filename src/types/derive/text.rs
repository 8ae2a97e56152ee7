//! `Show` and `Read`, which both follow the way a constructor was declared.

use super::writer::Writer;
use crate::resolve::{ConId, Constructor, ConstructorStyle, Equation, Expr, Literal, PatternKind, Variable};
use crate::types::print::is_operator;

/// The precedence of a function's application to its arguments.
const APPLICATION: usize = 10;

/// How the values of one constructor are written.
struct Layout {
    pieces: Vec<Piece>,
    /// They need brackets wherever the precedence is above this.
    precedence: Option<usize>,
}

enum Piece {
    Token(String),
    Space,
    /// The field at an index, written at a precedence.
    Field(usize, usize),
}

impl Writer<'_> {
    pub fn shows_prec(&self) -> Vec<Equation> {
        let equation = |(id, constructor): &(ConId, std::rc::Rc<Constructor>)| {
            let (depth, rest, fields) =
                (self.local("d"), self.local("rest"), self.locals("x", constructor.fields.len()));
            let layout = self.layout(*id, constructor);
            let text = |open, close| self.shown(&layout, &fields, [open, close], self.var(rest));
            let body = match layout.precedence {
                Some(own) => {
                    self.choice(self.binary(self.var(depth), ">", self.number(own)), text("(", ")"), text("", ""))
                }
                None => text("", ""),
            };
            self.equation([self.bind(depth), self.unpack(*id, &fields), self.bind(rest)], body)
        };
        self.or_empty(self.constructors.iter().map(equation).collect(), 3)
    }

    pub fn reads_prec(&self) -> Vec<Equation> {
        self.function(["d", "text"], |[depth, text]| {
            // Shorter readings come first, as in GHC, and an infix constructor goes on from one of the others.
            let mut constructors: Vec<_> = self.constructors.iter().collect();
            constructors.sort_by_key(|(_, constructor)| constructor.style == ConstructorStyle::Infix);
            let alternatives = constructors.into_iter().map(|(id, constructor)| {
                let layout = self.layout(*id, constructor);
                // A record is shown in brackets as an argument, but may be read without.
                let needs_brackets = match layout.precedence.filter(|_| constructor.style != ConstructorStyle::Record) {
                    Some(own) => self.binary(self.var(depth), ">", self.number(own)),
                    None => self.named("False"),
                };
                self.call("readParen", [needs_brackets, self.reader(*id, constructor, &layout), self.var(text)])
            });
            self.chain("++", alternatives).unwrap_or_else(|| self.list([]))
        })
    }

    /// `"C " ++ showsPrec 11 x (… rest)`.
    fn shown(&self, layout: &Layout, fields: &[Variable], [open, close]: [&str; 2], mut rest: Expr) -> Expr {
        let prepend = |text: &str, rest: Expr| match (text.chars().next(), text.chars().count()) {
            (None, _) => rest,
            (Some(only), 1) => {
                self.binary(self.expr(crate::resolve::ExprKind::Literal(Literal::Char(only))), ":", rest)
            }
            _ => self.binary(self.string(text), "++", rest),
        };
        let mut text = close.to_owned();
        for piece in layout.pieces.iter().rev() {
            match piece {
                Piece::Token(token) => text.insert_str(0, token),
                Piece::Space => text.insert(0, ' '),
                Piece::Field(index, precedence) => {
                    let after = prepend(&std::mem::take(&mut text), rest);
                    rest = self.call("showsPrec", [self.number(*precedence), self.var(fields[*index]), after]);
                }
            }
        }
        prepend(&format!("{open}{text}"), rest)
    }

    /// `\s -> [(C x, s2) | ("C", s1) <- lex s, (x, s2) <- readsPrec 11 s1]`.
    fn reader(&self, id: ConId, constructor: &Constructor, layout: &Layout) -> Expr {
        let (start, fields) = (self.local("s"), self.locals("x", constructor.fields.len()));
        let (mut input, mut generators) = (start, Vec::new());
        for piece in &layout.pieces {
            let (found, source) = match piece {
                Piece::Space => continue,
                Piece::Token(token) => {
                    let found = self.pattern(PatternKind::Literal(Literal::String(token.as_str().into())));
                    (found, self.call("lex", [self.var(input)]))
                }
                Piece::Field(index, precedence) => {
                    (self.bind(fields[*index]), self.call("readsPrec", [self.number(*precedence), self.var(input)]))
                }
            };
            input = self.local(&format!("s{}", generators.len() + 1));
            generators.push((self.pair_pattern(found, self.bind(input)), source));
        }
        let result = self.pair(self.construct(id, self.vars(&fields)), self.var(input));
        self.lambda(vec![self.bind(start)], self.comprehension(result, generators))
    }

    fn layout(&self, id: ConId, constructor: &Constructor) -> Layout {
        let tokens = |all: &[&str]| all.iter().map(|&token| Piece::Token(token.to_owned())).collect::<Vec<_>>();
        let prefix = |name: &str| if is_operator(name) { tokens(&["(", name, ")"]) } else { tokens(&[name]) };
        let (name, count) = (&*constructor.name, constructor.fields.len());
        let mut pieces = Vec::new();
        let precedence = match constructor.style {
            _ if id.tuple_size().is_some() => {
                pieces.extend(tokens(&["("]));
                for index in 0..count {
                    pieces.extend(tokens(&[","]).into_iter().filter(|_| index > 0).chain([Piece::Field(index, 0)]));
                }
                pieces.extend(tokens(&[")"]));
                None
            }
            ConstructorStyle::Infix => {
                let own = usize::from(self.catalog.constructor_fixity(id).precedence);
                pieces.extend([Piece::Field(0, own + 1), Piece::Space]);
                pieces.extend(if is_operator(name) { tokens(&[name]) } else { tokens(&["`", name, "`"]) });
                pieces.extend([Piece::Space, Piece::Field(1, own + 1)]);
                Some(own)
            }
            ConstructorStyle::Record if count > 0 => {
                pieces.extend(prefix(name).into_iter().chain([Piece::Space]).chain(tokens(&["{"])));
                for (index, selector) in constructor.fields.iter().filter_map(|field| field.selector).enumerate() {
                    pieces.extend(tokens(&[","]).into_iter().chain([Piece::Space]).filter(|_| index > 0));
                    pieces.extend(prefix(&self.catalog.value(selector).name));
                    pieces.extend([Piece::Space, Piece::Token("=".to_owned()), Piece::Space, Piece::Field(index, 0)]);
                }
                pieces.extend(tokens(&["}"]));
                Some(APPLICATION)
            }
            ConstructorStyle::Prefix | ConstructorStyle::Record => {
                pieces.extend(prefix(name));
                pieces.extend((0..count).flat_map(|index| [Piece::Space, Piece::Field(index, APPLICATION + 1)]));
                (count > 0).then_some(APPLICATION)
            }
        };
        Layout { pieces, precedence }
    }
}
